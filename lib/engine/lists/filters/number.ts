import { withoutInvisible } from "../../fields/pasted-text";
import { fromExactText } from "../../model/exact-text";
import { nest } from "../../model/paths";
import type { Filter, FilterSite } from "./filter";

export function numberFilter({ name, label, path }: FilterSite): Filter | undefined {
  if (!["Int", "BigInt", "Float", "Decimal"].includes(path.column.type)) return undefined;
  const valueOf = (text: string): unknown => fromExactText(path.column, withoutInvisible(text).trim());
  const bounds: Record<string, { operator: string; word: string } | undefined> = {
    [name]: { operator: "equals", word: "exactly" },
    [`${name}.from`]: { operator: "gte", word: "from" },
    [`${name}.to`]: { operator: "lte", word: "to" },
  };
  return {
    name,
    label,
    parameters: Object.keys(bounds),
    controls: { choices: [], range: "number" },
    accepts: (_, value) => valueOf(value) !== undefined,
    where: (selection) => ({
      AND: selection.map(([parameter, value]) =>
        nest(path, { [bounds[parameter]?.operator ?? ""]: valueOf(value) }),
      ),
    }),
    words: (selection) => [
      selection.map(([parameter, value]) => `${bounds[parameter]?.word} ${value}`).join(" "),
    ],
  };
}
