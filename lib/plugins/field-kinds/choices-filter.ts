import { loadField } from "../../engine/fields/field";
import { displayValue, translateChoice } from "../../engine/fields/kind";
import { verbatim } from "../../engine/i18n/translatable";
import { type Filter, type FilterSite, valuesOf } from "../../engine/lists/filters/filter";
import { isStorable } from "../../engine/model/exact-text";
import { nest } from "../../engine/model/paths";

/** Each is counted with a query. */
const MOST_SHOWN = 20;

/** For choices that are loaded. It takes any text, so that a value which is no longer offered can still be found. */
export function choicesFilter({ name, label, path, field }: FilterSite): Filter {
  return {
    name,
    label,
    parameters: [name],
    controls: { choices: [], searchable: true },
    accepts: (_, value) => isStorable(path.column, value),
    where: (selection) => nest(path, { in: valuesOf(selection, name) }),
    async words(selection, context) {
      const { kind } = await loadField(context, field);
      return valuesOf(selection, name).map((value) => verbatim(displayValue(kind, value, context.user)));
    },
    async findChoices(selection, search, context) {
      const { kind } = await loadField(context, field);
      const all = (kind.choices ?? []).map((choice) => translateChoice(choice, context.user));
      const ticked = valuesOf(selection, name);
      const matches = all.filter((choice) =>
        choice.label.toLowerCase().includes(search.trim().toLowerCase()),
      );
      const shown = matches.slice(0, MOST_SHOWN);
      const others = ticked
        .filter((value) => !shown.some((choice) => choice.value === value))
        .map((value) => all.find((choice) => choice.value === value) ?? { value, label: value });
      return { choices: [...others, ...shown], more: matches.length > MOST_SHOWN };
    },
  };
}
