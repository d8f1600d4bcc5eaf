import type { Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import { labelled, msg, quoted } from "../../engine/i18n/translatable";
import { translator } from "../../engine/i18n/translate";
import type { ListQuery } from "../../engine/lists/list-query";
import { subjectOf } from "../conditions/askable";
import { conditionIn } from "../conditions/extension";
import { sentenceOf } from "../conditions/sentence";
import { WHERE } from "../conditions/with-condition";

/** A list's search, each of its filters and its conditions in words, for a place that has no toolbar. */
export async function describeConditions(
  context: Context,
  resource: Resource,
  { list, state }: ListQuery,
): Promise<string[]> {
  const t = translator(context.user);
  const filters = list.filters.map(async (filter) => {
    const selection = state.filters[filter.name];
    if (!selection) return [];
    const words = await filter.words(selection, context);
    return t.text(labelled(filter.label, words.map(t.text).join(", ")));
  });
  const where = state.added[WHERE];
  return [
    ...(state.search ? [t.text(labelled(msg("Search"), quoted(state.search)))] : []),
    ...(await Promise.all(filters)).flat(),
    ...(where
      ? [t.text(await sentenceOf(context, await conditionIn(context, subjectOf(context, resource), where)))]
      : []),
  ];
}
