import { uuidOf } from "../../engine/model/uuid";

/** The kind of the operation, and the name of its page. */
export const UNDO = "undo";

/** The id of an operation's undo follows from its own. So the history alone says what has been undone, and by what. */
export function undoIdOf(change: string): string {
  return uuidOf(`undo ${change}`);
}

/** Without the entries that have been undone, and without those of their undos. */
export function stillStanding<Entry extends { change: string }>(edits: Entry[]): Entry[] {
  if (edits.length < 2) return edits;
  const changes = new Set(edits.map(({ change }) => change));
  // A Set's loop skips what is deleted during it.
  for (const change of changes) if (changes.delete(undoIdOf(change))) changes.delete(change);
  return edits.filter(({ change }) => changes.has(change));
}
