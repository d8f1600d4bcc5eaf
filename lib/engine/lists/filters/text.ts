import { withoutInvisible } from "../../fields/pasted-text";
import { quoted } from "../../i18n/translatable";
import { isStorable } from "../../model/exact-text";
import { nest } from "../../model/paths";
import { type Filter, type FilterSite, valuesOf } from "./filter";

/** The whole text. Parts of one are what the search is for. */
export function textFilter({ name, label, path }: FilterSite): Filter | undefined {
  if (path.column.type !== "String") return undefined;
  return {
    name,
    label,
    parameters: [name],
    controls: { choices: [], exact: true },
    accepts: (_, value) => isStorable(path.column, value),
    where: (selection) =>
      nest(path, { in: valuesOf(selection, name).flatMap((text) => [text, withoutInvisible(text).trim()]) }),
    words: (selection) => valuesOf(selection, name).map((text) => quoted(text)),
  };
}
