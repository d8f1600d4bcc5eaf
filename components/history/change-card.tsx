import type { ReactNode } from "react";
import { ACTION_LABELS, ACTION_TONES } from "../../lib/engine/history/action-labels";
import type { ChangeView } from "../../lib/engine/history/view-history";
import { inSentence } from "../../lib/engine/i18n/translatable";
import type { Translator } from "../../lib/engine/i18n/translate";
import { Time } from "../lazy";
import { Avatar } from "../ui/avatar";
import { Undo2 } from "../ui/icons";
import { FieldChanges } from "./field-changes";

export function ChangeCard({
  t,
  change: { user, time, instant, edits },
  revertHref,
  children,
}: {
  t: Translator;
  change: ChangeView;
  revertHref?: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <article className="card">
      <div className="flex min-h-11 flex-wrap items-center gap-x-2 border-b py-1 pe-2 ps-4">
        <Avatar name={user} className="size-6 text-xs" />
        <h2 className="font-semibold">{user}</h2>
        <Time at={instant} exact={time} className="stamp me-auto" />
        {revertHref && (
          <a href={revertHref} className="button button-quiet">
            <Undo2 /> {t("Revert")}
          </a>
        )}
      </div>
      <div className="flex flex-col gap-4 p-4">
        {edits.map(({ action, what, fields }, index) => (
          <div key={index} className="flex flex-col gap-1.5">
            <h3 className="font-medium wrap-anywhere">
              {what}{" "}
              <span className="badge ms-1" data-tone={ACTION_TONES[action]}>
                {t.text(inSentence(ACTION_LABELS[action]))}
              </span>
            </h3>
            <FieldChanges t={t} fields={fields} isChange={action === "CHANGED"} />
          </div>
        ))}
      </div>
      {children}
    </article>
  );
}
