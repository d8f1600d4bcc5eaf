// A cell has room for a line, so a list reads only the start of each text.
import type { Admin, Resource } from "../../engine/admin";
import { displayValue } from "../../engine/fields/kind";
import type { ListColumn } from "../../engine/lists/column";
import { readPath } from "../../engine/model/paths";
import { richTextOf } from "./declaration";

const CHARACTERS_READ = 2000;

export function readStartOnly(column: ListColumn, _resource: Resource, { about }: Admin): void {
  const [path] = column.paths;
  const kind = path && about(path.model).fields[path.column.name]?.kind;
  if (column.isComputed || !path || !kind || !richTextOf(kind)) return;
  column.texts = (rows, { user }) =>
    rows.map((row) => displayValue(kind, String(readPath(row, path) ?? "").slice(0, CHARACTERS_READ), user));
}
