import type { ReactNode } from "react";
import { UndoLink } from "../../../../components/history/undo-link";
import { SubmitButton } from "../../../../components/lazy";
import { Notice } from "../../../../components/ui/notice";
import { listOf, type Phrase, quoted } from "../../../engine/i18n/translatable";
import type { Translator } from "../../../engine/i18n/translate";
import { leftOutColumns, type Report } from "../report";
import { DROP_TIME } from "./plan-fields";

interface Props {
  t: Translator;
  report: Report;
  isDryRun: boolean;
  list: { href: string };
  refusedHref: string;
  undoHref?: string;
  isUndone: boolean;
}

const REFUSALS_SHOWN = 10;

export function ImportReport({
  t,
  report,
  isDryRun,
  list,
  refusedHref,
  undoHref,
  isUndone,
}: Props): ReactNode {
  const { created, updated, unchanged, refused, isStored, questions, parents, timeColumns, updates } = report;
  if (questions.length > 0)
    return (
      <Notice tone="warning">
        {t("The file can be read in more than one way. Answer below, and check again.")}
      </Notice>
    );
  const valid = created + updated;
  const total = valid + unchanged + refused.length;
  const { filled, empty } = leftOutColumns(report);
  const columnsOf = (headings: string[]): { count: number; headings: Phrase } => ({
    count: headings.length,
    headings: listOf(headings.map(quoted)),
  });
  const notes = [...report.notes];
  if (filled.length > 0)
    notes.unshift(
      t(
        "{count, plural, one {The column {headings} is left out.} other {The columns {headings} are left out.}}",
        columnsOf(filled),
      ),
    );
  const remarks = [...parents];
  if (empty.length > 0)
    remarks.push(
      t(
        "{count, plural, one {The empty column {headings} is left out.} other {The empty columns {headings} are left out.}}",
        columnsOf(empty),
      ),
    );
  const figures = [
    { label: t(isStored ? "Created|number of records" : "To create"), count: created },
    { label: t(isStored ? "Updated|number of records" : "To update"), count: updated },
    { label: t("Unchanged"), count: unchanged },
    { label: t("Refused"), count: refused.length, isFault: refused.length > 0 },
  ];
  return (
    <section aria-label={t("Result")} className="card flex flex-col gap-4 p-5">
      {isStored && (
        <Notice tone={isUndone ? "warning" : "success"}>
          {t(isUndone ? "This has been undone." : "The import is done.")}
        </Notice>
      )}
      {!isStored && !isDryRun && (
        <Notice tone="danger">{t("Some rows were refused after all, so nothing was imported.")}</Notice>
      )}
      {isDryRun && (
        <p className="text-muted">
          {total === 0
            ? report.columns.some(({ field }) => field)
              ? t("The file has a heading, and no rows.")
              : t("There is nothing to import yet. Match the columns below.")
            : t("This is what would happen. Nothing has been stored yet.")}
        </p>
      )}
      {notes.length > 0 && (
        <ul data-tone="warning" className="space-y-1 rounded-md px-3 py-2 wrap-anywhere">
          {notes.map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
      )}
      <dl className="grid grid-cols-2 gap-4 sm:grid-cols-4">
        {figures.map(({ label, count, isFault }) => (
          <div key={label}>
            <dt className="text-muted">{label}</dt>
            <dd className={`text-2xl font-semibold tabular-nums ${isFault ? "text-danger" : ""}`}>
              {t.number(count)}
            </dd>
          </div>
        ))}
      </dl>
      {remarks.length > 0 && (
        <ul className="text-muted space-y-1 wrap-anywhere">
          {remarks.map((remark) => (
            <li key={remark}>{remark}</li>
          ))}
        </ul>
      )}
      {!isStored && timeColumns.length > 0 && (
        <div className="flex flex-wrap items-center justify-between gap-2 border-t pt-4">
          <p className="min-w-0 wrap-anywhere">
            {t("Rows are refused for a time of day in {headings}.", {
              headings: listOf(timeColumns.map(quoted)),
            })}
          </p>
          <SubmitButton name={DROP_TIME} value="on" className="button-primary">
            {t("Keep the day alone")}
          </SubmitButton>
        </div>
      )}
      {refused.length > 0 && (
        <ul className="space-y-1 border-t pt-4 wrap-anywhere">
          {refused.slice(0, REFUSALS_SHOWN).map(({ line, reasons }) => (
            <li key={line}>
              <strong className="font-medium">{t("Row {line}.", { line })}</strong> {reasons.join(" ")}
            </li>
          ))}
          {refused.length > REFUSALS_SHOWN && (
            <li className="text-muted">
              {t(
                "{count, plural, one {# more row is refused.} other {# more rows are refused.}} The download has them all.",
                {
                  count: refused.length - REFUSALS_SHOWN,
                },
              )}
            </li>
          )}
        </ul>
      )}
      {isDryRun && updates.length > 0 && <UpdatedValues t={t} report={report} />}
      <div className="flex flex-wrap gap-2 empty:hidden">
        {isStored && (
          <a href={list.href} className="button button-primary">
            {t("Back to the list")}
          </a>
        )}
        {undoHref && <UndoLink t={t} href={undoHref} />}
        {isDryRun && valid > 0 && (
          <SubmitButton
            name="step"
            value={refused.length > 0 ? "valid only" : "all or nothing"}
            className={refused.length > 0 ? "" : "button-primary"}
          >
            {refused.length > 0
              ? t("Import only the valid rows")
              : t("{count, plural, one {Import # row} other {Import # rows}}", { count: total })}
          </SubmitButton>
        )}
        {refused.length > 0 && (
          <a href={refusedHref} download className="button">
            {t("Download the refused rows")}
          </a>
        )}
      </div>
    </section>
  );
}

/** What an import would overwrite. */
function UpdatedValues({ t, report }: Pick<Props, "t" | "report">): ReactNode {
  const { updates, updated: total } = report;
  return (
    <section aria-label={t("What would change")} className="flex flex-col gap-3 border-t pt-4 wrap-anywhere">
      <h2 className="font-semibold">{t("What would change")}</h2>
      {updates.map(({ line, title, changes }) => (
        <div key={line}>
          <h3 className="font-medium">
            <span className="text-muted">{t("Row {line}.", { line })}</span> {title}
          </h3>
          <dl>
            {changes.map(({ label, from, to }, index) => (
              <div key={index} className="grid gap-x-4 sm:grid-cols-4">
                <dt className="text-muted">{label}</dt>
                <dd className="sm:col-span-3">
                  {from ? (
                    <del className="text-muted">{from}</del>
                  ) : (
                    <i className="text-muted">{t("Empty")}</i>
                  )}{" "}
                  <span className="mirrored inline-block">→</span>{" "}
                  {to ? <ins className="no-underline">{to}</ins> : <i>{t("Empty")}</i>}
                </dd>
              </div>
            ))}
          </dl>
        </div>
      ))}
      {total > updates.length && (
        <p className="text-muted">
          {t("{count, number} more would change too.", { count: total - updates.length })}
        </p>
      )}
    </section>
  );
}
