// It has no state, so it works in server and client components alike.
import type { ReactNode } from "react";
import { FieldChanges, type Words } from "../../../../components/history/field-changes";
import { ChevronRight } from "../../../../components/shell/shell-icons";
import { Notice } from "../../../../components/ui/notice";
import type { ChangedRecord, ChangeGroup, ChangeSummary, Effect } from "../types";

interface Props {
  t: Words;
  summary: ChangeSummary;
  /** The URL that shows this `page` of the summary. Without it, the records past the first page are only counted. */
  pageHref?: (page: string) => string;
}

/** A group with more records is shown as one entry, which unfolds. */
const MOST_UNFOLDED = 3;

export function ChangeSummaryView({ t, summary, pageHref }: Props): ReactNode {
  const { groups, unseen, effects, remarks = [] } = summary;
  if (groups.length + unseen + effects.length + remarks.length === 0)
    return <p className="text-muted">{t("Nothing changes.")}</p>;
  return (
    <ul className="flex flex-col divide-y *:flex *:min-w-0 *:flex-col *:gap-1.5 *:py-3 *:first:pt-0 *:last:pb-0">
      {groups.map((group, index) =>
        group.count > MOST_UNFOLDED || group.records.length < group.count || group.followsDelete ? (
          <ManyRecords key={index} t={t} group={group} pageHref={pageHref} />
        ) : (
          group.records.map((record, at) => (
            <li key={`${index} ${at}`}>
              <Heading group={group}>
                <Title record={record} />
              </Heading>
              <FieldChanges t={t} fields={record.fields} isChange={group.action === "CHANGED"} />
            </li>
          ))
        ),
      )}
      <UnseenCount t={t} count={unseen} />
      {effects.map((effect, index) => (
        <EffectLine key={`effect ${index}`} effect={effect} />
      ))}
      {remarks.map((remark) => (
        <li key={remark}>
          <Notice tone="warning">{remark}</Notice>
        </li>
      ))}
    </ul>
  );
}

/** A list's item for the records that are only counted. */
export function UnseenCount({ t, count }: { t: Words; count: number }): ReactNode {
  return (
    count > 0 && (
      <li className="text-muted">
        {t("{count, plural, one {# record that you may not see} other {# records that you may not see}}", {
          count,
        })}
      </li>
    )
  );
}

function Heading({ group, children }: { group: ChangeGroup; children: ReactNode }): ReactNode {
  return (
    <p className="font-medium wrap-anywhere">
      {children}{" "}
      <span className="badge ms-1" data-tone={group.tone}>
        {group.actionLabel}
      </span>
    </p>
  );
}

/** A new tab, since leaving would lose a form's text. */
function Title({ record: { title, href } }: { record: ChangedRecord }): ReactNode {
  return href ? (
    <a href={href} target="_blank" className="hover:underline">
      {title}
    </a>
  ) : (
    title
  );
}

function ManyRecords({ t, group, pageHref }: Omit<Props, "summary"> & { group: ChangeGroup }): ReactNode {
  const { action, label, count, shared = [], records, previous, next } = group;
  const isChange = action === "CHANGED";
  const common = shared.map((field) => ({
    ...field,
    note: [
      !field.old && !field.now && t("Emptied"),
      field.count < count && t("({count, number} of {total, number})", { count: field.count, total: count }),
    ]
      .filter(Boolean)
      .join(" "),
  }));
  const labels = new Set(isChange ? records.flatMap(({ fields }) => fields.map((field) => field.label)) : []);
  const varying = [...labels]
    .filter((name) => !shared.some((field) => field.label === name))
    .map((name) => ({ label: name, old: "", now: "", note: t("Differs from record to record") }));
  const ownFields = ({ fields }: ChangedRecord): ChangedRecord["fields"] =>
    fields.filter(
      (own) => !shared.some((all) => all.count === count && all.label === own.label && all.old === own.old),
    );
  return (
    <li>
      <Heading group={group}>{label}</Heading>
      <FieldChanges t={t} fields={[...common, ...varying]} isChange />
      {records.length > 0 && (
        <details className="fold" open={group.isPaged}>
          <summary className="fold-link max-w-full">
            <ChevronRight /> <span className="truncate">{records.map(({ title }) => title).join(" · ")}</span>
          </summary>
          <ul className="flex flex-col gap-2 border-s ps-4">
            {records.map((record, index) => (
              <li key={index} className="flex flex-col gap-1 wrap-anywhere">
                <p>
                  <Title record={record} />
                </p>
                <FieldChanges t={t} fields={ownFields(record)} isChange={isChange} />
              </li>
            ))}
            {!pageHref && count > records.length && (
              <li className="text-muted">{t("{count, number} more", { count: count - records.length })}</li>
            )}
          </ul>
        </details>
      )}
      {pageHref && (previous ?? next) && (
        <p className="flex gap-4">
          {previous && (
            <a href={pageHref(previous)} className="link">
              {t("Previous page")}
            </a>
          )}
          {next && (
            <a href={pageHref(next)} className="link">
              {t("Next page")}
            </a>
          )}
        </p>
      )}
    </li>
  );
}

function EffectLine({ effect: { text, detail, state } }: { effect: Effect }): ReactNode {
  const line = (
    <span className="min-w-0 wrap-anywhere">
      {text} {state && <span className="badge ms-1">{state}</span>}
    </span>
  );
  return (
    <li className="font-medium">
      {detail ? (
        <details className="fold">
          <summary className="min-h-6 rounded-sm">
            <ChevronRight className="text-muted" /> {line}
          </summary>
          <p dir="auto" className="mt-2 border-s ps-4 font-normal wrap-anywhere whitespace-pre-wrap">
            {detail}
          </p>
        </details>
      ) : (
        line
      )}
    </li>
  );
}
