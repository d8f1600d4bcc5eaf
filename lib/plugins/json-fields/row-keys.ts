// A row of JSON has no id. So its key is a hash of what it holds, which stays true when a colleague adds or moves other rows.
import { hash } from "node:crypto";
import { canonical } from "./json-paths";

export function keysOfRows(rows: unknown[]): string[] {
  const counts = new Map<string, number>();
  return rows.map((row) => {
    const key = `r${hash("sha256", canonical(row)).slice(0, 10)}`;
    const count = counts.get(key) ?? 0;
    counts.set(key, count + 1);
    return count > 0 ? `${key}-${count}` : key;
  });
}

/**
 * A row that was edited since the page was shown has another hash. It gets its old key back if it is still in its
 * place: after the same row, and with as many edited rows beside it as have gone from there.
 */
export function withShownKeys(keys: string[], shown: string[]): string[] {
  const gone = runsOf(shown, new Set(keys));
  const renamed = new Map<string, string | undefined>();
  for (const [after, run] of runsOf(keys, new Set(shown))) {
    const old = gone.get(after);
    if (old?.length === run.length) run.forEach((key, index) => renamed.set(key, old[index]));
  }
  return keys.map((key) => renamed.get(key) ?? key);
}

/** The keys that are not in `others`, by the last key before them that is. */
function runsOf(keys: string[], others: Set<string>): Map<string, string[]> {
  const runs = new Map<string, string[]>();
  let after = "";
  for (const key of keys) {
    if (others.has(key)) after = key;
    else if (runs.has(after)) runs.get(after)?.push(key);
    else runs.set(after, [key]);
  }
  return runs;
}
