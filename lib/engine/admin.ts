import { type About, describeModel } from "./about";
import { compileForm, defaultSections, type Form } from "./forms/compile-form";
import { compileList, type List } from "./lists/compile-list";
import { modelOf } from "./model/lookup";
import type { Model, Schema } from "./model/metadata";
import { naming, Refusal } from "./refusal";
import type { Declaration, Icon, Link } from "./resource";

/** What compiling a declaration needs to know of the others. */
export interface Catalog {
  schema: Schema;
  about: (model: Model) => About;
}

export interface Resource extends About {
  name: string;
  group?: string;
  icon: Icon;
  links: Link[];
  path: string;
  form: Form;
  list: List;
}

export interface Admin extends Catalog {
  resources: Map<string, Resource>;
  /** The resource whose pages show a model's records, if any does. */
  resourceOf: (model: Model) => Resource | undefined;
}

/** Checks every declaration against the schema, once, and throws if one is wrong. */
export function createAdmin(options: { schema: Schema; resources: Declaration[] }): Admin {
  const { schema } = options;
  const known = new Map<Model, About>();
  const catalog: Catalog = {
    schema,
    about(model) {
      const declaration = options.resources.find((candidate) => candidate.model === model.name);
      const about = known.get(model) ?? describeModel(schema, model, declaration);
      known.set(model, about);
      return about;
    },
  };

  const resources = new Map<string, Resource>();
  for (const declaration of options.resources) {
    naming(`resource("${declaration.model}")`, () => {
      const resource = compileResource(catalog, declaration);
      if (resources.has(resource.name)) {
        throw new Refusal(
          `Another resource is called "${resource.name}". Give one of them a different name.`,
        );
      }
      resources.set(resource.name, resource);
    });
  }
  const all = [...resources.values()];
  return { ...catalog, resources, resourceOf: (model) => all.find((resource) => resource.model === model) };
}

function compileResource(catalog: Catalog, declaration: Declaration): Resource {
  const model = modelOf(catalog.schema, declaration.model);
  const about = describeModel(catalog.schema, model, declaration);
  const name =
    declaration.name ?? describeModel(catalog.schema, model).plural.toLowerCase().replaceAll(" ", "-");
  if (!/^[\p{L}\d][\p{L}\d_-]*$/u.test(name)) {
    throw new Refusal(`"${name}" cannot be part of an address. Use letters, digits and dashes.`);
  }
  const form = declaration.form ?? defaultSections(about);
  return {
    ...about,
    name,
    group: declaration.group,
    icon: declaration.icon ?? "table",
    links: declaration.links ?? [],
    path: `/admin/${encodeURIComponent(name)}`,
    form: compileForm(catalog, model, { ...declaration, name, form }),
    list: compileList(catalog, about, declaration.list),
  };
}
