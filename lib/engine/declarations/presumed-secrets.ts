// A column that looks like a secret is hidden until a declaration mentions it. So one that is added to the
// schema later does not show up in an export by itself.
import type { Admin, Resource } from "../admin";
import type { Declaration } from "../declaration";
import type { Section } from "../forms/form";
import type { Model } from "../model/metadata";
import { isOwnModel } from "../model/own-names";
import type { Path } from "../model/paths";
import { looksSecret } from "../model/secrets";

/** As "Model.field". */
export function findPresumedSecrets(admin: Admin): string[] {
  const mentioned = new Set([...admin.resources.values()].flatMap(mentionedBy));
  return Object.values(admin.schema.models)
    .filter(({ name }) => !isOwnModel(name))
    .flatMap((model) => {
      const declarations = admin.declarations.filter((each) => each.model === model.name);
      const isDeclared = (name: string): boolean =>
        mentioned.has(`${model.name}.${name}`) ||
        declarations.some(
          ({ fields, title }) => fields?.[name]?.secret !== undefined || [title].flat().includes(name),
        );
      return Object.values(model.columns)
        .filter((column) => looksSecret(model, column) && !isDeclared(column.name))
        .map(({ name }) => `${model.name}.${name}`);
    });
}

/** Defaults do not count: only what the developer wrote. */
function mentionedBy({ declaration, model, form, list, search, lookup }: Resource): string[] {
  const paths: (Path | undefined)[] = [
    ...(declaration.list?.columns ? list.columns.flatMap((column) => column.paths) : []),
    ...(declaration.list?.search ? search : []),
    ...list.filters.map(({ path }) => path),
  ];
  return [
    ...paths.flatMap((path) => (path ? `${path.model.name}.${path.column.name}` : [])),
    ...(declaration.form ? form.sections.flatMap(fieldsIn) : []),
    ...(lookup ? [`${model.name}.${lookup.name}`] : []),
  ];
}

function fieldsIn({ model, fields, sections }: Section): string[] {
  return [...fields.map(({ name }) => `${model?.name}.${name}`), ...sections.flatMap(fieldsIn)];
}

export function withSecrets(
  model: Model,
  secrets: string[],
  declared: Partial<Declaration>,
): Partial<Declaration> {
  const fields = { ...declared.fields };
  for (const name of Object.keys(model.columns).filter((each) => secrets.includes(`${model.name}.${each}`)))
    fields[name] = { ...fields[name], secret: true };
  return { ...declared, fields };
}

export function presumedSecretNotices({ presumedSecrets }: Admin): string[] {
  return presumedSecrets.map((secret) => {
    const [model, field] = secret.split(".");
    return (
      `${secret} looks like a secret, so it is hidden. In resource("${model}"), confirm that with ` +
      `fields: { ${field}: { secret: true } }, or show it with secret: false.`
    );
  });
}
