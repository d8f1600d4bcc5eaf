// A cell has room for a line, so a list reads only the start of each text.
import type { Admin } from "../../engine/admin";
import { displayValue } from "../../engine/fields/kind";
import { readPath } from "../../engine/model/paths";
import { richTextOf } from "./declaration";

const CHARACTERS_READ = 2000;

export function shortenInLists({ resources, about }: Admin): void {
  for (const { list } of resources.values()) {
    for (const column of list.columns.filter(({ isComputed }) => !isComputed)) {
      const [path] = column.paths;
      const kind = path && about(path.model).fields[path.column.name]?.kind;
      if (!path || !kind || !richTextOf(kind)) continue;
      column.texts = (rows, { user }) =>
        rows.map((row) =>
          displayValue(kind, String(readPath(row, path) ?? "").slice(0, CHARACTERS_READ), user),
        );
    }
  }
}
