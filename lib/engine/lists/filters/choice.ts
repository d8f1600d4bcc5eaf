import { kindOf } from "../../fields/kinds";
import { fromExactText } from "../../model/exact-text";
import { nest, type Path } from "../../model/paths";
import type { Filter } from "./filter";

/** For an enum or a Boolean: any of the ticked values. */
export function choiceFilter(path: Path, basics: Pick<Filter, "name" | "label">): Filter | undefined {
  const choices = kindOf(path.column)?.choices;
  if (!choices) return undefined;
  return {
    ...basics,
    parameters: [basics.name],
    accepts: (_, value) => choices.some((choice) => choice.value === value),
    where: (selection) => ({
      OR: selection.map(([, value]) => nest(path, fromExactText(path.column, value))),
    }),
    describe: () => ({ choices }),
  };
}
