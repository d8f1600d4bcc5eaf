import type { User } from "../context";
import { splitKeys } from "../fields/input-text";
import { displayValue } from "../fields/kind";
import type { RecordChoice } from "../records/choices";
import { fingerprint } from "./fingerprint";
import type { Offer } from "./load-offers";
import { parseInput } from "./parse-input";
import type { Entry, Input } from "./state";
import type { FieldView } from "./view";

export function describeField(input: Input, entry: Entry, user: User, offer?: Offer): FieldView {
  const { name, field, text } = input;
  const { stored } = entry.draft;
  const valueOf = (shown: string): unknown =>
    stored && shown === input.current
      ? field.get(stored)
      : parseInput({ ...input, text: shown }, entry, user).value;
  const display = (shown: string): string => {
    if (offer)
      return choicesOf(shown, offer)
        .map(({ label }) => label)
        .join(", ");
    const value = valueOf(shown);
    return value === undefined ? shown : displayValue(field.kind, value, user);
  };

  const common = { name, label: field.label, help: field.help, error: input.error };
  if (!input.editable) return compact({ ...common, input: field.input, text: display(text) });

  const value = field.kind.reading ? valueOf(text) : null;
  return compact({
    ...common,
    input: inputFor(input, offer),
    required: input.required,
    multiple: field.target?.multiple,
    text,
    seen: input.seen,
    touched: input.touched,
    reading: value == null ? undefined : field.kind.reading?.(value, user),
    choices: offer ? offer.matches?.choices : field.kind.choices,
    more: offer?.matches?.more,
    search: offer?.search,
    picked: offer && choicesOf(text, offer),
    conflict: input.inConflict
      ? { mine: display(text), theirs: display(input.current), replace: fingerprint(input.current, !stored) }
      : undefined,
  });
}

function inputFor({ field, text }: Input, offer?: Offer): string {
  if (offer) return offer.isComplete ? field.input : "picker";
  // A browser would drop the line breaks from a one-line input, and that would count as an edit.
  return text.includes("\n") && ["text", "email", "url", "tel"].includes(field.input)
    ? "textarea"
    : field.input;
}

function choicesOf(text: string, { known }: Offer): RecordChoice[] {
  return splitKeys(text).map((value) => known.get(value) ?? { value, label: "Not available" });
}

/** Leaves out what is absent or false, which counts when a page has thousands of fields. */
function compact(view: FieldView): FieldView {
  const entries = Object.entries(view).filter(([, value]) => value !== undefined && value !== false);
  return Object.fromEntries(entries) as unknown as FieldView;
}
