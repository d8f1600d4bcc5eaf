import type { ReactNode } from "react";
import type { Update } from "../../lib/engine/transfer/report";
import { formatCount } from "../../lib/engine/wording";

/** What an import would overwrite. */
export function UpdatedValues({ updates, total }: { updates: Update[]; total: number }): ReactNode {
  return (
    <section aria-label="What would change" className="flex flex-col gap-3 border-t pt-4 wrap-anywhere">
      <h2 className="font-semibold">What would change</h2>
      {updates.map(({ line, title, changes }) => (
        <div key={line}>
          <h3 className="font-medium">
            <span className="text-muted">Line {line}.</span> {title}
          </h3>
          <dl>
            {changes.map(({ label, from, to }, index) => (
              <div key={index} className="grid gap-x-4 sm:grid-cols-4">
                <dt className="text-muted">{label}</dt>
                <dd className="sm:col-span-3">
                  {from ? <del className="text-muted">{from}</del> : <i className="text-muted">Empty</i>} →{" "}
                  {to ? <ins className="no-underline">{to}</ins> : <i>Empty</i>}
                </dd>
              </div>
            ))}
          </dl>
        </div>
      ))}
      {total > updates.length && (
        <p className="text-muted">{formatCount(total - updates.length)} more would change too.</p>
      )}
    </section>
  );
}
