import type { ReactNode } from "react";
import type { FieldChange } from "../../lib/engine/history/view-history";
import type { MessageKey, ValuesOf } from "../../lib/engine/i18n/translatable";

/** What the server's translator and the browser's have in common. */
export type Words = <Key extends MessageKey>(key: Key, ...values: ValuesOf<Key, string | number>) => string;

/** Without `isChange`, the fields are those of a new or a deleted record, and have one value each. */
export function FieldChanges({
  t,
  fields,
  isChange,
}: {
  t: Words;
  fields: (FieldChange & { note?: string })[];
  isChange: boolean;
}): ReactNode {
  return fields.map(({ label, old, now, tones, note }, at) => (
    <dl key={at} className="grid gap-x-4 sm:grid-cols-4">
      <dt className="text-muted">{label}</dt>
      <dd className="wrap-anywhere whitespace-pre-wrap sm:col-span-3">
        {old === undefined || now === undefined ? (
          <i>{t("Not shown")}</i>
        ) : isChange ? (
          <Difference old={old} now={now} tones={tones} />
        ) : (
          <span className={tones && "badge"} data-tone={tones?.[old ? 0 : 1]}>
            {old || now}
          </span>
        )}
        {note && <span className="text-muted"> {note}</span>}
      </dd>
    </dl>
  ));
}

const SHORT = 60;
const AFTER_SPACE = /(?<=\s)/;

/** A long text shows once, with the words that were replaced marked in it. */
function Difference({ old = "", now = "", tones }: Omit<FieldChange, "label">): ReactNode {
  const mark = tones ? "badge" : "rounded-sm px-0.5";
  const isLong = !tones && old.length + now.length > 2 * SHORT;
  const before = isLong ? old.split(AFTER_SPACE) : [old];
  const after = isLong ? now.split(AFTER_SPACE) : [now];
  const shortest = Math.min(before.length, after.length);
  let head = 0;
  let tail = 0;
  while (head < shortest && before[head] === after[head]) head++;
  while (tail < shortest - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const removed = before.slice(head, before.length - tail).join("");
  const added = after.slice(head, after.length - tail).join("");
  return (
    <>
      {after.slice(0, head).join("")}
      {removed && (
        <del data-tone={tones ? tones[0] : "danger"} className={`me-1 ${mark}`}>
          {removed}
        </del>
      )}
      {added && (
        <ins data-tone={tones ? tones[1] : "success"} className={`no-underline ${mark}`}>
          {added}
        </ins>
      )}
      {after.slice(after.length - tail).join("")}
    </>
  );
}
