import { decodeKey } from "../../model/keys";
import { modelOf } from "../../model/lookup";
import { draftOf } from "../../writes/draft";
import type { DeclaredOptions } from "../declaration";
import { refuseMissing } from "../load-records";
import { readEntry } from "../read-submission";
import { type FieldItem, type Section, sectionBasics, type Site } from "../section";

export function recordSection(
  site: Site,
  modelName: string,
  items: FieldItem[],
  options: DeclaredOptions = {},
): Section {
  const model = modelOf(site.catalog.schema, modelName);
  const basics = sectionBasics(site, model, items, options);
  return {
    ...basics,
    async loadShared({ context, subject, byKeys }) {
      const key = subject.records?.[site.name];
      if (key === undefined) return [];
      const wanted = decodeKey(model, key);
      const rows = wanted ? await byKeys(model, [wanted], { fields: basics.fields }) : [];
      return rows.length > 0 ? rows : refuseMissing(context, model);
    },
    read(reading) {
      const draft = draftOf(model, reading.shared[0] ?? null);
      return { entries: [readEntry(reading, draft, { needed: !options.optional && !draft.stored })] };
    },
  };
}
