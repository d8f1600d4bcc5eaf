import dynamic from "next/dynamic";
import { useRouter } from "next/navigation";
import { Fragment, type MouseEvent, type ReactNode } from "react";
import type { ColumnView, TableView } from "../../lib/engine/lists/view";
import { withReturnUrl } from "../../lib/engine/return-url";
import { withoutNextBasePath } from "../../lib/engine/urls";
import { arrivalScroll } from "../shell/navigation";
import { useSettings } from "../shell/settings";
import { useTranslator } from "../shell/translations";
import { ArrowDown, ArrowUp } from "../ui/icons";
import { LoadingBar } from "../ui/loading-bar";
import { useSecondPass } from "../ui/use-second-pass";
import { renderCellOf } from "./cell";
import { firstRows } from "./first-rows";
import { useListHost } from "./list-host";
import { ListLink } from "./list-link";
import { RowMarks } from "./marks";
import { moveBetweenRows, openClickedRow, tickAll, tickRange } from "./row-gestures";

const TableFooter = dynamic(() => import("./table-footer").then((module) => module.TableFooter));

export type TableRow = TableView["rows"][number];

export interface TableProps {
  view: TableView;
  /** The path of the record to highlight. */
  edited?: string;
  /** The id of the form that takes ticked rows. Without one, rows cannot be ticked. */
  tickForm?: string;
  renderEditable?: (row: TableRow, column: ColumnView, content: ReactNode, text: string) => ReactNode;
  renderBelow?: (key: string) => ReactNode;
  /** Gives each row a link that shows its actions, or hides them if it is `openedRow`. */
  actionsHref?: (key: string) => string;
  openedRow?: string;
  /** A plugin's column, after the others. Only screen readers get its label. */
  extra?: { label: string; render: (row: TableRow, index: number) => ReactNode };
}

export function RecordTable({
  view,
  edited,
  tickForm,
  renderEditable,
  renderBelow,
  actionsHref,
  openedRow,
  extra,
}: TableProps): ReactNode {
  const t = useTranslator();
  const router = useRouter();
  const host = useListHost();
  const { path, columns, linkColumn, rows } = view;
  const { components } = useSettings();
  const wayBack = withReturnUrl("", view.returnUrl);
  const editedAt = rows.findIndex(([key]) => edited === `${path}/${key}`);
  const shownRows = useSecondPass() ? null : firstRows(view, arrivalScroll() + innerHeight, editedAt);

  function renderContent(row: TableRow, at: number, column: ColumnView, index: number): ReactNode {
    const text = row[index + 1] ?? "";
    if (index !== linkColumn) {
      const content = renderCellOf(row, index, column, components);
      return column.edit && renderEditable ? renderEditable(row, column, content, text) : content;
    }
    const place = view.places?.[at];
    const link = (
      <a href={`${path}/${row[0]}${wayBack}`} data-record>
        {text || t("(untitled)")}
      </a>
    );
    return (
      <>
        <RowMarks marks={view.marks.filter(({ keys }) => keys.includes(row[0]))} />
        {place?.above && (
          <span className="text-muted">{`${"\u2003\u2002".repeat(place.depth)}${place.above} › `}</span>
        )}
        {link}
      </>
    );
  }

  // One handler for all rows, since Next's Link would take a good part of the time to render them.
  function toggleActions(event: MouseEvent): void {
    const href = (event.target as Element).closest(".row-menu")?.getAttribute("href");
    if (!href || host) return;
    event.preventDefault();
    router.replace(withoutNextBasePath(href.replace(/#.*/, "")), { scroll: false });
  }

  return (
    <div className="records-frame">
      <LoadingBar isShown={shownRows !== null} />
      <table className="records">
        <thead>
          <tr>
            {tickForm && (
              <th scope="col" className="w-0">
                <input
                  type="checkbox"
                  aria-label={t("Tick every row on this page")}
                  autoComplete="off"
                  data-tick-all
                  className="noscript:hidden"
                  onChange={({ target }) => tickAll(target)}
                />
                <span className="sr-only">{t("Ticked")}</span>
              </th>
            )}
            {columns.map((column) => (
              <Heading key={column.name} column={column} />
            ))}
            {extra && (
              <th scope="col" className="w-0">
                <span className="sr-only">{extra.label}</span>
              </th>
            )}
            {actionsHref && (
              <th scope="col" className="w-0">
                <span className="sr-only">{t("Actions")}</span>
              </th>
            )}
          </tr>
        </thead>
        <tbody
          onClick={(event) => {
            tickRange(event);
            openClickedRow(event);
            toggleActions(event);
          }}
          onKeyDown={moveBetweenRows}
        >
          {rows.map(
            (row, at) =>
              (!shownRows || shownRows.has(at)) && (
                <Fragment key={row[0]}>
                  <tr
                    data-edited={at === editedAt || undefined}
                    ref={at === editedAt ? bringIntoView : undefined}
                  >
                    {tickForm && (
                      <td>
                        <input
                          type="checkbox"
                          form={tickForm}
                          name="ids"
                          value={row[0]}
                          // After Back, a browser would restore ticks by position, and the rows may have moved.
                          autoComplete="off"
                          aria-label={t("Tick {title}", { title: row[linkColumn + 1] ?? "" })}
                        />
                      </td>
                    )}
                    {columns.map((column, index) => (
                      <td
                        key={column.name}
                        className={column.isNumber ? "number" : undefined}
                        data-label={index === linkColumn || column.tones ? undefined : column.label}
                      >
                        {renderContent(row, at, column, index)}
                      </td>
                    ))}
                    {extra && <td>{extra.render(row, at)}</td>}
                    {actionsHref && (
                      <td className="ps-0 pe-2">
                        <a
                          href={actionsHref(row[0])}
                          aria-label={t("Actions")}
                          aria-expanded={row[0] === openedRow}
                          className="row-menu"
                        />
                      </td>
                    )}
                  </tr>
                  {renderBelow?.(row[0])}
                </Fragment>
              ),
          )}
        </tbody>
        {view.footer && (
          <TableFooter
            view={view}
            before={tickForm ? 1 : 0}
            after={(extra ? 1 : 0) + (actionsHref ? 1 : 0)}
          />
        )}
      </table>
    </div>
  );
}

function Heading({ column }: { column: ColumnView }): ReactNode {
  const t = useTranslator();
  const { label, isNumber, sortHref, thenSortHref, sorted, sortRank } = column;
  const router = useRouter();
  const host = useListHost();
  const Arrow = sorted === "descending" ? ArrowDown : ArrowUp;
  function addToOrder(event: MouseEvent): void {
    if (!event.shiftKey || !thenSortHref) return;
    event.preventDefault();
    if (host) void host.show(host.hrefOf(thenSortHref));
    else router.push(withoutNextBasePath(thenSortHref), { scroll: false });
  }
  return (
    <th scope="col" aria-sort={sorted} className={isNumber ? "number" : undefined}>
      {sortHref ? (
        <ListLink
          href={sortHref}
          scroll={false}
          onClick={addToOrder}
          title={t("Sort. With Shift, add to the order.")}
          className={`hover:text-ink inline-flex min-h-6 min-w-6 items-center gap-1 rounded-sm ${sorted ? "text-ink" : ""}`}
        >
          {label}
          {sorted && <Arrow className="size-3.5" />}
          {sortRank && (
            <span aria-hidden className="-ms-1">
              {sortRank}
            </span>
          )}
        </ListLink>
      ) : (
        label
      )}
    </th>
  );
}

function bringIntoView(row: HTMLElement | null): void {
  row?.scrollIntoView({ block: "nearest" });
}
