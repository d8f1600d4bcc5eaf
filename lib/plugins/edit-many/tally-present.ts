// Counts the values that the chosen records have now.
import { createHash } from "node:crypto";
import type { Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import { loadField } from "../../engine/fields/field";
import { displayValue } from "../../engine/fields/kind";
import { readText } from "../../engine/fields/read-text";
import { inChunks } from "../../engine/group-by";
import { toExactText } from "../../engine/model/exact-text";
import { keyOf } from "../../engine/model/keys";
import type { Row } from "../../engine/model/metadata";
import type { User } from "../../engine/user";
import { shorten } from "../../engine/wording";
import { type Change, type Effect, effectOn, idOf, isList, itemsOf } from "./change";
import { readForms, withOnly } from "./read-forms";

export interface Counted {
  count: number;
  /** A relation has no label yet, but the `reference` to find one by. */
  label: string;
  reference?: Row;
  /** The change overwrites or removes it. */
  isLost: boolean;
}

export interface Tally {
  change: Change;
  /** A list's items are counted one by one. */
  values: Map<string, Counted>;
  empty: number;
  /** The records whose form does not show the field to this user. */
  unseen: number;
  /** The records that are already as they should be. */
  already: number;
  /** For a change that is relative: the new value as the records read it. */
  readings: Set<string>;
}

export interface Present {
  total: number;
  tallies: Tally[];
  /** Of the records, and of each value that would be overwritten. */
  checksum: string;
}

const AT_ONCE = 1000;
export const LONGEST_SHOWN = 160;

export async function tallyPresent(
  context: Context,
  resource: Resource,
  keys: Row[],
  changes: Change[],
  lock = false,
): Promise<Present> {
  const tallies: Tally[] = [];
  for (const change of changes) {
    const loaded = { ...change, field: await loadField(context, change.field) };
    tallies.push({ change: loaded, values: new Map(), empty: 0, unseen: 0, already: 0, readings: new Set() });
  }
  const narrowed = withOnly(
    resource.form,
    changes.map(({ offered }) => offered),
  );
  const hash = createHash("sha256");
  let total = 0;
  for (const chunk of inChunks(keys, AT_ONCE)) {
    for (const form of await readForms(context, { ...resource, form: narrowed }, chunk, lock)) {
      total++;
      hash.update(`${keyOf(resource.model, form.root.values)} `);
      for (const tally of tallies) {
        const effect = effectOn(form, tally.change);
        if (!effect) tally.unseen++;
        else count(tally, effect, context.user);
        // Adding and removing keep whatever else a colleague has put into the list.
        if (effect && tally.change.how === "set") hash.update(identify(effect));
      }
    }
  }
  return { total, tallies, checksum: hash.digest("base64url").slice(0, 22) };
}

/** The same digits in another currency are another value. */
function identify({ input: { seen, field }, entry }: Effect): string {
  const needed = field.kind.needs?.map((name) => toExactText(entry.draft.values[name] ?? "")) ?? [];
  return [seen, ...needed].join(" ");
}

function count(tally: Tally, effect: Effect, user: User): void {
  const { change, values } = tally;
  const { input, value, text } = effect;
  const field = input.field.kind.needs ? input.field : change.field;
  const isSame = text === input.current;
  if (isSame) tally.already++;
  if (change.isRelative && text !== "") {
    const own = readText(field, text, user);
    tally.readings.add(own.error ? text : displayValue(field.kind, own.value, user));
  }
  function add(id: string, shown: unknown, reference: unknown, isLost: boolean): void {
    const counted = values.get(id) ?? {
      count: 0,
      label: field.target ? "" : shorten(displayValue(field.kind, shown, user), LONGEST_SHOWN),
      reference: field.target && (reference as Row),
      isLost,
    };
    counted.count++;
    values.set(id, counted);
  }

  if (value == null || (input.current === "" && value !== false)) return void tally.empty++;
  if (!isList(field)) return add(identify(effect), value, value, !isSame);
  const given = new Set(itemsOf(change.value).map((item) => idOf(field, item, user)));
  for (const [id, item] of new Map(itemsOf(value).map((each) => [idOf(field, each, user), each])))
    add(id, [item], item, change.how !== "add" && given.has(id) === (change.how === "remove"));
}
