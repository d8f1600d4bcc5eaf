import { pathReach } from "../../engine/access/fields";
import type { Resource } from "../../engine/admin";
import type { Actor } from "../../engine/context";
import { asLabel, msg } from "../../engine/i18n/translatable";
import { isOneOfFew } from "../../engine/lists/column";
import type { List, ListExtension } from "../../engine/lists/list";
import { UNKNOWN_COLUMN } from "../../engine/lists/list-state";
import { BOARD, type LaneColumn, viewBoard } from "./view-board";

export function withBoard(list: List, actor: Actor, { tree }: Resource): List {
  // Only a list on another page has a size of its own, and that page has no room for a board.
  const offered = tree || list.size ? [] : laneColumns(list, actor);
  return {
    ...list,
    extensions: [...list.extensions, parameterFor(offered)],
    viewRows(context, resource, query, shown) {
      const column = offered.find(({ name }) => name === query.state.added[BOARD]);
      return column
        ? viewBoard(context, resource, query, shown, column)
        : list.viewRows(context, resource, query, shown);
    },
  };
}

function laneColumns({ columns }: List, actor: Actor): LaneColumn[] {
  return columns.flatMap(({ name, label, paths, edit: { field } = {} }) => {
    const isChoice = field && isOneOfFew(field) && field.kind.choices && !field.kind.load;
    return isChoice && paths.every((path) => pathReach(actor, path) !== "none") ? { name, label, field } : [];
  });
}

function parameterFor(offered: LaneColumn[]): ListExtension {
  const read: ListExtension["read"] = ([given], notices) => {
    const column = offered.find(({ name }) => name === given);
    if (!column) notices.push(UNKNOWN_COLUMN);
    return column?.name ?? "";
  };
  const [first] = offered;
  if (!first) return { parameter: BOARD, read };
  const boards = offered.map(({ name, label }) => ({
    value: name,
    label: msg("Board: {label}", { label: asLabel(label) }),
  }));
  return {
    parameter: BOARD,
    read,
    select: { label: msg("Show as"), choices: [{ value: "", label: msg("Table") }, ...boards] },
    link: (text) =>
      text
        ? { text: "", label: msg("Table"), icon: "rows-3" }
        : { text: first.name, label: msg("Board"), icon: "columns-3" },
  };
}
