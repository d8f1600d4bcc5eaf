import type { ModelConfig, Catalog } from "../../catalog";
import { limits } from "../../limits";
import { fieldOfColumn } from "../../model/lookup";
import type { Model } from "../../model/metadata";
import { checkAmong, checkOptions, isObject, withAdded } from "../../options/check-options";
import { FORM_OPTIONS, OPTIONS } from "../../options/options";
import { withErrorContext, Refusal } from "../../refusal";
import type { DeclaredOptions, FormDeclaration, OwnForm, RecordsOf, Sections } from "../declaration";
import type { Form, Section, SectionLocation } from "../form";
import { readButton } from "../read/intent";
import { type FreeSectionBuilder, sectionBuilder, type SectionBuilder } from "./section-builder";

export interface FreeFormOptions<S extends Sections> extends OwnForm<FreeSectionBuilder, S> {
  /** False names an input "title", not "bike.title". Rows keep their prefix. */
  prefix?: boolean;
}

/** Declares a form without a resource, for a page of your own. A mistake in the declaration throws at once. */
export function createForm<S extends Sections>(
  admin: Catalog,
  name: string,
  options: FreeFormOptions<S>,
): Form<RecordsOf<S>> {
  const declaration = { ...options, name } as FormDeclaration;
  return withErrorContext(`createForm("${name}")`, () => {
    checkOptions(options, withAdded(OPTIONS.createForm, admin.plugins, "formOptions"));
    return compileForm(admin, null, declaration) as Form<RecordsOf<S>>;
  });
}

export function compileForm(catalog: Catalog, model: Model | null, declaration: FormDeclaration): Form {
  const { name, prefix = true, steps } = declaration;
  const sections = compileSections(catalog, model, declaration.form, 1);
  refuseRepeatedFields(sections);
  const names = sections.map((section) => section.name);
  for (const each of Object.values(steps ?? {}).flat()) checkAmong("steps", each, names);
  if (!prefix) refuseClashingNames(sections);
  const known = withAdded(FORM_OPTIONS, catalog.plugins, "formOptions");
  const options = Object.entries(declaration).filter(([option]) => option in known && option !== "form");
  return { ...Object.fromEntries(options), name, model, prefix, sections, unfilled: [] };
}

function compileSections(
  catalog: Catalog,
  owner: Model | null,
  declare: DeclaredOptions["sections"],
  depth: number,
): Section[] {
  const declared = declare ? declare(sectionBuilder as never) : {};
  if (
    !isObject(declared) ||
    Object.values(declared).some((section) => !isObject(section) || !section.compile)
  )
    throw new Refusal('Return the sections by name, as in (section) => ({ main: section.own(["name"]) }).');
  return Object.entries(declared).map(([name, section]) => {
    if (!isSectionName(name)) {
      throw new Refusal(
        `A section cannot be called "${name}". Use a word other than "continue" or "another".`,
      );
    }
    if (depth > limits.nesting) {
      throw new Refusal(`"${name}" is nested ${depth} levels deep, and the limit is ${limits.nesting}.`);
    }
    const nest: SectionLocation["nest"] = (model, inner) => compileSections(catalog, model, inner, depth + 1);
    const location = { catalog, name, owner, nest };
    return withErrorContext(`section "${name}"`, () =>
      catalog.plugins.reduce(
        (made, plugin) => plugin.adaptSection?.(made, location) ?? made,
        section.compile(location),
      ),
    );
  });
}

/** A section's button is named save_<section>, and save_continue and save_another are taken. */
function isSectionName(name: string): boolean {
  return /^\p{L}[\p{L}\d_]*$/u.test(name) && readButton(`save_${name}`)?.section !== null;
}

function refuseClashingNames(sections: Section[]): void {
  const users = new Map<string, string>();
  for (const section of sections) {
    for (const { name } of section.isKeyed ? [section] : [...section.fields, ...section.sections]) {
      const other = readButton(name) ? "a save button" : users.get(name);
      if (other)
        throw new Refusal(
          `Without prefixes, "${name}" would name both ${other} and an input of "${section.name}".`,
        );
      users.set(name, `an input of "${section.name}"`);
    }
  }
}

/** A column may have only one input, or it would be unclear which value to save. */
function refuseRepeatedFields(sections: Section[]): void {
  const columns = sections.flatMap(({ ownerFields = [] }) =>
    ownerFields
      .filter(({ readOnly, columns: held }) => readOnly !== true && held.length === 1)
      .flatMap((field) => field.columns),
  );
  const repeated = columns.find((name, index) => columns.indexOf(name) !== index);
  if (repeated) throw new Refusal(`The form edits "${repeated}" twice. Remove one, or make it readOnly.`);
}

/** One section, named after the model, with everything that a person can fill in. */
export function defaultSections({ model, label, fields }: ModelConfig): FormDeclaration["form"] {
  const names = Object.values(model.columns).flatMap(({ name, generated }) => {
    const field = fieldOfColumn(model, name);
    return field === name && (generated || fields[name]?.secret) ? [] : field;
  });
  const word = model.name.charAt(0).toLowerCase() + model.name.slice(1);
  const name = isSectionName(word) ? word : "record";
  return (section: SectionBuilder<never>) => ({
    [name]: section.own([...new Set(names)] as never[], { label }),
  });
}
