// Reads and changes a value deep in JSON. A change makes copies, since the stored record shares its objects with the draft.
import type { Row } from "../../engine/model/metadata";
import { isObject } from "../../engine/options/check-options";

export function getAt(value: unknown, path: readonly PropertyKey[]): unknown {
  return path.reduce<unknown>(
    (holder, key) =>
      holder instanceof Object && Object.hasOwn(holder, key) ? Reflect.get(holder, key) : undefined,
    value,
  );
}

/** Undefined removes the key. All other keys are kept. */
export function withValueAt(holder: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  const old = getAt(holder, [key]);
  const inner = withValueAt(old, rest, value);
  if (inner === old) return holder;
  const copy: Row = { ...(isObject(holder) ? holder : {}), [key]: inner };
  if (inner === undefined) Reflect.deleteProperty(copy, key);
  return copy;
}

/** Changes `record` itself, and nothing inside it. */
export function setAt(record: Row, [key = "", ...rest]: string[], value: unknown): void {
  const inner = withValueAt(getAt(record, [key]), rest, value);
  if (inner === undefined) Reflect.deleteProperty(record, key);
  else record[key] = inner;
}

/** The same for values that differ only in the order of their keys, which PostgreSQL does not keep. */
export function canonical(value: unknown): string {
  const sortKeys = (_: string, each: unknown): unknown =>
    isObject(each)
      ? Object.fromEntries(Object.entries(each).sort(([one], [other]) => (one < other ? -1 : 1)))
      : each;
  return JSON.stringify(value ?? null, sortKeys);
}

export function startsWith(path: readonly PropertyKey[], start: readonly PropertyKey[]): boolean {
  return start.every((key, index) => path[index] === key);
}
