// Writes lib/resources: a declaration for each model, and the list of them all.
import pluralize from "pluralize";
import type { Model, Schema } from "../../engine/model/metadata";
import { capitalize, humanize } from "../../engine/wording";
import { looksSecret, titleFields, wordsOf } from "./field-roles";
import type { Files } from "./files";
import { camelCase, freeName } from "./names";
import { planForm } from "./plan-form";
import { planList } from "./plan-list";
import { call, print, type Source, tall } from "./print-source";

export interface Subject {
  schema: Schema;
  /** The models that get pages. */
  models: Model[];
  /** The addresses below /admin that are Staple's own. */
  takenNames: string[];
}

/** The files and names of lib/resources that are no model's, and the reserved words that can be plurals. */
const TAKEN_FILES = ["index", "roles", "users", "log"];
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

export function declareResources(subject: Subject): Files {
  const taken = new Set([...subject.takenNames, ...TAKEN_FILES]);
  const variables = new Set(TAKEN_VARIABLES);
  const resources = subject.models.map((model) => {
    const usual = pluralize(wordsOf(model.name)).replaceAll(" ", "-");
    const name = freeName(taken.has(usual) ? `app-${usual}` : usual, taken);
    return { model, name, variable: freeName(camelCase(name), variables) };
  });

  const files: Files = new Map();
  for (const { model, name, variable } of resources) {
    const declaration = print(call("resource", model.name, optionsFor(subject, model, name)));
    files.set(
      `lib/resources/${name}.ts`,
      `import { resource } from "../engine";\n\nexport const ${variable} = ${declaration};\n`,
    );
  }
  const sorted = resources.toSorted((one, other) => one.name.localeCompare(other.name, "en"));
  const listed = [...sorted.map(({ variable }) => variable), "users", "log", "...userParts"];
  const options = print(
    listed.map((name) => () => name),
    "  ",
    "  resources: ".length,
  );
  files.set(
    "lib/resources/index.ts",
    `import { createAdmin } from "../engine";
import { schema } from "../generated/staple/schema";
${sorted.map(({ name, variable }) => `import { ${variable} } from "./${name}";`).join("\n")}
import { log } from "./log";
import { roles } from "./roles";
import { userParts, users } from "./users";

export const admin = createAdmin({
  schema,
  roles,
  resources: ${options},
});
`,
  );
  return files;
}

function optionsFor({ schema, models }: Subject, model: Model, name: string): Source {
  const { form, related } = planForm(model, models);
  const title = titleFields(model);
  const secrets = Object.values(model.columns).filter((column) => looksSecret(model, column));
  // A table's name is often a plural already.
  const label = capitalize(pluralize.singular(wordsOf(model.name)));
  const hasSeveralSchemas = models.some((each) => each.schema !== model.schema);
  return tall({
    name: name === pluralize(humanize(model.name)).toLowerCase().replaceAll(" ", "-") ? undefined : name,
    label: label === humanize(model.name) ? undefined : label,
    group: hasSeveralSchemas && model.schema ? humanize(model.schema) : undefined,
    readOnly: !model.may.update || undefined,
    title: title.length === 1 ? title[0] : title,
    fields:
      secrets.length > 0
        ? Object.fromEntries(secrets.map((column) => [column.name, { secret: true }]))
        : undefined,
    list: planList(schema, model),
    form,
    related: related.length > 0 ? related : undefined,
  });
}
