import type { About } from "../about";
import type { Catalog } from "../admin";
import { kindOf } from "../fields/kinds";
import type { Model } from "../model/metadata";
import { Refusal } from "../refusal";
import type { FormDeclaration, FormOptions, Sections } from "./declaration";
import type { Section } from "./section";
import { sectionBuilder } from "./section-builder";

export interface Form extends FormOptions<Sections> {
  name: string;
  /** The model of the record that the sections belong to. */
  model: Model;
  sections: Section[];
}

// Their buttons, save_continue and save_another, mean something else.
const RESERVED_NAMES = ["continue", "another"];

export function compileForm(catalog: Catalog, model: Model, declaration: FormDeclaration): Form {
  const sections = Object.entries(declaration.form(sectionBuilder)).map(([name, section]) => {
    if (!/^\p{L}[\p{L}\d_]*$/u.test(name) || RESERVED_NAMES.includes(name)) {
      throw new Refusal(
        `A section cannot be called "${name}". Use a word other than "continue" or "another".`,
      );
    }
    return section.compile({ catalog, name, owner: model });
  });
  refuseRepeatedFields(sections);
  const { name, rule, beforeSave, afterSave, message } = declaration;
  return { name, model, sections, rule, beforeSave, afterSave, message };
}

/** Two inputs for one column would each claim the last word. */
function refuseRepeatedFields(sections: Section[]): void {
  const columns = sections.flatMap(({ ownerFields = [] }) =>
    ownerFields.filter(({ readOnly }) => readOnly !== true).flatMap((field) => field.columns),
  );
  const repeated = columns.find((name, index) => columns.indexOf(name) !== index);
  if (repeated) throw new Refusal(`The form edits "${repeated}" twice. Remove one, or make it readOnly.`);
}

/** One section, named after the model, with everything that a person can fill in. */
export function defaultSections({ model, label }: About): FormDeclaration["form"] {
  const parents = Object.values(model.relations).filter(({ holdsKey }) => holdsKey);
  const names = Object.values(model.columns).flatMap((column) => {
    const parent = parents.find(({ from }) => from.includes(column.name));
    return parent?.name ?? (column.generated || !kindOf(column) ? [] : column.name);
  });
  const name = model.name.charAt(0).toLowerCase() + model.name.slice(1);
  return (section) => ({ [name]: section.own([...new Set(names)] as never[], { label }) });
}
