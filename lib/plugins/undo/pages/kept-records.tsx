import type { ReactNode } from "react";
import type { Translator } from "../../../engine/i18n/translate";
import { UnseenCount } from "../../changes/components/change-summary";
import type { KeptList } from "../describe-kept";

interface Props {
  t: Translator;
  kept: KeptList;
  previous?: string;
  next?: string;
}

export function KeptRecords({ t, kept: { records, unseen }, previous, next }: Props): ReactNode {
  return (
    <ul className="flex flex-col divide-y *:py-3 *:first:pt-0 *:last:pb-0">
      {records.map(({ title, href, parts }, index) => (
        <li key={index} className="flex flex-col gap-1 wrap-anywhere">
          <p className="font-medium">
            {href ? (
              <a href={href} className="hover:underline">
                {title}
              </a>
            ) : (
              title
            )}
          </p>
          {parts.map(({ label, reason }) => (
            <p key={reason} className="text-muted">
              {label ? t("{label}: {text}", { label, text: reason }) : reason}
            </p>
          ))}
        </li>
      ))}
      <UnseenCount t={t} count={unseen} />
      {(previous ?? next) && (
        <li className="flex gap-4">
          {previous && (
            <a href={previous} className="link">
              {t("Previous page")}
            </a>
          )}
          {next && (
            <a href={next} className="link">
              {t("Next page")}
            </a>
          )}
        </li>
      )}
    </ul>
  );
}
