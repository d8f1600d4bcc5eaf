// The builder's rows as they are typed, which may be unfinished. They live in the form's inputs, and nowhere else.
import { LIMITS } from "../limits";
import { ROOT } from "./view";

/** A group, a field with its operator, or a condition that is kept as it is. */
export interface DraftRow {
  id: string;
  /** Dotted if it belongs to a related record or is a Json key. A group has none. */
  field: string;
  operator: string;
  /** What is typed or ticked. For a date: its choice, a day, an amount and a unit. */
  values: string[];
  /** The search in its picker. */
  find: string;
  /** The JSON of a condition that the builder cannot edit. */
  kept: string;
  joiner: "all" | "any";
  /** In a group, or what a relation's records must match. */
  rows: DraftRow[];
}

/** Each field may be in a group of its own. */
export const MOST_ROWS = 2 * LIMITS.fields;

export function draftRow(given: Partial<DraftRow> = {}): DraftRow {
  return {
    id: "",
    field: "",
    operator: "",
    values: [],
    find: "",
    kept: "",
    joiner: "all",
    rows: [],
    ...given,
  };
}

export function isGroup({ field, kept }: DraftRow): boolean {
  return !field && !kept;
}

export function allRows(row: DraftRow): DraftRow[] {
  return [row, ...row.rows.flatMap(allRows)];
}

/** Gives the new rows their ids. The others keep theirs, and so their inputs in the page. */
export function numberRows(root: DraftRow): DraftRow {
  root.id = ROOT;
  const rows = allRows(root);
  let last = Math.max(...rows.map(({ id }) => Number(id)));
  for (const row of rows) row.id ||= String(++last);
  return root;
}

/** Each row has an input `<prefix><id>.in`, which names a row before it. */
export function readDraft(inputs: URLSearchParams, prefix: string): DraftRow {
  const read = (id: string): DraftRow => {
    const text = (name: string): string => inputs.get(`${prefix}${id}.${name}`) ?? "";
    return draftRow({
      id,
      field: text("field"),
      operator: text("operator"),
      values: inputs.getAll(`${prefix}${id}.value`),
      find: text("find"),
      kept: text("kept"),
      joiner: text("joiner") === "any" ? "any" : "all",
    });
  };
  const root = read(ROOT);
  const rows = new Map([[ROOT, root]]);
  for (const [name, parent] of inputs) {
    const id = name.startsWith(prefix) && /^(\d{1,6})\.in$/.exec(name.slice(prefix.length))?.[1];
    if (!id || rows.has(id)) continue;
    // One more than the limit, so that the conditions are refused and not cut short.
    if (rows.size > MOST_ROWS + 1) break;
    const row = read(id);
    (rows.get(parent) ?? root).rows.push(row);
    rows.set(id, row);
  }
  return root;
}
