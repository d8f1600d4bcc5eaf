// A list as a board: a lane for each choice of one column, with the first of the list's records that have it.
import type { Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import type { Field } from "../../engine/fields/field";
import { readQueryValue } from "../../engine/fields/query-value";
import { groupBy } from "../../engine/group-by";
import { msg } from "../../engine/i18n/translatable";
import { translate, translator } from "../../engine/i18n/translate";
import { columnOf } from "../../engine/model/lookup";
import type { Row } from "../../engine/model/metadata";
import type { ListColumn } from "../../engine/lists/column";
import { countInWords } from "../../engine/lists/count";
import type { Selection } from "../../engine/lists/filters/filter";
import { withQuery } from "../../engine/lists/list-url";
import type { ListQuery } from "../../engine/lists/list-query";
import { writeListState } from "../../engine/lists/list-state";
import type { TableView } from "../../engine/lists/view";
import { viewTable } from "../../engine/lists/view-table";
import type { Lane } from "./view";

export const BOARD = "_board";

/** An editable column with a few fixed choices. */
export interface LaneColumn extends Pick<ListColumn, "name" | "label"> {
  field: Field;
}

type Table = Omit<TableView, "returnUrl">;

interface LaneQuery extends Pick<Lane, "value" | "label" | "tone"> {
  where: Row;
  /** The parameters of the column's filter that find the same records. */
  selection?: Selection;
}

const MOST_CARDS = 25;

export async function viewBoard(
  context: Context,
  resource: Resource,
  query: ListQuery,
  shown: ListColumn[],
  { name, field }: LaneColumn,
): ReturnType<typeof viewTable> {
  const columns = query.list.columns.filter((column) => column.name === name || shown.includes(column));
  const filter = query.list.filters.find((each) => each.field === field.name)?.name;
  const state = { ...query.state, cursor: null, size: Math.min(query.state.size, MOST_CARDS) };
  const asTable = (selection?: Selection): string | undefined =>
    filter &&
    selection &&
    withQuery(
      resource.path,
      writeListState({
        ...query.state,
        cursor: null,
        added: { ...state.added, [BOARD]: "" },
        filters: { ...state.filters, [filter]: selection },
      }),
    );

  const lanes: Lane[] = [];
  const tables: Table[] = [];
  const rows: Row[] = [];
  // One at a time, so that a column with many choices leaves connections free for others.
  for (const { where: own, selection, ...lane } of laneQueries(context, resource, query, field, filter)) {
    const where = { AND: [query.where, own] };
    const { table, page } = await viewTable(context, resource, { ...query, where, state }, columns);
    tables.push(table);
    rows.push(...page.rows);
    if (lane.value === undefined && table.rows.length === 0) continue;
    const count = page.next
      ? await countInWords(context, resource, where)
      : translator(context.user).number(table.rows.length);
    lanes.push({
      ...lane,
      count,
      keys: table.rows.map(([key]) => key),
      moreHref: page.next ? asTable(selection) : undefined,
    });
  }
  return {
    table: { ...joinTables(tables), layout: "board", board: { column: name, lanes } },
    page: { rows, previous: null, next: null },
  };
}

/** The choices that the list's filter leaves, and last a lane for the records that have none of the choices. */
function laneQueries(
  { user }: Context,
  { model }: Resource,
  { state }: ListQuery,
  field: Field,
  filter = "",
): LaneQuery[] {
  const column = columnOf(model, field.name);
  const choices = (field.kind.choices ?? []).map((choice) => ({
    ...choice,
    where: { [column.name]: readQueryValue(field, column, choice.value) ?? { in: [] } },
  }));
  const ticked = state.filters[filter]?.map(([, value]) => value);
  const withoutChoice = [
    { NOT: choices.map(({ where }) => where) },
    ...(column.required ? [] : [{ [column.name]: null }]),
  ];
  return [
    ...choices
      .filter(({ value }) => ticked?.includes(value) ?? true)
      .map(({ value, label, where }): LaneQuery => ({
        value,
        label: translate(label, user),
        tone: field.tones?.[value],
        where,
        selection: [[filter, value]],
      })),
    {
      value: field.required ? undefined : "",
      label: translate(msg("Empty"), user),
      where: { OR: withoutChoice },
      selection: column.required ? undefined : [[`${filter}.empty`, "true"]],
    },
  ];
}

/** A record that a colleague moves while the lanes are read may be in two of them. */
function joinTables(tables: Table[]): Table {
  const rows = new Map(tables.flatMap((table) => table.rows).map((row) => [row[0], row]));
  const marks = groupBy(
    tables.flatMap((table) => table.marks),
    ({ label }) => label,
  );
  return {
    ...(tables[0] as Table),
    rows: [...rows.values()],
    marks: [...marks.values()].flatMap((same) =>
      same.slice(0, 1).map((mark) => ({ ...mark, keys: same.flatMap(({ keys }) => keys) })),
    ),
  };
}
