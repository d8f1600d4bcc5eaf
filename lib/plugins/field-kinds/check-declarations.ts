import type { Admin } from "../../engine/admin";
import type { Field } from "../../engine/fields/field";
import type { Section } from "../../engine/forms/form";
import { Refusal, withErrorContext } from "../../engine/refusal";

export function checkDeclarations({ resources }: Admin): void {
  for (const { model, form } of resources.values())
    withErrorContext(`resource("${model.name}")`, () => checkSections(form.sections));
}

function checkSections(sections: Section[]): void {
  for (const section of sections) {
    for (const field of section.fields) {
      withErrorContext(`section "${section.name}", field "${field.name}"`, () => {
        if (section.ownerFields?.includes(field))
          checkCurrency(
            field,
            sections.filter((other) => other !== section),
          );
      });
    }
    checkSections(section.sections);
  }
}

/** Each section can be saved alone, which would turn 12.50 euros into 1,250 yen. */
function checkCurrency({ kind: { currencyColumn }, readOnly }: Field, others: Section[]): void {
  const apart = others.find(({ ownerFields = [] }) =>
    ownerFields.some((field) => field.name === currencyColumn && field.readOnly !== true),
  );
  if (apart && readOnly !== true)
    throw new Refusal(
      `Its currency is edited in the section "${apart.name}". Put both in one section, so that they are saved together.`,
    );
}
