import { readable } from "../../../engine/access/readable";
import type { Resource } from "../../../engine/admin";
import type { Context } from "../../../engine/context";
import { inSentence, listOf, msg, type Phrase } from "../../../engine/i18n/translatable";
import { translator } from "../../../engine/i18n/translate";
import { keyOf } from "../../../engine/model/keys";
import type { Row } from "../../../engine/model/metadata";
import { resolvePath, selectPaths } from "../../../engine/model/paths";
import { choicesFor } from "../../../engine/records/choices";
import { displayPath } from "../../../engine/records/titles";
import { NotFound } from "../../../engine/refusal";
import { shorten } from "../../../engine/wording";
import { authorizeMerge } from "../merge";
import { comparisonFor, type Likeness, LIKENESSES } from "./comparison";
import { findSets, SETS_ON_PAGE } from "./find-sets";

export interface SetView {
  /** Why they match, as in "Same email and name". */
  reason: string;
  /** It can be larger than the number of records that are shown. */
  size: number;
  records: { key: string; title: string; details: { text: string; isMatch: boolean }[] }[];
}

export interface DuplicatesView {
  /** Says what is compared. */
  help: string;
  sets: SetView[];
  total: number;
  page: number;
  pages: number;
}

const LONGEST_SHOWN = 200;

export async function viewDuplicates(
  context: Context,
  resource: Resource,
  asked = 1,
): Promise<DuplicatesView> {
  authorizeMerge(context, resource);
  const comparison = comparisonFor(context, resource);
  if (!comparison) throw new NotFound(msg("There is no such page."));
  const { model } = resource;
  const t = translator(context.user);
  const { sets, total, page } = await findSets(context, resource, comparison, asked);

  const keys = sets.flatMap((set) => set.keys);
  const compared = LIKENESSES.flatMap((likeness) => comparison[likeness]);
  const paths = compared.map((name) => resolvePath(context.admin.schema, model, name));
  const [rows, choices] = await Promise.all([
    keys.length > 0
      ? readable(context, model).findByKeys(keys, selectPaths(model.key, [...paths, ...resource.title]))
      : [],
    choicesFor(context, { model, columns: model.key, multiple: false }, keys),
  ]);
  const rowOf = new Map(rows.map((row) => [keyOf(model, row), row]));
  const titleOf = new Map(choices.map(({ value, label }) => [value, label]));
  const [titlePath, ...otherPaths] = resource.title;
  const shown = [...paths, ...otherPaths.filter(({ name }) => !compared.includes(name))].filter(
    ({ name }) => titlePath?.title ?? name !== titlePath?.name,
  );

  const describeRecord = (key: Row, likenesses: Likeness[]): SetView["records"] => {
    const row = rowOf.get(keyOf(model, key));
    // It has been deleted just now.
    if (!row) return [];
    const details = shown.map((path) => ({
      text: shorten(displayPath(row, path, context.user), LONGEST_SHOWN),
      isMatch: likenesses.some((likeness) => comparison[likeness].includes(path.name)),
    }));
    const title = titleOf.get(keyOf(model, key)) ?? "";
    return [{ key: keyOf(model, key), title, details: details.filter(({ text }) => text !== "") }];
  };
  const labelsOf = (names: string[]): Phrase[] => names.map((name) => inSentence(resource.labelOf(name)));
  const wordsFor = (likeness: Likeness): Phrase =>
    listOf(labelsOf(comparison[likeness]), likeness === "name" ? "and" : "or");
  const used = LIKENESSES.filter((likeness) => comparison[likeness].length > 0);
  const within = labelsOf(comparison.within);
  return {
    help: t(
      "These have the same {fields}. Letter case, accents, punctuation and the order of words make no difference.",
      {
        fields: listOf([listOf(used.map(wordsFor), "or"), ...within]),
      },
    ),
    sets: sets.map(({ likenesses, size, keys: own }) => ({
      reason: t("Same {fields}", { fields: listOf([...likenesses.map(wordsFor), ...within]) }),
      size,
      records: own.flatMap((key) => describeRecord(key, likenesses)),
    })),
    total,
    page,
    pages: Math.ceil(total / SETS_ON_PAGE),
  };
}
