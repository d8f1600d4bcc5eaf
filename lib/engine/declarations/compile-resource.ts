import type { Resource } from "../admin";
import type { ModelConfig, Catalog } from "../catalog";
import type { Declaration } from "../declaration";
import { compileForm, defaultSections } from "../forms/declare/compile-form";
import { untranslated } from "../i18n/translate";
import { drawingOf } from "../icons";
import { compileList } from "../lists/compile-list";
import { columnOf, modelOf } from "../model/lookup";
import type { Model } from "../model/metadata";
import { Refusal } from "../refusal";
import { withNextBasePath } from "../urls";
import { unfilledOwnFields } from "./unfilled-fields";

/** The pages of Staple's own that are beside the resources. */
export function reservedNames({ hasBasePath }: { hasBasePath: boolean }): string[] {
  return ["search", "account", "trash", ...(hasBasePath ? ["api", "sign-in", "setup", "join"] : [])];
}

export function compileResource(
  catalog: Catalog,
  declaration: Declaration,
  describe: (model: Model, declared?: Declaration) => ModelConfig,
): Resource {
  const model = modelOf(catalog.schema, declaration.model);
  const about = describe(model, declaration);
  const name = declaration.name ?? untranslated(describe(model).plural).toLowerCase().replaceAll(" ", "-");
  if (!/^[\p{L}\d][\p{L}\p{M}\d_-]*$/u.test(name)) {
    throw new Refusal(`"${name}" cannot be part of an address. Use letters, digits and dashes.`);
  }
  const path = `${catalog.urls.home}/${encodeURIComponent(name)}`;
  if (reservedNames({ hasBasePath: catalog.urls.home === catalog.urls.root }).includes(name))
    throw new Refusal(`${path} is a page of Staple's own. Give the resource another name.`);
  const form = compileForm(catalog, model, {
    ...declaration,
    name,
    form: declaration.form ?? defaultSections(about),
  });
  form.unfilled = unfilledOwnFields(catalog, model, form);
  const lookup = declaration.lookup === undefined ? undefined : columnOf(model, declaration.lookup);
  if (lookup && !model.uniques.some((unique) => unique.join() === lookup.name))
    throw new Refusal(`"${lookup.name}" cannot be a lookup, because it is not unique. Make it @unique.`);
  return {
    ...about,
    name,
    declaration,
    group: declaration.group,
    drawing: drawingOf(declaration.icon ?? "table"),
    listLinks: (declaration.listLinks ?? []).map((link) => ({ ...link, href: withNextBasePath(link.href) })),
    recordLinks: declaration.recordLinks ?? [],
    path,
    lookup,
    form,
    list: compileList(catalog, about, form, declaration),
  };
}
