import { useSyncExternalStore } from "react";
import { join } from "../../lib/engine/forms/names";
import type { EntryView, FieldView } from "../../lib/engine/forms/view";
import { textOfField } from "./typed-text";

/** The text of each field of a record or a row, by the field's name. */
export type FieldValues = Record<string, string | undefined>;

type TextOf = (field: FieldView) => string;

function subscribe(onInput: () => void): () => void {
  window.addEventListener("input", onInput);
  return () => window.removeEventListener("input", onInput);
}

/** Gives the text that one of these fields holds now, and renders again when one is edited. */
export function useTypedTexts(fields: FieldView[]): TextOf {
  // A string, so that React skips the render when nothing has changed.
  const typed = useSyncExternalStore(
    subscribe,
    () => JSON.stringify(Object.fromEntries(fields.map((field) => [field.name, textInPage(field)]))),
    () => "{}",
  );
  const texts = JSON.parse(typed) as FieldValues;
  return ({ name, text }) => texts[name] ?? text;
}

export function valuesOf({ path, fields }: EntryView, textOf: TextOf): FieldValues {
  const start = join(path, "").length;
  return Object.fromEntries(fields.map((field) => [field.name.slice(start), textOf(field)]));
}

/** Undefined if it has no input. */
export function textInPage(field: FieldView): string | undefined {
  const element = document.getElementById(field.name)?.closest("[data-field]");
  return element ? textOfField(element, field) : undefined;
}
