import type { ReactNode } from "react";
import { asLabel, msg } from "../../../engine/i18n/translatable";
import { decodeKeys } from "../../../engine/model/keys";
import { choicesFor } from "../../../engine/records/choices";
import type { ResourceRequest } from "../../../next/page-request";

/** Lists the records of a merge. The first of the `keys` stays, and `keeping` gives the page on which another does. */
export async function survivorChoice(
  { context, resource: { model, label: noun }, t }: ResourceRequest,
  keys: string[],
  keeping: (key: string) => string,
): Promise<ReactNode> {
  const target = { model, columns: model.key, multiple: false };
  const records = await choicesFor(context, target, decodeKeys(model, keys));
  // In an order that stays the same whichever is chosen.
  records.sort((one, other) => one.value.localeCompare(other.value, "en", { numeric: true }));
  return (
    <section aria-labelledby="survivor-title" className="card">
      <h2 id="survivor-title" className="border-b px-4 py-3 font-semibold">
        {t("Which record stays?")}
      </h2>
      <ul className="divide-y">
        {records.map(({ value, label, detail }) => (
          <li key={value} className="flex min-h-14 items-center gap-3 px-4 py-2">
            <div id={`record-${value}`} className="min-w-0 flex-1">
              <p className="truncate font-medium">{label}</p>
              <p className="text-muted truncate text-xs">
                {[
                  /^\d+$/.test(value) && t.text(msg("{label} {key}", { label: asLabel(noun), key: value })),
                  detail,
                ]
                  .filter(Boolean)
                  .join(" · ")}
              </p>
            </div>
            {value === keys[0] ? (
              <span className="badge" data-tone="success">
                {t("Stays")}
              </span>
            ) : (
              <a href={keeping(value)} aria-describedby={`record-${value}`} className="button">
                {t("Keep this one")}
              </a>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
