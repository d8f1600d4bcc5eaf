import { type FieldKind, readingWith, Unreadable } from "../../engine/fields/kind";
import { isBlank } from "../../engine/fields/pasted-text";
import { textKind } from "../../engine/fields/text";
import { asLabel, labelled, msg, quoted } from "../../engine/i18n/translatable";
import { problemIn } from "../../engine/i18n/zod-messages";
import { type Filter, type FilterSite, valuesOf } from "../../engine/lists/filters/filter";
import { isStorable } from "../../engine/model/exact-text";
import type { Column } from "../../engine/model/metadata";
import { nest } from "../../engine/model/paths";
import { Refusal } from "../../engine/refusal";
import { joinTags, splitTags } from "./tag-text";

export const TAGS_FILTER = "tags";

/** The `kind` of a String[] column whose texts are short labels. */
export function tags(): FieldKind<string[]> {
  return tagsKind();
}

function tagsKind(column?: Column): FieldKind<string[]> {
  const item = column && textKind(column, "text");
  return {
    input: "tags",
    filter: TAGS_FILTER,
    look: "badges",
    describe: () => ({ look: "badges" }),
    blank: [],
    schema: (locale) =>
      readingWith((text) => {
        const list = [...new Set(splitTags(text))].filter((tag) => !isBlank(tag));
        for (const tag of list) {
          const error = item?.schema(locale).safeParse(tag).error;
          if (error) throw new Unreadable(labelled(quoted(tag), asLabel(problemIn(error))));
        }
        return list;
      }),
    format: joinTags,
    display: (list) => list.join(", "),
    forColumn(_, given) {
      if (given.type !== "String" || !given.list) throw new Refusal("tags() is for a String[] column.");
      return tagsKind(given);
    },
  };
}

/** Finds the records that have all of the tags that are given. */
export function tagsFilter({ name, label, path }: FilterSite): Filter {
  return {
    name,
    label,
    parameters: [name],
    controls: { choices: [], exact: true },
    accepts: (_, text) => isStorable(path.column, text) && splitTags(text).length > 0,
    where: (selection) => nest(path, { hasEvery: valuesOf(selection, name).flatMap(splitTags) }),
    words: (selection) => valuesOf(selection, name).map((value) => msg("exactly {value}", { value })),
  };
}
