import { whereAllowed } from "../../access/rules";
import type { Context } from "../../context";
import type { Target } from "../../fields/field";
import { translateChoice } from "../../fields/kind";
import { msg, type Translatable, verbatim } from "../../i18n/translatable";
import { decodeKey, decodeKeys, keyOf, whereAny, whereRelatedTo } from "../../model/keys";
import type { Relation, Row } from "../../model/metadata";
import { withSurvivors } from "../../records/by-key-or-lookup";
import { choicesFor, searchChoices } from "../../records/choices";
import { loadTree } from "../../records/tree";
import { type Filter, type Selection, valuesOf } from "./filter";

/** In a filter by user, this value means the current user. So one saved view serves everyone. */
const ME = "me";
const CHOICES_SHOWN = 20;

/** For a parent or for many-to-many peers: any of the ticked records, or in a tree any below them. */
export function relationFilter(
  name: string,
  label: Translatable,
  relation: Relation,
  target: Target,
): Filter {
  const { model, columns } = target;
  const own = model.name === "StapleUser" ? [{ value: ME, label: msg("Me") }] : [];
  const isOwn = (value: string): boolean => own.some((choice) => choice.value === value);
  const referencesIn = (values: string[]): Row[] => decodeKeys(model, values, columns);
  const valuesIn = async (selection: Selection, context: Context): Promise<string[]> =>
    columns.join() === model.key.join()
      ? withSurvivors(context, model, valuesOf(selection, name))
      : valuesOf(selection, name);
  const othersAmong = (values: string[], context: Context): ReturnType<typeof choicesFor> =>
    choicesFor(context, target, referencesIn(values.filter((value) => !isOwn(value))));

  return {
    name,
    label,
    parameters: [name],
    controls: { choices: own, searchable: true },
    accepts: (_, value) => isOwn(value) || decodeKey(model, value, columns) !== null,
    async where(selection, context) {
      const values = (await valuesIn(selection, context)).map((value) =>
        isOwn(value) ? String(context.user.id) : value,
      );
      const references = await withDescendants(context, target, referencesIn(values));
      // A match would reveal a record that the user may not read.
      const rule = whereAllowed(context, model, "read");
      if (relation.list)
        return { [relation.name]: { some: { AND: [whereAny(columns, references), rule ?? {}] } } };
      const refers = whereRelatedTo(relation, references);
      return rule ? { AND: [refers, { [relation.name]: { is: rule } }] } : refers;
    },
    async words(selection, context) {
      const values = await valuesIn(selection, context);
      const others = await othersAmong(values, context);
      const found = [...own, ...others.map((choice) => ({ ...choice, label: verbatim(choice.label) }))];
      return values.map(
        (value) => found.find((choice) => choice.value === value)?.label ?? msg("Not available"),
      );
    },
    async findChoices(selection, search, context) {
      const [chosen, matches] = await Promise.all([
        othersAmong(valuesOf(selection, name), context),
        searchChoices(context, target, search, CHOICES_SHOWN),
      ]);
      const unlisted = chosen.filter(
        ({ value }) => !matches.choices.some((choice) => choice.value === value),
      );
      return {
        choices: [
          ...own.map((choice) => translateChoice(choice, context.user)),
          ...unlisted,
          ...matches.choices,
        ],
        more: matches.more,
      };
    },
  };
}

async function withDescendants(context: Context, { model }: Target, references: Row[]): Promise<Row[]> {
  const about = context.admin.about(model);
  if (!about.tree) return references;
  const keys = new Set(references.map((row) => keyOf(model, row)));
  const nodes = [...(await loadTree(context, about, about.tree)).values()];
  return [
    ...references,
    ...nodes.filter(({ ancestors }) => ancestors.some(({ key }) => keys.has(key))).map(({ row }) => row),
  ];
}
