// What the user asks of one field, and what that means for one record.
import { type Field, textOf } from "../../engine/fields/field";
import { readText } from "../../engine/fields/read-text";
import type { Entry, FormState, Input } from "../../engine/forms/state";
import { toExactText } from "../../engine/model/exact-text";
import type { User } from "../../engine/user";
import type { Offered } from "./offered-fields";

export interface Change {
  offered: Offered;
  /** Setting an empty text clears the field. */
  how: "set" | "add" | "remove";
  /** The field that read `value` from what was typed. */
  field: Field;
  value: unknown;
  /** As the resource's form spells the value. */
  text: string;
  /** Each record reads the text in its own way, as with an amount in that record's currency. */
  isRelative: boolean;
}

export interface Effect {
  /** The record's own input. */
  input: Input;
  entry: Entry;
  value: unknown;
  /** What the input must hold for the change to be made. It equals `input.current` if there is nothing to do. */
  text: string;
}

export function isList({ kind }: Field): boolean {
  return Array.isArray(kind.blank);
}

export function itemsOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** Tells the items of a list apart. */
export function idOf(field: Field, item: unknown, user: User): string {
  return field.target ? textOf(field, [item], user) : toExactText(item);
}

/** Undefined if this record's form does not show the field to this user. */
export function effectOn({ sections, user }: FormState, change: Change): Effect | undefined {
  const entry = sections.find(({ section }) => section.name === change.offered.section.name)?.entries[0];
  const input = entry?.inputs.find(({ name }) => name === change.offered.input);
  if (!entry || !input) return undefined;
  const { field } = input;
  const { stored } = entry.draft;
  const value = stored && field.get(stored);
  if (change.how !== "set") {
    const isAmong = (items: unknown, item: unknown): boolean =>
      itemsOf(items).some((other) => idOf(field, other, user) === idOf(field, item, user));
    const items =
      change.how === "add"
        ? [...itemsOf(value), ...itemsOf(change.value).filter((item) => !isAmong(value, item))]
        : itemsOf(value).filter((item) => !isAmong(change.value, item));
    return { input, entry, value, text: textOf(field, items, user) };
  }
  const own = change.isRelative && change.text !== "" ? readText(field, change.text, user) : undefined;
  return { input, entry, value, text: own && !own.error ? textOf(field, own.value, user) : change.text };
}
