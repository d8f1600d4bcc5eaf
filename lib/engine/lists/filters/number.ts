import { withoutInvisible } from "../../fields/pasted-text";
import { msg } from "../../i18n/translatable";
import { fromExactText } from "../../model/exact-text";
import { nest } from "../../model/paths";
import { type Filter, type FilterSite, rangeInWords, valuesOf } from "./filter";

export function numberFilter({ name, label, path }: FilterSite): Filter | undefined {
  if (!["Int", "BigInt", "Float", "Decimal"].includes(path.column.type)) return undefined;
  const valueOf = (text: string): unknown => fromExactText(path.column, withoutInvisible(text).trim());
  const operators: Record<string, string | undefined> = {
    [name]: "equals",
    [`${name}.from`]: "gte",
    [`${name}.to`]: "lte",
  };
  return {
    name,
    label,
    parameters: Object.keys(operators),
    controls: { choices: [], range: "number" },
    accepts: (_, value) => valueOf(value) !== undefined,
    where: (selection) => ({
      AND: selection.map(([parameter, value]) =>
        nest(path, { [operators[parameter] ?? ""]: valueOf(value) }),
      ),
    }),
    words: (selection) => [
      ...valuesOf(selection, name).map((value) => msg("exactly {value}", { value })),
      ...rangeInWords(selection, name, String),
    ],
  };
}
