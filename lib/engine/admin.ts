import { checkAccess } from "./access/declaration";
import { ADMINISTRATOR } from "./access/rules";
import type { Widget, WidgetDeclaration } from "./dashboard/widget";
import { type About, describeModel } from "./declarations/about";
import { checkDeclaration } from "./declarations/check-declaration";
import { withOwnDefaults } from "./declarations/own-models";
import { compileForm, defaultSections, type Form } from "./forms/declare/compile-form";
import { compileList, type List } from "./lists/compile-list";
import { columnOf, modelOf, relationOf } from "./model/lookup";
import type { Column, Model, Relation, Schema } from "./model/metadata";
import { checkOptions } from "./options/check-options";
import { OPTIONS } from "./options/options";
import { naming, Refusal } from "./refusal";
import { type Declaration, type Icon, isDeclaration, type Link } from "./resource";

/** What compiling a declaration needs to know of the others. */
export interface Catalog {
  schema: Schema;
  /** The label of each role. */
  roles: Record<string, string>;
  about: (model: Model) => About;
}

export interface Resource extends About {
  name: string;
  group?: string;
  icon: Icon;
  listLinks: Link[];
  recordLinks: Link[];
  path: string;
  declaration: Declaration;
  lookup?: Column;
  related: Relation[];
  form: Form;
  list: List;
}

export interface Admin extends Catalog {
  declarations: Declaration[];
  resources: Map<string, Resource>;
  widgets: Widget[];
  /** The resource whose pages show a model's records, if any does. */
  resourceOf: (model: Model) => Resource | undefined;
}

export interface AdminOptions {
  schema: Schema;
  resources: Declaration[];
  /** The label of each role besides "admin". */
  roles?: Record<string, string>;
  dashboard?: WidgetDeclaration[];
}

/** Checks every declaration against the schema, once, and throws if one is wrong. */
export function createAdmin(options: AdminOptions): Admin {
  naming("createAdmin", () => {
    checkOptions(options, OPTIONS.createAdmin);
    const index = options.resources.findIndex((declaration) => !isDeclaration(declaration));
    if (index >= 0)
      throw new Refusal(
        `Entry ${index + 1} of resources is not a resource(…). If it is an array, spread it.`,
      );
  });
  const { schema, resources: declarations } = options;
  const firstOf = (model: string): Declaration | undefined =>
    declarations.find((each) => each.model === model);
  const forEachDeclaration = (work: (declaration: Declaration) => void): void => {
    for (const declaration of declarations)
      naming(`resource("${declaration.model}")`, () => work(declaration));
  };
  const roles = { [ADMINISTRATOR]: "Administrator", ...options.roles };
  const known = new Map<Model, About>();
  const catalog: Catalog = {
    schema,
    roles,
    about(model) {
      const about =
        known.get(model) ?? describeModel(schema, model, withOwnDefaults(model, roles, firstOf(model.name)));
      known.set(model, about);
      return about;
    },
  };
  forEachDeclaration((declaration) => checkDeclaration(catalog, declaration, firstOf(declaration.model)));

  const resources = new Map<string, Resource>();
  forEachDeclaration((declaration) => {
    if (declaration.pages === false) return;
    const resource = compileResource(catalog, declaration);
    if (resources.has(resource.name))
      throw new Refusal(`Another resource is called "${resource.name}". Give one of them a different name.`);
    resources.set(resource.name, resource);
  });
  const all = [...resources.values()];
  const admin: Admin = {
    ...catalog,
    declarations,
    resources,
    widgets: [],
    resourceOf: (model) => all.find((resource) => resource.model === model),
  };
  for (const resource of all) checkRelated(resource, admin);
  forEachDeclaration((declaration) => checkAccess(admin, declaration));
  admin.widgets = naming("the dashboard", () => options.dashboard?.map((compile) => compile(admin)) ?? []);
  return admin;
}

// These addresses are Staple's own pages.
const RESERVED_NAMES = ["search", "account", "trash"];

function compileResource(catalog: Catalog, declaration: Declaration): Resource {
  const model = modelOf(catalog.schema, declaration.model);
  const describe = (declared?: Declaration): About =>
    describeModel(catalog.schema, model, withOwnDefaults(model, catalog.roles, declared));
  const about = describe(declaration);
  const name = declaration.name ?? describe().plural.toLowerCase().replaceAll(" ", "-");
  if (!/^[\p{L}\d][\p{L}\p{M}\d_-]*$/u.test(name)) {
    throw new Refusal(`"${name}" cannot be part of an address. Use letters, digits and dashes.`);
  }
  if (RESERVED_NAMES.includes(name))
    throw new Refusal(`/admin/${name} is a page of Staple's own. Give the resource another name.`);
  const form = compileForm(catalog, model, {
    ...declaration,
    name,
    form: declaration.form ?? defaultSections(about),
  });
  const lookup = declaration.lookup === undefined ? undefined : columnOf(model, declaration.lookup);
  if (lookup && !model.uniques.some((unique) => unique.join() === lookup.name))
    throw new Refusal(`"${lookup.name}" cannot be a lookup, because it is not unique. Make it @unique.`);
  return {
    ...about,
    name,
    declaration,
    group: declaration.group,
    icon: declaration.icon ?? "table",
    listLinks: declaration.listLinks ?? [],
    recordLinks: declaration.recordLinks ?? [],
    path: `/admin/${encodeURIComponent(name)}`,
    lookup,
    related: (declaration.related ?? []).map((relation) => relationOf(model, relation)),
    form,
    list: compileList(catalog, about, form, declaration.list),
  };
}

function checkRelated({ model, related }: Resource, admin: Pick<Admin, "schema" | "resourceOf">): void {
  for (const { name, model: target, opposite } of related) {
    if (
      admin
        .resourceOf(modelOf(admin.schema, target))
        ?.list.filters.some((filter) => filter.field === opposite)
    )
      continue;
    throw new Refusal(
      `In resource("${model.name}"): to list "${name}", ${target} needs a resource with the filter "${opposite}".`,
    );
  }
}
