import { draftOf } from "../../drafts/draft";
import type { DeclaredOptions } from "../declaration";
import { type FieldItem, sectionBasics } from "../declare/section";
import type { Section, Site } from "../form";
import { readEntry } from "../read/read-submission";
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
