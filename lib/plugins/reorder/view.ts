// What a list's page knows of the moves that it offers, and how it asks for one. The browser uses this too.
import type {} from "../../engine/lists/view";

declare module "../../engine/lists/view" {
  interface TableView {
    moves?: MovesView;
  }
}

export interface MovesView {
  /** By key. Rows with the same `family` are siblings. */
  rows: Record<string, { family: number; position: string; isFixed?: true } | undefined>;
  /** The families that may go on, on the previous and on the next page. */
  goesOn: Record<Move["side"], number[]>;
  /** The list's query, with its size. */
  query: string;
}

/** Puts a record before or after a sibling. All names are keys, which have no spaces and are never empty. */
export interface Move {
  key: string;
  side: "before" | "after";
  /** Empty for the nearest sibling on that side, which is on another page. */
  target: string;
  /** What the user saw: the siblings around the record, where the page had them, and its position. */
  previous: string;
  next: string;
  position: string;
}

export const MOVE = "_move";
/** The URL of another page of the list, with `after` set to `ANY_CURSOR`. */
export const OTHER_PAGE = "_page";
export const ANY_CURSOR = "_";

export function writeMove({ key, side, target, previous, next, position }: Move): string {
  return [key, side, target, previous, next, position].join(" ");
}

export function readMove(text: string): Move {
  const [key = "", side, target = "", previous = "", next = "", position = ""] = text.split(" ");
  return { key, side: side === "before" ? side : "after", target, previous, next, position };
}
