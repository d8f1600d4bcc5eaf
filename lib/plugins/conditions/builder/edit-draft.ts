// What the builder's buttons do. Each sends an intent such as "add:0:priority".
import { allRows, draftRow, type DraftRow, isGroup, numberRows } from "./draft";
import type { Verb } from "./view";

/** Changes the draft, and returns the row that the user goes on with. */
export function editDraft(root: DraftRow, intent: string): DraftRow | undefined {
  const [verb, id, field = ""] = intent.split(":") as [Verb, string?, string?];
  const rows = allRows(root);
  const row = rows.find((each) => each.id === id);
  const parent = rows.find((each) => row && each.rows.includes(row));
  if (!row || verb === "find") return row;
  if (verb === "remove") return parent && remove(root, parent, row);
  if (!field) return undefined;

  const added = draftRow({ field });
  if (verb === "add") row.rows.push(added);
  else if (parent) {
    const joiner = parent.joiner === "all" ? "any" : "all";
    parent.rows[parent.rows.indexOf(row)] =
      verb === "group" ? draftRow({ joiner, rows: [row, added] }) : added;
  }
  numberRows(root);
  return added;
}

/** A group that is left with one row gives way to it. */
function remove(root: DraftRow, parent: DraftRow, row: DraftRow): DraftRow {
  parent.rows = parent.rows.filter((each) => each !== row);
  const above = allRows(root).find((each) => each.rows.includes(parent));
  if (!above || !isGroup(parent) || parent.rows.length > 1) return parent;
  above.rows = above.rows.flatMap((each) => (each === parent ? parent.rows : each));
  return above;
}
