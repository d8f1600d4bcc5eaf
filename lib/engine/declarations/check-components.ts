import type { Admin } from "../admin";
import { BUILT_IN_INPUTS } from "../fields/check-field";
import type { Section } from "../forms/form";
import { withErrorContext, Refusal } from "../refusal";

interface CustomNames {
  inputs: string[];
  cells: string[];
}

/** Refuses an `input` or a `cell` that is neither built in nor among the application's own. */
export function checkComponents({ resources, plugins }: Admin, own: CustomNames): void {
  const inputs = [...BUILT_IN_INPUTS, ...plugins.flatMap((plugin) => plugin.inputs ?? []), ...own.inputs];
  for (const { model, form, list } of resources.values()) {
    withErrorContext(`resource("${model.name}")`, () => {
      for (const { name, input } of form.sections.flatMap(allFields))
        checkComponent(`field "${name}"`, "input", input, inputs);
      for (const { name, cell } of list.columns)
        if (cell) checkComponent(`column "${name}"`, "cell", cell, own.cells);
    });
  }
}

function allFields({ fields, sections }: Section): Section["fields"] {
  return [...fields, ...sections.flatMap(allFields)];
}

function checkComponent(place: string, what: "input" | "cell", name: string, known: string[]): void {
  if (known.includes(name)) return;
  const others = known.length > 0 ? `, or use one of: ${known.join(", ")}` : "";
  withErrorContext(place, () => {
    throw new Refusal(`There is no ${what} "${name}". List it in components/custom/${what}s.ts${others}.`);
  });
}
