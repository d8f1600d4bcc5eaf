import type { ReactNode } from "react";
import type { FooterFigure, TableView } from "../../lib/engine/lists/view";
import { useTranslator } from "../shell/translations";
import { useJson } from "../ui/use-json";
import { useListHost } from "./list-host";

interface Props {
  view: TableView;
  /** How many cells a row has before its columns, and after them. */
  before: number;
  after: number;
}

/** A figure stands under its column. One whose column is not shown gets a line below. */
export function TableFooter({ view: { footer, columns, returnUrl }, before, after }: Props): ReactNode {
  const t = useTranslator();
  const query = useListHost()?.query ?? returnUrl?.split("?")[1] ?? "";
  const { data, isStale, hasFailed } = useJson<FooterFigure[]>(
    footer?.href ? `${footer.href}?${query}` : null,
  );
  const figures = footer?.figures ?? data ?? [];
  const others = figures.filter(({ column }) => !columns.some(({ name }) => name === column));
  const span = before + columns.length + after;
  return (
    <tfoot aria-busy={(footer?.href && isStale && data !== null) || undefined}>
      {others.length < figures.length && (
        <tr data-columns>
          {before > 0 && <td colSpan={before} />}
          {columns.map(({ name, isNumber }) => (
            <td key={name} className={isNumber ? "number" : undefined}>
              {figures.map((figure, at) => figure.column === name && <Figure key={at} {...figure} />)}
            </td>
          ))}
          {after > 0 && <td colSpan={after} />}
        </tr>
      )}
      {(others.length > 0 || hasFailed) && (
        <tr>
          <td colSpan={span}>
            {hasFailed && t("The totals could not be worked out. Narrow the list, or reload the page.")}
            {others.map((figure, at) => (
              <Figure key={at} {...figure} shortLabel={figure.label} />
            ))}
          </td>
        </tr>
      )}
    </tfoot>
  );
}

function Figure({ label, shortLabel, texts }: FooterFigure): ReactNode {
  return (
    <p>
      <span aria-hidden className="max-sm:hidden">
        {shortLabel}
      </span>
      <span className="sm:sr-only">{label}</span>{" "}
      {(texts.length > 0 ? texts : ["–"]).map((text, at) => (
        <strong key={at}>{text} </strong>
      ))}
    </p>
  );
}
