import type { SectionOptions } from "../declare/declaration";
import { type FieldItem, ownerOf, type Section, sectionBasics, type Site } from "../declare/section";
import { readEntry } from "../read/read-submission";

export function ownSection(site: Site, items: FieldItem[], options: SectionOptions = {}): Section {
  const basics = sectionBasics(site, ownerOf(site), items, options);
  return {
    ...basics,
    ownerFields: basics.fields,
    read: (reading) => ({ entries: [readEntry(reading, reading.owner, { needed: !reading.owner.stored })] }),
    value: ({ owner }, recordOf) => recordOf(owner),
  };
}
