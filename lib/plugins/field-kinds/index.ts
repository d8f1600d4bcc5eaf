// The entry point "staple/plugins/field-kinds": choices, money, percentages, tags and colours.
import type { Plugin } from "../../engine/plugin";
import { amountFilter } from "./amount-filter";
import { AMOUNT_FILTER } from "./amount-kind";
import { checkDeclarations } from "./check-declarations";
import { CHOICES_FILTER } from "./choices";
import { choicesFilter } from "./choices-filter";
import { prepareForms } from "./prepare-forms";
import { TAGS_FILTER, tagsFilter } from "./tags";

export { choices } from "./choices";
export { colour } from "./colour";
export { money } from "./money";
export { percent } from "./percent";
export { tags } from "./tags";

export function fieldKindsPlugin(): Plugin {
  return {
    name: "field-kinds",
    inputs: ["radio", "tags", "colour"],
    filters: { [AMOUNT_FILTER]: amountFilter, [CHOICES_FILTER]: choicesFilter, [TAGS_FILTER]: tagsFilter },
    setUp: checkDeclarations,
    prepareForms,
    web: () => import("./web"),
  };
}
