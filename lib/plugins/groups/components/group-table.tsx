import type { ReactNode } from "react";
import { ArrowDown, ArrowUp } from "../../../../components/ui/icons";
import type { Translator } from "../../../engine/i18n/translate";
import { LABEL } from "../names";
import type { Cell, Figure, Group, Groups } from "../types";

export interface Sorting {
  href: string;
  sorted?: "ascending" | "descending";
}

interface Props {
  groups: Groups;
  t: Translator;
  /** Makes the heading of "label" or of a figure a link that sorts by it. */
  sortingBy?: (name: string) => Sorting;
}

const SHADES = 4;

/** A row for each group, with every figure. With two groupings, a table of one against the other, with one figure. */
export function GroupTable({ groups, t, sortingBy }: Props): ReactNode {
  const { by, rows, columns, figure, all } = groups;
  const [first, second] = by;
  const figures = second ? [figure] : groups.figures;
  const shadeOf = shading(groups);
  const name = second
    ? t("{figure} by {first} and {second}", {
        figure: figure.label,
        first: first.label,
        second: second.label,
      })
    : t("{figure} by {first}", { figure: groups.figures[0]?.label ?? "", first: first.label });
  const ownFigures = (cell: Cell): ReactNode =>
    figures.map((each) => <FigureCell key={each.name} cell={cell} figure={each} />);
  return (
    <div className="records-frame">
      <table aria-label={name} className="groups" data-two-way={second && ""}>
        <thead>
          <tr>
            <Heading sorting={sortingBy?.(LABEL)}>{first.label}</Heading>
            {columns.map((column, at) => (
              <th key={at} scope="col">
                <GroupLabel group={column} />
              </th>
            ))}
            {figures.map((each) => (
              <Heading key={each.name} sorting={sortingBy?.(each.name)}>
                {second ? t("All") : each.label}
              </Heading>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              <th scope="row">
                <a href={row.href}>
                  <GroupLabel group={row} />
                </a>
              </th>
              {row.cells.map((cell, at) => (
                <FigureCell key={at} cell={cell} figure={figure} shade={shadeOf(cell)} />
              ))}
              {ownFigures(row)}
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">{t("All")}</th>
            {columns.map((column, at) => (
              <FigureCell key={at} cell={column} figure={figure} />
            ))}
            {ownFigures(all)}
          </tr>
        </tfoot>
      </table>
    </div>
  );
}

/** From 0 to `SHADES`, by a cell's share of the largest. Dates and different currencies have no such share. */
function shading({ rows, figure }: Groups): (cell: Cell | null) => number | undefined {
  const amounts = rows.flatMap(({ cells }) => cells.flatMap((cell) => cell?.amounts[figure.name] ?? []));
  const largest = amounts.reduce((most, { value }) => Math.max(most, value), 0);
  const isComparable = figure.type !== "date" && new Set(amounts.map(({ currency }) => currency)).size === 1;
  return (cell) => {
    const value = cell?.amounts[figure.name]?.[0]?.value ?? 0;
    return isComparable && value > 0 ? Math.round((value / largest) * SHADES) : undefined;
  };
}

function Heading({ sorting, children }: { sorting?: Sorting; children: ReactNode }): ReactNode {
  const Arrow = sorting?.sorted === "descending" ? ArrowDown : ArrowUp;
  return (
    <th scope="col" aria-sort={sorting?.sorted}>
      {sorting ? (
        <a href={sorting.href}>
          {children}
          {sorting.sorted && <Arrow className="size-3.5" />}
        </a>
      ) : (
        children
      )}
    </th>
  );
}

function GroupLabel({ group: { label, tone, value } }: { group: Group }): ReactNode {
  return (
    <bdi data-tone={tone} className={tone ? "badge" : value === null ? "text-muted" : undefined}>
      {label}
    </bdi>
  );
}

function FigureCell({
  cell,
  figure,
  shade,
}: {
  cell: Cell | null;
  figure: Figure;
  shade?: number;
}): ReactNode {
  const amounts = cell?.amounts[figure.name] ?? [];
  return (
    <td data-shade={shade}>
      {cell && cell.count > 0 && amounts.length > 0 ? (
        <a href={cell.href}>
          {amounts.map(({ text }, at) => (
            <span key={at}>{text} </span>
          ))}
        </a>
      ) : (
        <span className="text-muted">{amounts[0]?.text ?? "–"}</span>
      )}
    </td>
  );
}
