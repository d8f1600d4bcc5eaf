// Types a Json column's old value into its inputs, as if starting from the new one.
import { type Field, textOf } from "../../engine/fields/field";
import { join, newKeys, orderName, removeName, rowName, seenName } from "../../engine/forms/names";
import { fingerprint } from "../../engine/forms/read/fingerprint";
import type { Row } from "../../engine/model/metadata";
import type { User } from "../../engine/user";
import { differInUnknownKeys } from "./history";
import { canonical, getAt } from "./json-paths";
import type { Holder, Part } from "./parts";
import { keysOfRows, withShownKeys } from "./row-keys";

type Pair = [name: string, text: string];

export function revertJson(
  holder: Holder,
  whole: Field,
  path: string,
  [old, now]: [Row, Row],
  user: User,
): Pair[] {
  const changed = holder.parts.filter(({ at }) => canonical(getAt(old, at)) !== canonical(getAt(now, at)));
  const fits = ({ fits, read }: Part): boolean => fits(read(old)) && fits(read(now));
  // The inputs can bring back neither a key that they do not know, nor a column that was null.
  if (differInUnknownKeys(holder, [old, now]) || whole.get(old) == null || !changed.every(fits))
    return typeInto(whole, path, old, now, user);
  return typeParts(changed, path, old, now, user);
}

/** `now` is null for a row that is added again. */
function typeParts(parts: Part[], path: string, old: Row, now: Row | null, user: User): Pair[] {
  return parts.flatMap((part) => {
    if (part.rows)
      return (
        typeRows(part, join(path, part.field.name), old, now, user) ??
        typeInto(part.field, path, old, now, user)
      );
    return typeInto(part.fits(part.read(now ?? old)) ? part.field : part.asJson, path, old, now, user);
  });
}

function typeInto(field: Field, path: string, old: Row, now: Row | null, user: User): Pair[] {
  const name = join(path, field.name);
  const seen: Pair[] = now ? [[seenName(name), fingerprint(textOf(field, field.get(now), user))]] : [];
  return [[name, textOf(field, field.get(old), user)], ...seen];
}

/** Undefined if that would lose a row's unknown keys. */
function typeRows(part: Part, path: string, old: Row, now: Row | null, user: User): Pair[] | undefined {
  const rowsIn = (record: Row | null): Row[] => [(record && part.read(record)) ?? []].flat() as Row[];
  const shown = keysOfRows(rowsIn(now));
  const present = new Map(shown.map((key, index) => [key, rowsIn(now)[index] as Row]));
  const nextKey = newKeys([]);
  const keys = withShownKeys(keysOfRows(rowsIn(old)), shown).map((key) =>
    present.has(key) ? key : nextKey(),
  );
  const isLossy = (row: Row, index: number): boolean =>
    part.rows !== undefined && differInUnknownKeys(part.rows, [row, present.get(keys[index] ?? "") ?? {}]);
  if (rowsIn(old).some(isLossy)) return undefined;
  const typeRow = (key: string, row: Row): Pair[] => [
    [rowName(path), key],
    ...typeParts(part.rows?.parts ?? [], join(path, key), row, present.get(key) ?? null, user),
  ];
  const added = [...present].filter(([key]) => !keys.includes(key));
  return [
    [orderName(path), shown.join(" ")],
    ...rowsIn(old).flatMap((row, index) => typeRow(keys[index] ?? "", row)),
    ...added.flatMap(([key, row]): Pair[] => [...typeRow(key, row), [removeName(join(path, key)), "true"]]),
  ];
}
