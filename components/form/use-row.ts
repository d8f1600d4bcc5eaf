"use client";

import { flushSync } from "react-dom";
import { join } from "../../lib/engine/forms/names";
import type { EntryView, FieldView, SectionView } from "../../lib/engine/forms/view";
import { useFormServices } from "./form-context";
import { type FieldValues, textInPage, useTypedTexts, valuesOf } from "./form-values";
import { useSections } from "./sections-context";

export interface FormRow {
  /** What each field of the row holds now, as text. */
  values: FieldValues;
  /** Fills in a field of the row as if the user had. It does nothing to one that they cannot change. */
  setValue: (name: string, text: string) => void;
}

/** For an input of your own: the row that its field is in, or outside rows its section. */
export function useRow({ name }: Pick<FieldView, "name">): FormRow {
  const { ask, editSection } = useFormServices();
  const { section, entry } = findRow(useSections().sections, name) ?? {};
  const textOf = useTypedTexts(entry?.fields ?? []);

  /** Inputs keep their own values, so this replaces the input. */
  function replace(input: string, change: (field: FieldView) => Partial<FieldView>): void {
    const changeField = (field: FieldView): FieldView =>
      field.name === input ? { ...field, ...change(field), revision: (field.revision ?? 0) + 1 } : field;
    editSection(section?.path ?? "", (shown) => {
      if (shown.name !== section?.name) return shown;
      const entries = shown.entries.map((each) =>
        each.path === entry?.path ? { ...each, fields: each.fields.map(changeField) } : each,
      );
      return { ...shown, entries, unsaved: true };
    });
  }

  async function fillIn(field: FieldView, text: string): Promise<void> {
    // The event that led here must end first, since it may be moving the focus to this input.
    await new Promise((resolve) => setTimeout(resolve));
    const picked = field.picked && (text ? [{ value: text, label: "…" }] : []);
    flushSync(() => replace(field.name, () => ({ text, picked, touched: true, error: undefined })));
    const input = document.getElementById(field.name);
    input?.dispatchEvent(new Event("input", { bubbles: true }));
    // The user has just come to it, so typing should replace the text.
    if (input instanceof HTMLInputElement && input === document.activeElement) input.select();
    if (!picked?.length) return;
    // Only the server knows the title of a picked record.
    const answer = await ask(field.name);
    if (answer?.text === text && textInPage(field) === text) replace(field.name, () => answer);
  }

  return {
    values: entry ? valuesOf(entry, textOf) : {},
    setValue(other, text) {
      const field = entry?.fields.find((each) => each.name === join(entry.path, other));
      if (field?.seen !== undefined && textInPage(field) !== text) void fillIn(field, text);
    },
  };
}

/** It follows the name's path, since a form can have thousands of rows that each ask. */
function findRow(
  sections: SectionView[],
  name: string,
): { section: SectionView; entry: EntryView } | undefined {
  for (const section of sections) {
    for (const entry of section.entries) {
      if (!name.startsWith(entry.path)) continue;
      if (entry.fields.some((field) => field.name === name)) return { section, entry };
      const inner = findRow(entry.sections ?? [], name);
      if (inner) return inner;
    }
  }
  return undefined;
}
