import type { Admin } from "../../engine/admin";
import { isOpen } from "../../engine/fields/field";
import { cellsOf, type ListColumn } from "../../engine/lists/column";
import type { Row } from "../../engine/model/metadata";
import { resolvePath } from "../../engine/model/paths";
import type {} from "../json-fields";

/** A column for each key of a Json column that has a schema, such as "details.weight". Undefined for any other column. */
export function keyColumns(
  { schema }: Admin,
  { source, paths: [path] }: ListColumn,
): ListColumn[] | undefined {
  const parts = source?.field.kind.typedJson?.parts;
  if (!parts || !path) return undefined;
  const beside = (name: string): string => path.name.replace(/[^.]+$/, () => name);
  // A column that is null has no defaults for its keys.
  const recordIn = (row: Row): Row | null => {
    const record = source.recordIn(row);
    return record?.[path.column.name] == null ? null : record;
  };
  return parts
    .filter(({ field, rows }) => !rows && isOpen({ visible: field.visible }))
    .map(({ field, at }) => ({
      name: beside(at.join(".")),
      label: field.label,
      shown: false,
      paths: [path, ...(field.kind.needs ?? []).map((name) => resolvePath(schema, path.start, beside(name)))],
      isNumber: field.input === "number",
      ...cellsOf(field, recordIn),
    }));
}
