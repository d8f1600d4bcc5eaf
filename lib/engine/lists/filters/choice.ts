import { kindOf } from "../../fields/kinds";
import { fromExactText } from "../../model/exact-text";
import { nest } from "../../model/paths";
import { anyOf, type Filter, type FilterSite } from "./filter";

/** For an enum or a Boolean. */
export function choiceFilter({ catalog, name, label, path }: FilterSite): Filter | undefined {
  const choices = (catalog.about(path.model).fields[path.column.name]?.kind ?? kindOf(path.column)).choices;
  return choices && anyOf(name, label, choices, (value) => nest(path, fromExactText(path.column, value)));
}
