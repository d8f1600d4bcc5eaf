// A form's records as a tree, including those that its user may not see. A total must not depend on who saves it.
import { type Draft, draftOf } from "../../engine/drafts/draft";
import type { Field } from "../../engine/fields/field";
import type { Section, Stored } from "../../engine/forms/form";
import type { Entry, FormState, Input, SectionState } from "../../engine/forms/state";
import { keyOf } from "../../engine/model/keys";
import type { Row } from "../../engine/model/metadata";

export interface FormField {
  field: Field;
  /** Absent if the user does not get this field. */
  shown?: { input: Input; entry: Entry; top: SectionState };
}

export interface FormRecord {
  draft: Draft;
  /** The user may not read it, so it is not on the page. */
  isUnseen: boolean;
  /** The outermost section around it. The form's own record is in none. */
  top?: SectionState;
  fields: Map<string, FormField>;
  sections: FormSection[];
}

export interface FormSection {
  section: Section;
  owner: FormRecord;
  state?: SectionState;
  /** The outermost section around it, which is what a button saves. */
  top?: SectionState;
  members: { record: FormRecord; entry?: Entry }[];
}

/** `all` holds the sections' records as an administrator loads them. Without it, the user has seen them all. */
export function outline(
  form: FormState,
  all?: Stored["sections"],
): { sections: FormSection[]; records: FormRecord[] } {
  const records = new Map<Draft, FormRecord>();

  const outermost: FormSection[] = [];

  function recordOf(draft: Draft, isUnseen = false): FormRecord {
    const record = records.get(draft) ?? {
      draft,
      isUnseen,

      fields: new Map(),
      sections: [],
    };
    records.set(draft, record);
    return record;
  }

  /** `stored` is the owner's row in `all`. */
  function addSections(
    owner: FormRecord,
    stored: Row | null,
    sections: Section[],
    states: SectionState[],
    outer?: SectionState,
  ): void {
    // The rows of a Json column are made as they are read, and are not among the declared sections.
    for (const section of new Set([...sections, ...states.map((state) => state.section)])) {
      const state = states.find((each) => each.section === section);
      const top = outer ?? state;
      const { model, relation, ownerFields = [] } = section;
      const isParent = relation !== undefined && ownerFields.length > 0;
      for (const field of ownerFields) owner.fields.set(isParent ? relation.name : field.name, { field });

      const loaded = (!isParent && stored && all?.get(section)?.byOwner.get(stored)) || [];
      const unseen = new Map(model ? loaded.map((row) => [keyOf(model, row), row]) : []);
      const members: FormSection["members"] = [];
      const add = (record: FormRecord, row: Row | null, entry?: Entry): void => {
        if (record !== owner) for (const field of section.fields) record.fields.set(field.name, { field });
        if (record !== owner) record.top = top;
        if (entry && top)
          for (const input of entry.inputs) {
            // A key of a Json column may be called like a column.
            const own = input.field.jsonPath && model ? input.name : input.field.name;
            const name = entry.isLink && relation ? relation.name : own;
            record.fields.set(name, { field: input.field, shown: { input, entry, top } });
          }
        addSections(record, row, section.sections, entry?.sections ?? [], top);
        if (!entry?.isLink) members.push({ record, entry });
      };
      for (const entry of state?.entries ?? []) {
        const key =
          model && entry.draft.stored && entry.draft !== owner.draft ? keyOf(model, entry.draft.stored) : "";
        add(recordOf(entry.draft), unseen.get(key) ?? null, entry);
        unseen.delete(key);
      }
      for (const row of unseen.values()) add(recordOf(draftOf(model, row), true), row);
      if (members.length === 0 && !section.isKeyed && !isParent)
        add(section.ownerFields ? owner : recordOf(draftOf(model, null), true), null);
      (sections === form.form.sections ? outermost : owner.sections).push({
        section,
        owner,
        state,
        top,
        members,
      });
    }
  }

  addSections(recordOf(form.root), form.root.stored, form.form.sections, form.sections);
  return { sections: outermost, records: [...records.values()] };
}
