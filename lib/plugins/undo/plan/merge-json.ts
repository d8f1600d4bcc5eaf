// Takes a change of a Json column back key by key. A list counts as one value.
import { isDeepStrictEqual } from "node:util";
import { named } from "../../../engine/model/lookup";
import type { Row } from "../../../engine/model/metadata";

export interface MergedJson {
  value: unknown;
  /** The paths of the keys that stay as they are. */
  kept: string[][];
}

const isRow = (value: unknown): value is Row =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** `isClaimed` says whether a colleague has set the key at a path, even if to what it was. */
export function mergeJson(
  [old, now, present]: unknown[],
  isClaimed: (path: string[]) => boolean,
  path: string[] = [],
): MergedJson {
  if (isDeepStrictEqual(old, now) || isDeepStrictEqual(old, present)) return { value: present, kept: [] };
  if (isDeepStrictEqual(now, present) && !isClaimed(path)) return { value: old, kept: [] };
  if (!isRow(old) || !isRow(now) || !isRow(present)) return { value: present, kept: [path] };
  const parts = Object.keys({ ...present, ...now, ...old }).map((key) => {
    const values = [old, now, present].map((side) => named(side, key));
    return { key, ...mergeJson(values, isClaimed, [...path, key]) };
  });
  return {
    value: Object.fromEntries(parts.flatMap(({ key, value }) => (value === undefined ? [] : [[key, value]]))),
    kept: parts.flatMap(({ kept }) => kept),
  };
}

export function valueAt(value: unknown, path: string[]): unknown {
  return path.reduce((part, key) => (isRow(part) ? named(part, key) : undefined), value);
}
