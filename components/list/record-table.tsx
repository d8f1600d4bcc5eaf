import { ArrowDown, ArrowUp } from "lucide-react";
import type { MouseEvent, ReactNode } from "react";
import type { ColumnView, ListView } from "@/lib/engine/lists/view";
import { withReturnUrl } from "@/lib/engine/return-url";
import { ListLink } from "./list-link";

export function RecordTable({ view }: { view: ListView }): ReactNode {
  const { columns, linkColumn, rows } = view;
  const wayBack = withReturnUrl("", view.returnUrl);
  return (
    <div className="relative overflow-x-auto">
      <table className="records">
        <thead>
          <tr>
            {columns.map((column) => (
              <Heading key={column.name} column={column} />
            ))}
          </tr>
        </thead>
        <tbody onClick={openClickedRow}>
          {rows.map(([key, ...cells], row) => (
            <tr key={key}>
              {cells.map((text, index) => (
                <td key={index} className={columns[index]?.isNumber ? "text-right" : undefined}>
                  {index === linkColumn ? (
                    <RecordLink
                      href={`${view.path}/${key}${wayBack}`}
                      text={text}
                      place={view.places?.[row]}
                    />
                  ) : (
                    cell(text, columns[index])
                  )}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

interface RecordLinkProps {
  href: string;
  text: string;
  place?: NonNullable<ListView["places"]>[number];
}

function RecordLink({ href, text, place }: RecordLinkProps): ReactNode {
  return (
    <>
      {place?.above && (
        <span className="text-muted">
          {"\u2003\u2002".repeat(place.depth)}
          {place.above} ›{" "}
        </span>
      )}
      <a href={href} data-record className="font-medium hover:underline">
        {text || "(untitled)"}
      </a>
    </>
  );
}

function cell(text: string, column?: ColumnView): ReactNode {
  if (!text || !column?.tones) return text;
  return (
    <span className="badge" data-tone={column.tones[text]}>
      {text}
    </span>
  );
}

function Heading({ column: { label, isNumber, sortHref, sorted } }: { column: ColumnView }): ReactNode {
  const Arrow = sorted === "descending" ? ArrowDown : ArrowUp;
  return (
    <th scope="col" aria-sort={sorted} className={isNumber ? "text-right" : undefined}>
      {sortHref ? (
        <ListLink
          href={sortHref}
          scroll={false}
          className={`hover:text-ink inline-flex min-h-6 min-w-6 items-center gap-1 rounded-sm ${sorted ? "text-ink" : ""}`}
        >
          {label}
          {sorted && <Arrow className="size-3.5" />}
        </ListLink>
      ) : (
        label
      )}
    </th>
  );
}

/** The whole row opens its record, unless the click selected text or hit a control. */
function openClickedRow({ target, ctrlKey, metaKey, shiftKey }: MouseEvent): void {
  if (!(target instanceof Element) || target.closest("a, button, input, select, label")) return;
  if (ctrlKey || metaKey || shiftKey || getSelection()?.toString()) return;
  target.closest("tr")?.querySelector<HTMLElement>("[data-record]")?.click();
}
