import { compileField } from "../../fields/field";
import { fromExactText } from "../../model/exact-text";
import { nest } from "../../model/paths";
import { anyOf, type Filter, type FilterSite } from "./filter";

/** For an enum or a Boolean. */
export function choiceFilter({ catalog, name, label, path }: FilterSite): Filter | undefined {
  const { model, column } = path;
  const { choices } = compileField(
    catalog.schema,
    model,
    column.name,
    catalog.about(model).fields[column.name],
  ).kind;
  return choices && anyOf(name, label, choices, (value) => nest(path, fromExactText(path.column, value)));
}
