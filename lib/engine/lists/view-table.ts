import type { Resource } from "../admin";
import type { Context } from "../context";
import { forRecord, textOf } from "../fields/field";
import { translateChoice } from "../fields/kind";
import { translator } from "../i18n/translate";
import { keyOf } from "../model/keys";
import { instantAt } from "../records/titles";
import { shorten } from "../wording";
import { isOneOfFew, type ListColumn } from "./column";
import type { ListQuery } from "./list-query";
import { loadPage, type Page } from "./load-page";
import { loadTreePage } from "./load-tree-page";
import { viewMarks } from "./marks";
import type { TableView } from "./view";

declare module "./list" {
  interface List {
    /** Loads a page of rows. A plugin may wrap it, to add to the view or to name a `layout`. */
    viewRows: typeof viewTable;
  }
}

const LONGEST_CELL = 120;

export function shownColumns({ list, state }: ListQuery): ListColumn[] {
  return list.columns.filter(({ name, shown }) =>
    state.columns.length > 0 ? state.columns.includes(name) : shown,
  );
}

/** One page of a list, selecting only what these columns show. */
export async function viewTable(
  context: Context,
  resource: Resource,
  query: ListQuery,
  shown: ListColumn[],
): Promise<{ table: Omit<TableView, "returnUrl">; page: Page }> {
  const columns = await Promise.all(
    shown.map(async (column) => ({ ...column, ...(await column.load?.(context)) })),
  );
  const page = await (resource.tree ? loadTreePage : loadPage)(
    context,
    resource,
    query,
    [...columns, ...query.list.marks, { paths: query.list.needs ?? [] }].flatMap(({ paths }) => paths),
  );
  const files = await Promise.all(columns.map(async (column) => column.files?.(page.rows, context)));
  const cells = await Promise.all(
    columns.map(
      async ({ texts }, at) => files[at]?.map((file) => file?.label ?? "") ?? texts(page.rows, context),
    ),
  );
  const pictured = files.filter((links) => links !== undefined);
  const [titleColumn = -1, secondTitle = -1] = resource.title.map((title) =>
    columns.findIndex(({ paths, edit }) => !edit && paths[0]?.name === title.name),
  );
  // A record whose name is optional and missing goes by its second title, such as its email.
  const titles = cells[titleColumn];
  if (titles) cells[titleColumn] = titles.map((text, index) => text || (cells[secondTitle]?.[index] ?? ""));
  const edited = columns.flatMap(({ edit }) => edit?.field ?? []);
  const instants = columns.flatMap(({ instant }) => instant ?? []);
  const rows = page.rows.map((row, index): TableView["rows"][number] => [
    keyOf(resource.model, row),
    ...cells.map((texts) => shorten(texts[index] ?? "", LONGEST_CELL)),
    ...edited.map((field) => textOf(forRecord(field, row), field.get(row), context.user)),
    ...instants.map((path) => String(instantAt(row, path) ?? "")),
    ...pictured.map((links) => links[index]?.thumbnail ?? ""),
  ]);

  const t = translator(context.user);
  const views = columns.map(({ name, label, isNumber, badges, look, cell, edit, instant }, at) => ({
    name,
    label: t.text(label),
    isNumber,
    tones: badges && Object.fromEntries(badges.map((badge) => [t.text(badge.label), badge.tone])),
    look,
    cell,
    time: instant && {
      at: 1 + columns.length + edited.length + instants.indexOf(instant),
      isAlwaysRelative: instant.column.updatedAt,
    },
    thumbnailAt:
      files[at] && 1 + columns.length + edited.length + instants.length + pictured.indexOf(files[at]),
    edit: edit && {
      input: edit.input,
      at: 1 + columns.length + edited.indexOf(edit.field),
      isChoice: isOneOfFew(edit.field),
      choices:
        edit.field.required && !edit.field.kind.load
          ? edit.field.kind.choices?.map((choice) => translateChoice(choice, context.user))
          : undefined,
    },
  }));
  return {
    page,
    table: {
      path: resource.path,
      columns: views,
      linkColumn: Math.max(0, titleColumn),
      rows,
      marks: await viewMarks(context, query.list.marks, resource.model, page.rows),
      places: page.places,
    },
  };
}
