import type { About } from "../about";
import type { Catalog } from "../admin";
import { kindOf } from "../fields/kinds";
import { type Path, resolvePath } from "../model/paths";
import { compileColumn, type ListColumn } from "./column";
import type { ListDeclaration } from "./declaration";
import type { Filter } from "./filters/filter";
import { compileFilter } from "./filters/kinds";
import type { SortKey } from "./keyset";

export interface List {
  columns: ListColumn[];
  filters: Filter[];
  sort: SortKey[];
  /** The paths of the record's key, which end every order so that no two records tie. */
  key: Path[];
}

const DEFAULT_COLUMN_COUNT = 6;

export function compileList(catalog: Catalog, about: About, declaration: ListDeclaration = {}): List {
  const resolve = (name: string): Path => resolvePath(catalog.schema, about.model, name);
  const sort = [declaration.sort ?? about.title.slice(0, 1).map(({ name }) => name)].flat();
  return {
    columns: (declaration.columns ?? defaultColumns(about)).map((name) =>
      compileColumn(catalog, about, name),
    ),
    filters: (declaration.filters ?? []).map((name) => compileFilter(catalog, about, name)),
    sort: sort.map((name) => ({ path: resolve(name.replace(/^-/, "")), descending: name.startsWith("-") })),
    key: about.model.key.map(resolve),
  };
}

function defaultColumns({ model, title, fields }: About): string[] {
  const foreignKeys = Object.values(model.relations).flatMap(({ holdsKey, from }) => (holdsKey ? from : []));
  const others = Object.values(model.columns).filter(
    (column) =>
      ![...model.key, ...foreignKeys].includes(column.name) &&
      fields[column.name]?.visible === undefined &&
      (kindOf(column)?.input ?? "textarea") !== "textarea",
  );
  const first = title[0] ? [title[0].name] : model.key;
  return [...new Set([...first, ...others.map(({ name }) => name)])].slice(0, DEFAULT_COLUMN_COUNT);
}
