// It has no state, so it works in server and client components alike.
import type { ReactNode } from "react";
import { FieldChanges } from "../../../../components/history/field-changes";
import type { Translator } from "../../../engine/i18n/translate";
import type { ChangeSummary } from "../types";

export function ChangeSummaryView({
  t,
  summary: { groups },
}: {
  t: Translator;
  summary: ChangeSummary;
  /** The URL that shows this `page` of the summary. Without it, the records past the first page are only counted. */
  pageHref?: (page: string) => string;
}): ReactNode {
  return groups.flatMap(({ action, actionLabel, records }) =>
    records.map(({ title, fields }, index) => (
      <div key={`${action} ${title} ${index}`} className="flex flex-col gap-1.5">
        <h3 className="font-medium wrap-anywhere">
          {title} <span className="badge ms-1">{actionLabel}</span>
        </h3>
        <FieldChanges t={t} fields={fields} isChange={action === "CHANGED"} />
      </div>
    )),
  );
}
