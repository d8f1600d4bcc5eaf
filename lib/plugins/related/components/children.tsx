import type { ReactNode } from "react";
import { useFormServices } from "../../../../components/form/form-context";
import type { SectionProps } from "../../../../components/form/sections/section-props";
import { useTranslator } from "../../../../components/shell/translations";
import { splitKeys } from "../../../engine/fields/input-text";
import { join, seenName } from "../../../engine/forms/names";
import type { FieldView } from "../../../engine/forms/view";
import { withReturnUrl } from "../../../engine/return-url";
import { type ChildrenView, moveName } from "../attach/view";
import { Moves } from "./moves";

/** A record's children, each with a box that detaches it, and a picker that attaches others. */
export function Children({ section: { path, entries, children } }: SectionProps): ReactNode {
  const { Field } = useFormServices();
  const t = useTranslator();
  const { shown, hasMore, note } = children ?? {};
  const [attach, detach] = ["attach", "detach"].map((name) =>
    entries[0]?.fields.find((field) => field.name === join(path, name) && field.seen !== undefined),
  );
  // The boxes cannot reach the children that are not shown, so then a picker takes their place.
  const needsPicker = hasMore && !note;
  return (
    <>
      {shown?.length === 0 && <p className="text-muted">{t("None yet.")}</p>}
      {shown && shown.length > 0 && (
        <div className="flex flex-col gap-1.5">
          <ChildList key={detach?.revision} shown={shown} field={needsPicker ? undefined : detach} />
          {hasMore && (
            <p className="text-muted text-xs">
              {t("These are the first {count, number}.", { count: shown.length })}
            </p>
          )}
          {attach && note && <p className="text-muted text-xs">{note}</p>}
        </div>
      )}
      {needsPicker && detach && <Field field={detach} />}
      {attach && <Field field={attach} />}
      {attach && <Moves key={attach.revision} field={attach} name={moveName(path)} />}
    </>
  );
}

function ChildList({ shown, field }: { shown: ChildrenView["shown"]; field?: FieldView }): ReactNode {
  const t = useTranslator();
  const { here = null } = useFormServices();
  const ticked = splitKeys(field?.text ?? "");
  return (
    <div id={field?.name} tabIndex={-1} data-field={field?.name} className="outline-none">
      <ul className="divide-y rounded-lg border">
        {shown.map(({ value, label, detail, href, mayDetach }) => (
          <li key={value} className="child flex min-h-9 items-center gap-3 px-3">
            <span className="min-w-0 flex-1 truncate py-1">
              <a href={href && withReturnUrl(href, here)} className="font-medium [&[href]]:hover:underline">
                <bdi>{label}</bdi>
              </a>{" "}
              <bdi className="text-muted">{detail}</bdi>
            </span>
            {field && mayDetach && (
              <label className="text-muted flex min-h-7 cursor-pointer items-center gap-1.5 text-xs font-medium">
                <input
                  type="checkbox"
                  name={field.name}
                  value={value}
                  defaultChecked={ticked.includes(value)}
                  aria-label={t("Detach {title}", { title: label })}
                  className="size-4"
                />
                {t("Detach")}
              </label>
            )}
          </li>
        ))}
      </ul>
      {field && <input type="hidden" name={seenName(field.name)} value={field.seen} />}
      {field?.error && <p className="text-danger mt-1.5 text-xs font-medium">{field.error}</p>}
    </div>
  );
}
