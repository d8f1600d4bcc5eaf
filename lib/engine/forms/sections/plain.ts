import { draftOf } from "../../writes/draft";
import type { DeclaredOptions } from "../declaration";
import { readEntry } from "../read-submission";
import { type FieldItem, type Section, sectionBasics, type Site } from "../section";
import { type RowSetDeclaration, rowSetSection } from "./row-set";

export function plainSection(site: Site, items: FieldItem[], options: DeclaredOptions = {}): Section {
  return {
    ...sectionBasics(site, null, items, options),
    read: (reading) => ({
      entries: [readEntry(reading, draftOf(null, null), { needed: !options.optional })],
    }),
  };
}

export function plainRowsSection(site: Site, items: FieldItem[], options: RowSetDeclaration = {}): Section {
  return rowSetSection(site, null, items, options, { rowsOf: () => [] });
}
