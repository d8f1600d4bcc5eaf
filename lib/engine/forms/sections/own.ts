import type { SectionOptions } from "../declaration";
import { readEntry } from "../read-submission";
import { type Section, sectionBasics, type Site } from "../section";

export function ownSection(site: Site, names: string[], options: SectionOptions = {}): Section {
  const basics = sectionBasics(site, site.owner, names, options);
  return {
    ...basics,
    ownerFields: basics.fields,
    read: (reading) => [readEntry(reading, basics.fields, reading.owner, !reading.owner.stored)],
    value: ({ owner }, recordOf) => recordOf(owner),
  };
}
