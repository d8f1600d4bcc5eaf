import { systemUser } from "../access/rules";
import type { Admin, Resource } from "../admin";
import type { ModelConfig, Catalog } from "../catalog";
import type { Declaration } from "../declaration";
import { isOpen } from "../fields/field";
import { kindOf } from "../fields/kinds";
import type { Form } from "../forms/form";
import { inEnglish } from "../i18n/translate";
import type { Row } from "../model/metadata";
import { partsOf, resolvePath } from "../model/paths";
import { titleOf } from "../records/titles";
import { withErrorContext, Refusal } from "../refusal";
import type { User } from "../user";
import { compileActions } from "./actions/compile-actions";
import { compileColumn, sortKey } from "./column";
import type { ColumnOptions } from "./declaration";
import { compileFilter } from "./filters/kinds";
import type { List } from "./list";
import { listFor } from "./list-for-user";
import { OWN_PARAMETERS, readListState, unknownParameter, writeListState } from "./list-state";
import { compileMark } from "./marks";
import { viewTable } from "./view-table";

const DEFAULT_COLUMN_COUNT = 6;

export function compileList(catalog: Catalog, about: ModelConfig, form: Form, options: Declaration): List {
  const { list: declaration = {} } = options;
  const { columns = defaultColumns(about), filters = [], marks = [] } = declaration;
  const sort = [declaration.sort ?? about.title.slice(0, 1).map(({ name }) => name)].flat();
  const pageActions = Object.assign({}, ...catalog.plugins.map((plugin) => plugin.pageActions?.(options)));
  const list: List = {
    columns: withErrorContext("list.columns", () =>
      columns.map((column) => compileColumn(catalog, about, form, column)),
    ),
    filters: withErrorContext("list.filters", () =>
      filters.map((filter) => compileFilter(catalog, about, filter)),
    ),
    sort: withErrorContext("list.sort", () => sort.map((name) => sortKey(catalog, about, name))),
    key: about.model.key.map((name) => resolvePath(catalog.schema, about.model, name)),
    extensions: [],
    views: Object.entries(declaration.views ?? {}).map(([name, query]) => ({ name, query })),
    marks: withErrorContext("list.marks", () => marks.map((mark) => compileMark(catalog, about, mark))),
    viewRows: viewTable,
    deletable: true,
    pageActions,
    actions: compileActions(catalog, about.model, options, Object.keys(pageActions)),
  };
  refuseRepeats(
    "column",
    list.columns.map(({ name }) => name),
  );
  refuseRepeats("filter", [...OWN_PARAMETERS, ...list.filters.flatMap(({ parameters }) => parameters)]);
  return list;
}

function refuseRepeats(what: string, names: string[]): void {
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated)
    throw new Refusal(
      `"${repeated}" already means something in the list's address. Give the ${what} another name.`,
    );
}

/** A declared query in its usual spelling. The compiler cannot check one, so this does. */
export function checkedQuery(admin: Admin, resource: Resource, text: string): string {
  const list = listFor({ admin, user: systemUser("") }, resource);
  const given = new URLSearchParams(text);
  const { state, notices } = readListState(list, given);
  const unknown = unknownParameter(list, given);
  const problem =
    unknown === undefined
      ? notices[0] && inEnglish(notices[0].error ?? notices[0].text)
      : `The list has no filter "${unknown}". Add it to list.filters.`;
  if (problem) throw new Refusal(`The query "${text}" is wrong. ${problem}`);
  return writeListState(state).toString();
}

function defaultColumns(about: ModelConfig): (string | ColumnOptions)[] {
  const { model, label, title, fields } = about;
  const foreignKeys = Object.values(model.relations).flatMap(({ holdsKey, from }) => (holdsKey ? from : []));
  const others = Object.values(model.columns).filter(
    (column) =>
      ![...model.key, ...foreignKeys].includes(column.name) &&
      isOpen(fields[column.name]) &&
      kindOf(column).input !== "textarea",
  );
  const first = title[0] ? partsOf(title[0]).map(({ name }) => name) : model.key;
  const rest = others.map(({ name }) => name).filter((name) => !first.includes(name));
  const text = (row: Row, user: User): string => titleOf(about, row, user);
  const titled = title[0]?.title ? [{ name: "_title", label, needs: first, sort: first[0], text }] : first;
  return [...titled, ...rest].slice(0, DEFAULT_COLUMN_COUNT);
}
