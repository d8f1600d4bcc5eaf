// Writes lib/resources: a declaration for each model, and the list of them all.
import pluralize from "pluralize";
import { relationOf } from "../../engine/model/lookup";
import type { Model, Relation, Schema } from "../../engine/model/metadata";
import { isOwnModel } from "../../engine/model/own-names";
import { looksSecret } from "../../engine/model/secrets";
import { capitalize, humanize, wordsOf } from "../../engine/wording";
import { softDeleteOf, titleFields } from "./field-roles";
import type { Files } from "./files";
import { camelCase, freeName } from "./names";
import { planForm } from "./plan-form";
import { planList } from "./plan-list";
import { call, formatSource, print, type Source, multilineObject } from "./print-source";

export interface Subject {
  schema: Schema;
  /** The models that get pages. */
  models: Model[];
  /** Where the declarations go, in the project. */
  folder: string;
  /** The names that no new resource may have. */
  takenNames: string[];
  /** Whether a record's page may list these children. Their resource needs a filter for that. */
  mayList?: (model: Model, relation: Relation) => boolean;
}

/** A declaration's name in URLs, which is also its file's, and the name that the file exports. */
export interface Named {
  model: Model;
  name: string;
  variable: string;
}

/** Staple's own pages in a project that `init` makes. */
export const TAKEN_NAMES = ["search", "account", "trash", "users", "log"];

/** The files and names of the declarations that are no model's, and the reserved words that can be plurals. */
const TAKEN_FILES = ["index", "roles"];
const TAKEN_VARIABLES = [
  ...TAKEN_FILES,
  "admin",
  "schema",
  "resource",
  "arguments",
  "extends",
  "implements",
  "class",
];

export function modelsWithPages({ models }: Schema): Model[] {
  return Object.values(models).filter(({ name, key }) => !isOwnModel(name) && key.length > 0);
}

export function nameResources(models: Model[], takenNames: string[], takenVariables: string[] = []): Named[] {
  const taken = new Set([...takenNames, ...TAKEN_FILES]);
  const variables = new Set([...TAKEN_VARIABLES, ...takenVariables]);
  return models.map((model) => {
    const usual = pluralize(wordsOf(model.name)).replaceAll(" ", "-");
    const name = freeName(taken.has(usual) ? `app-${usual}` : usual, taken);
    return { model, name, variable: freeName(camelCase(name), variables) };
  });
}

export function declareResource(subject: Subject, { model, name, variable }: Named): Promise<string> {
  const declaration = print(call("resource", model.name, optionsFor(subject, model, name)));
  return formatSource(`import { resource } from "staple";\n\nexport const ${variable} = ${declaration};`);
}

const ROLES = `/**
 * The label of each role besides "admin", which may do everything: \`{ viewer: "Viewer" }\`.
 * What a role may do is declared beside each resource: \`access: { viewer: { read: true } }\`.
 */
export const roles = {};

// This lets the compiler check the name of a role wherever one is used.
declare module "staple" {
  interface Register {
    roles: typeof roles;
  }
}
`;

/** A file for each model, the roles, and the index. */
export async function declareAll(subject: Subject, basePath?: string): Promise<Files> {
  const { folder, models, takenNames } = subject;
  const resources = nameResources(models, takenNames).sort((one, other) =>
    one.name.localeCompare(other.name, "en"),
  );
  const index = `import { createAdmin } from "staple";
import { previewPlugin } from "staple/plugins/preview";
import { schema } from "../generated/staple/schema";
${resources.map(({ name, variable }) => `import { ${variable} } from "./${name}";`).join("\n")}
import { roles } from "./roles";

export const admin = createAdmin({
  schema,
  roles,${basePath ? `\n  basePath: "${basePath}",` : ""}
  resources: [${resources.map(({ variable }) => variable).join()}],
  // A preview runs your hooks and rolls them back. A hook that calls another server must test for \`isDryRun\`.
  plugins: [previewPlugin()],
});
`;
  const files: Files = new Map();
  for (const each of resources) files.set(`${folder}/${each.name}.ts`, await declareResource(subject, each));
  return files.set(`${folder}/roles.ts`, ROLES).set(`${folder}/index.ts`, await formatSource(index));
}

function optionsFor({ schema, models, mayList }: Subject, model: Model, name: string): Source {
  const { form, related: children } = planForm(model, models);
  const related = children.filter((child) => mayList?.(model, relationOf(model, child)) ?? true);
  const title = titleFields(model);
  const secrets = Object.values(model.columns).filter((column) => looksSecret(model, column));
  // A table's name is often a plural already.
  const label = capitalize(pluralize.singular(wordsOf(model.name)));
  const hasSeveralSchemas = models.some((each) => each.schema !== model.schema);
  return multilineObject({
    name: name === pluralize(humanize(model.name)).toLowerCase().replaceAll(" ", "-") ? undefined : name,
    label: label === humanize(model.name) ? undefined : label,
    group: hasSeveralSchemas && model.schema ? humanize(model.schema) : undefined,
    readOnly: !model.may.update || undefined,
    title: title.length === 1 ? title[0] : title,
    softDelete: softDeleteOf(model),
    fields:
      secrets.length > 0
        ? Object.fromEntries(secrets.map((column) => [column.name, { secret: true }]))
        : undefined,
    list: planList(schema, model),
    form,
    related: related.length > 0 ? related : undefined,
  });
}
