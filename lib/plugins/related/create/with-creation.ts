import { isVisitor, may } from "../../../engine/access/rules";
import type { Reading, Section, SectionLocation } from "../../../engine/forms/form";
import { replacePick } from "../../../engine/forms/sections/replace-pick";
import { type Entry, isSectionChanged } from "../../../engine/forms/state";
import { inSentence } from "../../../engine/i18n/translatable";
import { translate } from "../../../engine/i18n/translate";
import { Refusal, withErrorContext } from "../../../engine/refusal";
import { newRecordsSection } from "./new-records-section";
import { checkNewRecords, writeNewRecords } from "./save-new-records";

/** Lets the section's fields that have `create` do so. */
export function withCreation(section: Section, location: SectionLocation): Section {
  const added = section.fields
    .filter(({ create }) => create)
    .map((field) => withErrorContext(`field "${field.name}"`, () => newRecordsSection(location, field)));
  const sections = [...section.sections, ...added];
  if (!createsRecords(sections)) return section;
  const taken = [...section.fields, ...section.sections, ...Object.values(section.model?.columns ?? {})];
  const clash = added.find(({ name }) => taken.some((other) => other.name === name));
  if (clash)
    throw new Refusal(`"create" needs the name "${clash.name}", which a field or section already has.`);

  return {
    ...section,
    sections,
    read(reading) {
      const read = section.read(reading);
      if (added.length === 0) return read;
      for (const entry of read.rows ? [...read.entries, read.rows.template] : read.entries)
        joinToPickers(reading, entry);
      return read;
    },
    // The core calls these two only for a form's outermost sections.
    async checkStored(context, state) {
      await section.checkStored?.(context, state);
      await checkNewRecords(context, state);
    },
    async writeOthers(context, state, when) {
      await section.writeOthers?.(context, state, when);
      if (when === "before") await writeNewRecords(context, state);
    },
  };
}

function createsRecords(sections: Section[]): boolean {
  return sections.some((section) => section.belowField !== undefined || createsRecords(section.sections));
}

/** Drops the sections for new records that the user cannot use, and lets each other stand in for its picker. */
function joinToPickers(reading: Reading, entry: Entry): void {
  entry.sections = entry.sections.filter((state) => {
    const { belowField } = state.section;
    if (belowField === undefined) return true;
    const picker = entry.inputs.find(({ field }) => field.name === belowField);
    const target = picker?.editable && picker.field.target;
    if (!picker || !target || isVisitor(reading) || !may(reading, target.model, "create")) return false;

    const noun = inSentence(reading.admin.about(target.model).label);
    state.view = { layout: "new-records", belowField, noun: translate(noun, reading.user) };
    if (!isSectionChanged(state)) return true;
    if (target.multiple) picker.required = false;
    else
      entry.inputs[entry.inputs.indexOf(picker)] = replacePick(
        { ...reading, path: entry.path },
        entry.draft,
        picker,
        noun,
      );
    // A section that removes its record once every input is empty does not know of the new one.
    if (entry.mayRemove === undefined) entry.draft.removed = false;
    return true;
  });
}
