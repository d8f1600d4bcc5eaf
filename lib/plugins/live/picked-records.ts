// Loads the records that relation fields refer to, for many forms with one query for each field.
import { unrestricted, whereReadable, withDeleted } from "../../engine/access/rules";
import type { Context } from "../../engine/context";
import type { Field, Target } from "../../engine/fields/field";
import { isFileField } from "../../engine/fields/file";
import { parseInput } from "../../engine/forms/read/parse-input";
import { groupBy } from "../../engine/group-by";
import { encodeKey, whereAny } from "../../engine/model/keys";
import type { Row } from "../../engine/model/metadata";
import { table } from "../../engine/model/table";
import type { FormRecord } from "./outline";

export type FindPicked = (target: Target, reference: Row) => { row: Row; isUnseen: boolean } | undefined;

export function referencesIn(value: unknown): Row[] {
  return [value ?? []].flat() as Row[];
}

export function targetOf(field: Field): Target | undefined {
  return isFileField(field) ? undefined : field.target;
}

const nameOf = ({ model, columns }: Target): string => `${model.name} ${columns.join()}`;

/** A typed reference is followed only to a record that the user may read. A stored one is always followed. */
export async function loadPicked(context: Context, records: FormRecord[]): Promise<FindPicked> {
  const wanted = records.flatMap(({ draft, fields }) =>
    [...fields.values()].flatMap(({ field, shown }) => {
      const target = targetOf(field);
      if (!target) return [];
      const typed = shown && parseInput(shown.input, shown.entry, context.user).value;
      return {
        target,
        stored: referencesIn(field.get(draft.stored ?? draft.values)),
        typed: referencesIn(typed),
      };
    }),
  );
  const found = new Map<string, ReturnType<FindPicked>>();
  const keyIn = (target: Target, row: Row): string => `${nameOf(target)} ${encodeKey(target.columns, row)}`;

  async function load(reader: Context, target: Target, references: Row[], isUnseen: boolean): Promise<void> {
    const missing = new Map(references.map((row) => [keyIn(target, row), row]));
    for (const key of missing.keys()) if (found.has(key)) missing.delete(key);
    if (missing.size === 0) return;
    const where = {
      AND: [whereAny(target.columns, [...missing.values()]), whereReadable(reader, target.model)],
    };
    for (const row of await table(reader.db, target.model.name).findMany({ where }))
      found.set(keyIn(target, row), { row, isUnseen });
  }

  await Promise.all(
    [...groupBy(wanted, ({ target }) => nameOf(target)).values()].map(async (group) => {
      const target = group[0]?.target;
      if (!target) return;
      const stored = group.flatMap((each) => each.stored);
      await load(context, target, [...stored, ...group.flatMap(({ typed }) => typed)], false);
      await load(withDeleted(context), target, stored, false);
      await load(withDeleted(unrestricted(context)), target, stored, true);
    }),
  );
  return (target, reference) => found.get(keyIn(target, reference));
}
