// A record that another's form changes or creates is saved through its own form, so that its rules and hooks hold.
import type { Admin } from "../../engine/admin";
import type { Form } from "../../engine/forms/form";
import { join } from "../../engine/forms/names";
import { ownSection } from "../../engine/forms/sections/own";
import type { Model } from "../../engine/model/metadata";

const EXTRA_SECTION = "_related";

/** The input with which a form edits this field of its own record. */
export function inputFor({ sections }: Form<unknown>, name: string): string | undefined {
  for (const section of sections) {
    // The picker of a section that picks or creates has a name of its own.
    const field = section.ownerFields?.find((each) => (section.relation ?? each).name === name);
    if (field) return join(section.name, field.name);
  }
  return undefined;
}

/** The form of the model's resource, if it has one, with a further section for any of these fields that it lacks. */
export function formWithFields(admin: Admin, model: Model, names: string[]): Form {
  const blank = { name: model.name, model, prefix: true, sections: [], unfilled: [] };
  const form = admin.resourceOf(model)?.form ?? blank;
  const missing = names.filter((name) => !inputFor(form, name));
  if (missing.length === 0) return form;
  const extra = ownSection({ catalog: admin, name: EXTRA_SECTION, owner: model, nest: () => [] }, missing);
  return { ...form, sections: [...form.sections, extra] };
}
