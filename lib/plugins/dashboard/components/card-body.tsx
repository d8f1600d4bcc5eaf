import type { ReactNode } from "react";
import { Time } from "../../../../components/lazy";
import { ShownValue } from "../../../../components/ui/shown-value";
import type { Translator } from "../../../engine/i18n/translate";
import type { ColumnView } from "../../../engine/lists/view";
import { recordPath } from "../../../engine/records/titles";
import { withReturnUrl } from "../../../engine/return-url";
import { ChartFigure } from "../../charts/components/chart-figure";
import type { Body } from "../widget";

interface Props<Kind = Body["kind"]> {
  t: Translator;
  body: Extract<Body, { kind: Kind }>;
  /** The dashboard's URL, for the way back. */
  here: string;
}

const CHART_HEIGHT = 200;

export function CardBody({ t, body, here }: Props): ReactNode {
  if (body.kind === "custom") return body.content;
  if (body.kind === "chart") return <ChartFigure t={t} chart={body.chart} height={CHART_HEIGHT} />;
  if ((body.kind === "table" ? body.table.rows : body.items).length === 0)
    return <p className="text-muted py-6 text-center">{t("Nothing yet.")}</p>;
  if (body.kind === "table") return <Rows t={t} body={body} here={here} />;
  return (
    <ol className="-mx-2">
      {body.items.map((item, index) => (
        <li key={index}>
          {"time" in item ? (
            <a href={item.href && withReturnUrl(item.href, here)} className="option">
              <span className="badge min-w-18 shrink-0 justify-center">{item.label}</span>
              <span className="min-w-0 flex-1 truncate">{item.text}</span>
              <Time
                at={item.instant}
                exact={item.time}
                className="text-muted text-xs whitespace-nowrap max-sm:hidden"
              />
            </a>
          ) : (
            <a href={item.href} className="option">
              <span className="min-w-0 flex-1 truncate">{item.label}</span>
              <span className="font-medium tabular-nums">{item.text}</span>
            </a>
          )}
        </li>
      ))}
    </ol>
  );
}

/** A phone has room for the title and the last of the other columns. */
function Rows({ t, body: { table }, here }: Props<"table">): ReactNode {
  const { columns, linkColumn, rows, path } = table;
  const lastOther = columns.findLastIndex((_, index) => index !== linkColumn);
  const classOf = ({ isNumber }: ColumnView, index: number): string =>
    [
      "h-8 truncate pe-3 last:pe-0",
      index === linkColumn ? "w-full max-w-0" : "max-w-32 tabular-nums",
      isNumber && index > 0 ? "[text-align:var(--staple-end)]" : "",
      index === linkColumn || index === lastOther ? "" : "max-sm:hidden",
    ].join(" ");
  return (
    <table className="w-full">
      <thead className="text-muted text-xs">
        <tr>
          {columns.map((column, index) => (
            <th key={column.name} className={`font-medium ${classOf(column, index)}`}>
              {column.label}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([key, ...cells]) => (
          <tr key={key} className="border-t">
            {columns.map((column, index) => (
              <td key={column.name} className={classOf(column, index)}>
                {index === linkColumn ? (
                  <a
                    href={withReturnUrl(recordPath(path, key), here)}
                    className="block truncate py-1 font-medium -outline-offset-2 hover:underline"
                  >
                    {cells[index] || t("Open the record")}
                  </a>
                ) : (
                  <Cell column={column} text={cells[index] ?? ""} />
                )}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Cell({ column: { look, tones }, text }: { column: ColumnView; text: string }): ReactNode {
  if (text && look) return <ShownValue text={text} look={look} />;
  if (!text || !tones) return text;
  return (
    <span className="badge" data-tone={tones[text]}>
      {text}
    </span>
  );
}
