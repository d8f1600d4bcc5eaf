// Groups and totals for a program.
import type { Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import { limits } from "../../engine/limits";
import type { Row } from "../../engine/model/metadata";
import { Refusal } from "../../engine/refusal";
import { loadGroups } from "./load-groups";
import { TOO_MANY_GROUPS } from "./sql/aggregate";
import type { Cell, Figure, Groups } from "./types";

/** Every group, or a refusal. A file or a program would not notice that some were left out. */
export async function loadAllGroups(
  context: Context,
  resource: Resource,
  searchParams: URLSearchParams,
): Promise<Groups> {
  const groups = await loadGroups(context, resource, searchParams, limits.recordsInAnswer);
  if (groups.isCut) throw new Refusal(TOO_MANY_GROUPS);
  return groups;
}

/** The count and each total, by name. */
export function figuresAsJson(figures: Figure[], { amounts }: Cell): Row {
  return Object.fromEntries(figures.map(({ name, toJson }) => [name, toJson(amounts[name] ?? [])]));
}

/** With a second grouping, each row has its own `groups`. */
export function groupsAsJson({ figures, by, rows, columns }: Groups): Row[] {
  return rows.map((row) => {
    const groups = columns.flatMap(({ value, label }, at) => {
      const cell = row.cells[at];
      return cell ? { value, label, ...figuresAsJson(figures, cell) } : [];
    });
    return { value: row.value, label: row.label, ...figuresAsJson(figures, row), ...(by[1] && { groups }) };
  });
}
