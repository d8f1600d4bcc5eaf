import { draftOf, link } from "../../drafts/draft";
import { asLabel, inSentence, type Message, msg } from "../../i18n/translatable";
import { translate } from "../../i18n/translate";
import type { DeclaredOptions } from "../declaration";
import { type FieldItem, relationFor, sectionBasics } from "../declare/section";
import type { Section, Site } from "../form";
import { readEntry } from "../read/read-submission";
import { threadLoader, type ThreadOptions } from "./thread";

export function newChildSection(
  site: Site,
  relationName: string,
  items: FieldItem[],
  { thread, ...options }: DeclaredOptions & { thread?: ThreadOptions } = {},
): Section {
  const { relation, model, opposite } = relationFor(site, relationName, "a one-to-many relation");
  const basics = sectionBasics(site, model, items, options);
  const { label } = site.catalog.about(model);
  const loadThread = thread && threadLoader(site.catalog.schema, model, relation, thread, basics.fields);
  return {
    ...basics,
    relation,
    message: options.message ?? ((): Message => msg("{label} added.", { label: asLabel(label) })),
    read(reading) {
      const draft = draftOf(model, null);
      link(draft, opposite, reading.owner);
      return { entries: [readEntry(reading, draft, { needed: !options.optional && !reading.owner.stored })] };
    },
    async describe(context, { owner }) {
      const button = translate(msg("Add {noun}", { noun: inSentence(label) }), context.user);
      return {
        button,
        thread: owner.stored && loadThread ? await loadThread(context, owner.stored) : undefined,
      };
    },
  };
}
