import { inSentence } from "../../wording";
import { draftOf, link } from "../../writes/draft";
import type { OptionalOptions, SectionOptions } from "../declaration";
import { readEntry } from "../read-submission";
import { relationFor, type Section, sectionBasics, type Site } from "../section";
import { threadLoader, type ThreadOptions } from "./thread";

export function newChildSection(
  site: Site,
  relationName: string,
  names: string[],
  { thread, ...options }: SectionOptions & OptionalOptions & { thread?: ThreadOptions } = {},
): Section {
  const { relation, model, opposite } = relationFor(
    site,
    relationName,
    "a one-to-many relation",
    ({ list, from }) => list && from.length > 0,
  );
  const basics = sectionBasics(site, model, names, options);
  const { label } = site.catalog.about(model);
  const loadThread = thread && threadLoader(site.catalog.schema, model, relation, thread);
  return {
    ...basics,
    message: options.message ?? ((): string => `${label} added.`),
    read(reading) {
      const draft = draftOf(model, null);
      link(draft, opposite, reading.owner);
      return [readEntry(reading, basics.fields, draft, !options.optional && !reading.owner.stored)];
    },
    async describe(context, { owner }) {
      const button = `Add ${inSentence(label)}`;
      return {
        button,
        thread: owner.stored && loadThread ? await loadThread(context, owner.stored) : undefined,
      };
    },
  };
}
