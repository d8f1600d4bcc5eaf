import type { Catalog } from "../catalog";
import type { Declaration } from "../declaration";
import { checkField, checkFieldOptions } from "../fields/check-field";
import { compileField } from "../fields/field";
import { modelOf, named } from "../model/lookup";
import { ADD_ITS_PLUGIN, checkOptions, withAdded } from "../options/check-options";
import { OPTIONS } from "../options/options";
import { withErrorContext, Refusal } from "../refusal";

/** What every declaration is checked for, with or without pages. `first` is the first one of its model. */
export function checkDeclaration(catalog: Catalog, declaration: Declaration, first?: Declaration): void {
  const { model: name, ...options } = declaration;
  const model = modelOf(catalog.schema, name);
  const ofForms = withAdded(OPTIONS.resource, catalog.plugins, "formOptions");
  checkOptions(options, withAdded(ofForms, catalog.plugins, "resourceOptions"), ADD_ITS_PLUGIN);
  const misplaced = (["softDelete", "beforeDelete", "afterDelete"] as const).find(
    (option) => options[option],
  );
  if (declaration !== first && misplaced)
    throw new Refusal(`The first resource of ${name} decides its ${misplaced}. Move that there.`);
  if (declaration !== first && (options.access ?? options.readOnly))
    throw new Refusal(`The first resource of ${name} decides its access and readOnly. Move them there.`);
  if (declaration !== first && (options.create ?? options.delete) !== undefined)
    throw new Refusal(`The first resource of ${name} decides its create and delete. Move them there.`);
  for (const link of [...(options.listLinks ?? []), ...(options.recordLinks ?? [])])
    withErrorContext("a link", () => checkOptions(link, OPTIONS.link));
  const ofLists = withAdded(OPTIONS.list, catalog.plugins, "listOptions");
  if (options.list) withErrorContext("list", () => checkOptions(options.list, ofLists, ADD_ITS_PLUGIN));

  // Now, so that a wrong title is not blamed on a resource that merely refers to this one.
  const { fields } = catalog.about(model);
  for (const [field, given = {}] of Object.entries(options.fields ?? {})) {
    withErrorContext(`fields.${field}`, () => {
      checkFieldOptions(catalog, given);
      // Children have a label, but no input.
      const relation = named(model.relations, field);
      if (!relation || relation.holdsKey || relation.links)
        checkField(compileField(catalog.schema, model, field, { ...fields[field], ...given }));
    });
  }
}
