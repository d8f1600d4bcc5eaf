import type { Admin, Resource } from "../../../engine/admin";
import { compileForm } from "../../../engine/forms/declare/compile-form";
import type { Form, SectionLocation } from "../../../engine/forms/form";
import { msg } from "../../../engine/i18n/translatable";
import type { Relation } from "../../../engine/model/metadata";
import { attachSection } from "./attach-section";

/** The small form behind a related list's button "Attach". */
export function attachForm(admin: Admin, parent: Resource, { name }: Relation): Form {
  const compile = (location: SectionLocation): ReturnType<typeof attachSection> =>
    attachSection(location, name, { label: msg("Attach") }, true);
  return compileForm(admin, parent.model, {
    name: `${parent.name} attach ${name}`,
    // The record's own form is on the same page, and may have a section that is named after the relation.
    form: () => ({ [`attach_${name}`]: { compile } }),
    message: () => msg("Attached."),
  });
}
