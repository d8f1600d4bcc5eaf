import { type ReactNode, useState } from "react";
import { LIST_QUERY } from "../../lib/engine/lists/list-url";
import type { ListView } from "../../lib/engine/lists/view";
import { RETURN_URL } from "../../lib/engine/return-url";
import { ALL_TICKED } from "../../lib/web/answer";
import { useTranslator } from "../shell/translations";
import { useListHost } from "./list-host";
import { tickAll } from "./row-gestures";

interface Props {
  id: string;
  view: ListView;
  returnUrl: string | null;
}

/** Each button leads to a confirmation page. With JavaScript it appears once a row is ticked. */
export function BulkBar({ id, view: { path, actions, rows }, returnUrl }: Props): ReactNode {
  const t = useTranslator();
  const host = useListHost();
  const [hasTickedAll, setTickedAll] = useState(false);
  if (actions.length === 0) return null;
  // A CSS counter puts the count between these two texts.
  const [before, after] = t("{count} ticked", { count: "#" }).split("#");
  return (
    <form
      id={id}
      action={`${path}/bulk`}
      aria-label={t("Change many")}
      autoComplete="off"
      data-before={before}
      data-after={after}
      data-all={t("All pages")}
      className="card script:not-group-has-[[name=ids]:checked]/list:hidden group-has-[[name=ids]:checked]/list:shadow-menu bottom-3 bulk-bar flex flex-wrap items-center gap-1.5 p-2 group-has-[[name=ids]:checked]/list:sticky"
    >
      <input type="hidden" name={RETURN_URL} value={returnUrl ?? ""} />
      {host && <input type="hidden" name={LIST_QUERY} value={host.query} />}
      <input type="hidden" name="shown" value={rows.map(([key]) => key).join(" ")} />
      <label className="me-auto flex min-h-8 items-center gap-2 px-2">
        <input
          type="checkbox"
          name="all"
          value={hasTickedAll ? ALL_TICKED : "on"}
          className="size-4"
          onChange={({ target }) => {
            setTickedAll(true);
            tickAll(target);
          }}
        />
        {t("Everything that matches")}
      </label>
      {actions.map(({ value, label }) => (
        <button
          key={value}
          name="action"
          data-command
          value={value}
          className={`button px-2 text-xs ${value === "delete" ? "text-danger" : ""}`}
        >
          {label}
        </button>
      ))}
    </form>
  );
}
