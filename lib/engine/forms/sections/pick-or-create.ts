import { isVisitor, may } from "../../access/rules";
import { draftOf, link } from "../../drafts/draft";
import { compileField } from "../../fields/field";
import { inSentence, msg } from "../../i18n/translatable";
import { translate } from "../../i18n/translate";
import { Refusal } from "../../refusal";
import type { SectionOptions } from "../declaration";
import { type FieldItem, ownerOf, relationFor, sectionBasics } from "../declare/section";
import type { Section, SectionLocation } from "../form";
import { readEntry } from "../read/read-submission";
import { presentDrafts } from "../records-of";
import { type Entry, isEntryChanged } from "../state";
import { findExisting } from "./find-existing";
import { replacePick } from "./replace-pick";
import { summaryLoader, type SummaryOptions } from "./summary";

const PICKED = "id";

export function pickOrCreateSection(
  location: SectionLocation,
  relationName: string,
  items: FieldItem[],
  { summary, ...options }: SectionOptions & { summary?: SummaryOptions } = {},
): Section {
  const { catalog } = location;
  const owner = ownerOf(location);
  const { relation, model } = relationFor(location, relationName, "a relation that holds the key");
  if (items.includes(PICKED))
    throw new Refusal(`"${location.name}.${PICKED}" names the picked record, so it cannot be a field.`);

  const noun = inSentence(catalog.about(model).label);
  const basics = sectionBasics(location, model, items, options);
  const loadSummary = summary && summaryLoader(location, model, relation, summary);
  const picker = {
    ...compileField(catalog.schema, owner, relationName, catalog.about(owner).fields[relationName]),
    name: PICKED,
    label: msg("Existing {noun}", { noun }),
  };

  return {
    ...basics,
    relation,
    optional: !picker.required,
    ownerFields: [picker],
    // The picked record is only read, and locking it would make its children wait for each other.
    load: (loader, owners) =>
      loader.related(loader.purpose === "show" ? [] : owners, relation, { lock: false }),

    read(reading) {
      // A picker would show a visitor the records.
      if (isVisitor(reading)) {
        const creation = readEntry(reading, draftOf(model, null), { needed: picker.required });
        if (picker.required || isEntryChanged(creation)) link(reading.owner, relation, creation.draft);
        return { entries: [creation] };
      }
      const pick: Entry = {
        isLink: true,
        ...readEntry(reading, reading.owner, { fields: [picker], needed: !reading.owner.stored }),
      };
      const [input] = pick.inputs;
      // Do not say "existing" in the label if the user cannot create a record here.
      if (input && (!input.editable || !may(reading, model, "create")))
        input.field = { ...picker, label: basics.label };
      if (!input?.editable || !may(reading, model, "create")) return { entries: [pick] };

      const creation = readEntry(reading, draftOf(model, null));
      if (!isEntryChanged(creation)) {
        if (input.required && input.text === "")
          input.readError = translate(msg("Pick a {noun}, or enter a new one.", { noun }), reading.user);
        return { entries: [pick, creation] };
      }

      link(reading.owner, relation, creation.draft);
      pick.inputs = [replacePick(reading, reading.owner, input, noun)];
      return { entries: [pick, creation] };
    },

    value(state, recordOf) {
      const [created] = presentDrafts(state);
      if (created) return recordOf(created);
      const input = state.entries[0]?.inputs[0];
      const isRepicked = state.saving && input && (input.touched || !state.owner.stored);
      return (isRepicked ? input.picked?.[0] : state.stored[0]) ?? null;
    },

    describe: async (context, { entries, owner: { stored } }) => ({
      layout: entries.length > 1 ? "pick-or-create" : "fields",
      existing: await findExisting(context, entries),
      summary: stored && loadSummary ? await loadSummary(context, stored) : undefined,
    }),
  };
}
