import { isHidden } from "../../engine/access/fields";
import { mayOpen } from "../../engine/access/rules";
import { uniquesInScope } from "../../engine/access/in-scope";
import type { Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import { withoutInvisible } from "../../engine/fields/pasted-text";
import { inSentence } from "../../engine/i18n/translatable";
import { translator } from "../../engine/i18n/translate";
import { keyOf } from "../../engine/model/keys";
import type { Row } from "../../engine/model/metadata";
import { nest, selectPaths } from "../../engine/model/paths";
import { type RecordChoice, toChoice } from "../../engine/records/choices";
import { searchedValue } from "../../engine/records/search";
import { findAfter } from "../../engine/lists/keyset";
import { listQuery } from "../../engine/lists/list-query";
import { withQuery } from "../../engine/lists/list-url";

export interface Findings {
  label: string;
  /** `label` as it is written inside a sentence. */
  nouns: string;
  records: RecordChoice[];
  /** The list with this search, if it has more than are shown. */
  moreHref?: string;
}

const SHOWN = 5;

/** The first matches in every list. */
export async function searchEverything(context: Context, text: string): Promise<Findings[]> {
  const resources = [...context.admin.resources.values()].filter(
    ({ search, model }) => search.length > 0 && mayOpen(context, model),
  );
  const findings = await Promise.all(resources.map((resource) => searchIn(context, resource, text)));
  return findings.filter(({ records }) => records.length > 0);
}

async function searchIn(context: Context, resource: Resource, text: string): Promise<Findings> {
  const { model, plural } = resource;
  const t = translator(context.user);
  const names = { label: t.text(plural), nouns: t.text(inSentence(plural)) };
  const searchParams = new URLSearchParams({ q: text });
  const { where, order, state } = await listQuery(context, resource, searchParams);
  if (state.search === "") return { ...names, records: [] };

  // A record whose number or other unique value was typed comes before those that only contain it.
  const exact = resource.search.flatMap<Row>((path) => {
    const isUnique =
      path.relations.length === 0 &&
      uniquesInScope(context, model).some((unique) => unique.join() === path.name);
    const value =
      isUnique && !isHidden(context, model, path.name)
        ? searchedValue(context, path, withoutInvisible(state.search).trim())
        : undefined;
    return value === undefined ? [] : nest(path, value);
  });
  const select = selectPaths(model.key, resource.title);
  const find = (condition: Row): Promise<Row[]> =>
    findAfter(context, model, { where: condition, select, order, after: null, take: SHOWN + 1 });
  const found = await Promise.all([
    exact.length > 0 ? find({ AND: [where, { OR: exact }] }) : [],
    find(where),
  ]);
  const rows = [...new Map(found.flat().map((row) => [keyOf(model, row), row])).values()];
  return {
    ...names,
    records: rows
      .slice(0, SHOWN)
      .map((row) => toChoice(context, { model, columns: model.key, multiple: false }, row)),
    moreHref: rows.length > SHOWN ? withQuery(resource.path, searchParams) : undefined,
  };
}
