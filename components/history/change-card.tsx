import type { ReactNode } from "react";
import { ACTION_LABELS, ACTION_TONES } from "../../lib/engine/history/action-labels";
import type { ChangeView, FieldChange } from "../../lib/engine/history/view-history";
import { inSentence } from "../../lib/engine/i18n/translatable";
import type { Translator } from "../../lib/engine/i18n/translate";
import { Time } from "../lazy";
import { Avatar } from "../ui/avatar";
import { Undo2 } from "../ui/icons";

export function ChangeCard({
  t,
  change: { user, time, instant, edits },
  revertHref,
}: {
  t: Translator;
  change: ChangeView;
  revertHref?: string;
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
            {fields.map(({ label, old, now, tones }, at) => (
              <dl key={at} className="grid gap-x-4 sm:grid-cols-4">
                <dt className="text-muted">{label}</dt>
                <dd className="wrap-anywhere whitespace-pre-wrap sm:col-span-3">
                  {old === undefined || now === undefined ? (
                    <i>{t("Not shown")}</i>
                  ) : action === "CHANGED" ? (
                    <Difference old={old} now={now} tones={tones} />
                  ) : (
                    <span className={tones && "badge"} data-tone={tones?.[old ? 0 : 1]}>
                      {old || now}
                    </span>
                  )}
                </dd>
              </dl>
            ))}
          </div>
        ))}
      </div>
    </article>
  );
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
