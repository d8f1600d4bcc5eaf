// The rows of a page as the user has arranged them, and the moves that are open to each.
import type { ListView } from "../../../engine/lists/view";
import type { Move, MovesView } from "../view";

type View = Pick<ListView, "rows" | "places"> & { moves?: MovesView };

export interface Arrangement {
  /** The move to the nearest sibling on one side. Undefined if there is none. */
  step(key: string, side: Move["side"]): Move | undefined;
  /** The move that comes nearest to dropping a row at this index. */
  drop(key: string, index: number): Move | undefined;
  /** The order of the keys after a move on this page. In a tree, a row takes along those below it. */
  keysAfter(move: Move): string[];
}

/** Rows that are not among `keys`, as after a colleague's change, come last. */
export function inOrder<Given extends View>(view: Given, keys: string[]): Given {
  const rank = (index: number): number => keys.indexOf(view.rows[index]?.[0] ?? "") >>> 0;
  const indexes = [...view.rows.keys()].sort((one, other) => rank(one) - rank(other));
  const arranged = <Item>(items: Item[]): Item[] => indexes.map((index) => items[index] as Item);
  return { ...view, rows: arranged(view.rows), places: view.places && arranged(view.places) };
}

export function arrangementOf({ rows, places, moves }: View): Arrangement {
  const keys = rows.map(([key]) => key);
  const siblingsOf = (key: string): string[] =>
    keys.filter((other) => moves?.rows[other]?.family === moves?.rows[key]?.family);

  function moveTo(key: string, side: Move["side"], target = ""): Move {
    const siblings = siblingsOf(key);
    const at = siblings.indexOf(key);
    const position = moves?.rows[key]?.position ?? "";
    return { key, side, target, previous: siblings[at - 1] ?? "", next: siblings[at + 1] ?? "", position };
  }

  function branchOf(key: string): string[] {
    const start = keys.indexOf(key);
    const depthAt = (index: number): number => places?.[index]?.depth ?? 0;
    const end = keys.findIndex((_, index) => index > start && depthAt(index) <= depthAt(start));
    return keys.slice(start, end < 0 ? undefined : end);
  }

  return {
    step(key, side) {
      const { family = -1, isFixed } = moves?.rows[key] ?? {};
      const move = moveTo(key, side);
      const target = side === "before" ? move.previous : move.next;
      return !isFixed && (target || moves?.goesOn[side].includes(family)) ? { ...move, target } : undefined;
    },
    drop(key, index) {
      const from = keys.indexOf(key);
      const isUp = index < from;
      const between = isUp ? keys.slice(index, from) : keys.slice(from + 1, index + 1).reverse();
      const siblings = siblingsOf(key);
      const target = between.find((other) => siblings.includes(other));
      return target === undefined ? undefined : moveTo(key, isUp ? "before" : "after", target);
    },
    keysAfter({ key, side, target }) {
      const branch = branchOf(key);
      const others = keys.filter((other) => !branch.includes(other));
      const at = others.indexOf(target) + (side === "after" ? branchOf(target).length : 0);
      return others.toSpliced(at, 0, ...branch);
    },
  };
}
