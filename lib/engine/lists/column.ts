import type { About } from "../about";
import type { Catalog } from "../admin";
import type { User } from "../context";
import { compileField } from "../fields/field";
import { displayValue, type Tone } from "../fields/kind";
import type { Row } from "../model/metadata";
import { type Path, readPath, resolvePath } from "../model/paths";
import { humanize } from "../wording";

export interface ListColumn {
  /** Its name in the address. */
  name: string;
  label: string;
  /** What must be loaded to show it. */
  paths: Path[];
  sortBy?: Path;
  isNumber: boolean;
  /** Set if its cells are badges: the colour for each text. */
  tones?: Record<string, Tone | undefined>;
  text: (row: Row, user: User) => string;
}

export function compileColumn(catalog: Catalog, about: About, name: string): ListColumn {
  const path = resolvePath(catalog.schema, about.model, name);
  const { column } = path;
  const field = compileField(
    catalog.schema,
    path.model,
    column.name,
    catalog.about(path.model).fields[column.name],
  );
  const badges = field.kind.choices?.map(({ value, label }) => [label, field.tones?.[value]] as const);
  return {
    name,
    label: labelOfPath(catalog, about, path),
    paths: [path],
    // A cursor carries the sorted values, and a long text would not fit in an address.
    sortBy: field.input === "textarea" ? undefined : path,
    isNumber: field.input === "number" && !path.model.key.includes(column.name),
    tones: field.tones && badges && Object.fromEntries(badges),
    text: (row, user) => displayValue(field.kind, readPath(row, path), user),
  };
}

/** "customer.name" is "Customer", since that field names a customer; "customer.phone" is "Customer phone". */
export function labelOfPath(catalog: Catalog, about: About, path: Path): string {
  const [first, ...rest] = path.relations;
  if (!first) return about.labelOf(path.column.name);
  const target = catalog.schema.models[first.model];
  const remainder = [...rest, path.column].map(({ name }) => name).join(".");
  const isTitle = target && catalog.about(target).title[0]?.name === remainder;
  return isTitle ? about.labelOf(first.name) : humanize(`${first.name} ${path.column.name}`);
}
