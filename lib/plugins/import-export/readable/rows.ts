// The rows of an export for people: the columns that the list shows, with nothing cut.
import type { Resource } from "../../../engine/admin";
import type { Context } from "../../../engine/context";
import { forRecord } from "../../../engine/fields/field";
import { inChunks } from "../../../engine/group-by";
import { translator } from "../../../engine/i18n/translate";
import { letOthersRun } from "../../../engine/let-others-run";
import { cellsOf, type ListColumn } from "../../../engine/lists/column";
import type { ListQuery } from "../../../engine/lists/list-query";
import { shownColumns } from "../../../engine/lists/view-table";
import type { Row } from "../../../engine/model/metadata";
import { selectPaths } from "../../../engine/model/paths";
import { inBatches, WRITTEN_AT_ONCE } from "../export-batches";
import { grouped, numericOf, type ReadableCell } from "./cell";

export async function* readableRows(
  context: Context,
  resource: Resource,
  query: ListQuery,
  hasNumbers: boolean,
): AsyncGenerator<ReadableCell[][]> {
  const t = translator(context.user);
  const columns = await Promise.all(shownColumns(query).map((column) => uncut(context, column)));
  yield [columns.map(({ label }) => ({ text: t.text(label) }))];

  const select = selectPaths(
    resource.model.key,
    columns.flatMap(({ paths }) => paths),
  );
  for await (const { records } of inBatches(context, resource, query, select)) {
    for (const rows of inChunks(records, WRITTEN_AT_ONCE)) {
      await letOthersRun();
      const cells: ReadableCell[][] = [];
      // One at a time, so that a long export leaves connections free for pages.
      for (const column of columns) cells.push(await cellsIn(context, column, rows, hasNumbers));
      yield rows.map((_, index) => cells.map((ofColumn) => ofColumn[index] ?? { text: "" }));
    }
  }
}

/** A plugin may have made a column read only the start of a text. */
async function uncut(context: Context, column: ListColumn): Promise<ListColumn> {
  const { source } = column;
  return {
    ...column,
    ...(source && cellsOf(source.field, source.recordIn)),
    ...(await column.load?.(context)),
  };
}

async function cellsIn(
  context: Context,
  column: ListColumn,
  rows: Row[],
  hasNumbers: boolean,
): Promise<ReadableCell[]> {
  const { user } = context;
  const { source, counts, files } = column;
  if (files) return (await files(rows, context)).map((file) => ({ text: file?.label ?? "" }));
  if (counts) {
    const t = translator(user);
    return (await counts(rows, context)).map((count) => ({
      text: t.number(count),
      number: String(count),
      format: grouped(0),
    }));
  }
  return (await column.texts(rows, context)).map((text, index) => {
    const record = hasNumbers && source?.recordIn(rows[index] as Row);
    if (!record || !source) return { text };
    return { text, ...numericOf(forRecord(source.field, record).kind, source.field.get(record), user) };
  });
}
