"use client";

import { type ReactNode, useActionState } from "react";
import type { DeletionPreview, Dependants } from "../../lib/engine/writes/delete-record";
import { ACTION_FIELD } from "../../lib/web/answer";
import { useTranslator } from "../shell/translations";
import { HiddenFields } from "../ui/hidden-fields";
import { Notice } from "../ui/notice";
import { usePosted } from "./use-posted";

export interface Props {
  action: (previous: string | null, data: FormData) => Promise<string>;
  preview: DeletionPreview;
  keptDays: number;
  hidden: Record<string, string>;
  cancelHref: string;
  /** From a plugin: what takes the place of the lists of other records, and one more button. */
  consequences?: ReactNode;
  button?: ReactNode;
}

export function DeleteForm({
  action,
  preview: { title, takes, unlinks, blockers },
  keptDays,
  hidden,
  cancelHref,
  consequences,
  button,
}: Props): ReactNode {
  const t = useTranslator();
  const [refusal, submit, pending] = useActionState(action, usePosted<string>(hidden[ACTION_FIELD]));
  const isBlocked = blockers.length > 0;
  return (
    <form action={submit} className="card flex flex-col gap-4 p-5">
      <HiddenFields values={hidden} />
      {isBlocked ? (
        <>
          <Notice tone="danger">
            {t("“{title}” cannot be deleted while it has {records}. Move or delete those first.", {
              title,
              records: t.list(blockers.map(({ count }) => count)),
            })}
          </Notice>
          <Affected heading={t("In the way")} groups={blockers} />
        </>
      ) : (
        <>
          {refusal && <Notice tone="danger">{refusal}</Notice>}
          <p className="wrap-anywhere">
            {t.rich("<b>{title}</b> goes to the trash, where it can be restored for {days, number} days.", {
              title,
              days: keptDays,
              b: (text) => <strong className="font-semibold">{text}</strong>,
            })}
          </p>
          {consequences ?? (
            <>
              <Affected heading={t("Going with it")} groups={takes} />
              <Affected heading={t("Kept, but no longer linked to it")} groups={unlinks} />
            </>
          )}
        </>
      )}
      <div className="flex flex-wrap gap-2">
        {!isBlocked && (
          <button name="delete" className="button button-danger" disabled={pending}>
            {t("Delete")}
          </button>
        )}
        <a href={cancelHref} className="button">
          {t("Cancel")}
        </a>
        {button}
      </div>
    </form>
  );
}

function Affected({ heading, groups }: { heading: string; groups: Dependants[] }): ReactNode {
  const t = useTranslator();
  if (groups.length === 0) return null;
  return (
    <section aria-label={heading}>
      <h2 className="mb-1.5 font-semibold">{heading}</h2>
      <ul className="divide-y rounded-md border">
        {groups.map(({ count, examples, hasMore, href: listHref }, index) => (
          <li key={index} className="grid gap-x-4 px-3 py-1.5 leading-6 sm:grid-cols-4">
            <span className={examples.length > 0 ? undefined : "col-span-full"}>
              {listHref ? (
                <a href={listHref} className="link">
                  {count}
                </a>
              ) : (
                count
              )}
            </span>
            <span className="flex min-w-0 flex-col items-start empty:hidden sm:col-span-3">
              {examples.map(({ value, label, href }) => (
                <a key={value} href={href} className={`max-w-full truncate ${href ? "link" : "text-muted"}`}>
                  {label}
                </a>
              ))}
              {hasMore && <span className="text-muted">{t("and more")}</span>}
            </span>
          </li>
        ))}
      </ul>
    </section>
  );
}
