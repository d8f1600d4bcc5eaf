// A Prisma generator. It writes the schema's metadata, and registers its types with the engine.
import { mkdir, writeFile } from "node:fs/promises";
import path from "node:path";
import generatorHelper, { type GeneratorOptions } from "@prisma/generator-helper";
import { describeSchema } from "./describe-schema";
import type { Model, Relation } from "./metadata";

generatorHelper.generatorHandler({
  onManifest: () => ({ prettyName: "Staple metadata", defaultOutput: "staple" }),
  onGenerate: writeMetadata,
});

async function writeMetadata({
  dmmf,
  datamodel,
  generator,
  otherGenerators,
}: GeneratorOptions): Promise<void> {
  const output = generator.output?.value;
  const client = otherGenerators.find(({ provider }) => provider.value === "prisma-client")?.output?.value;
  if (!output || !client) throw new Error('Staple needs a "prisma-client" generator with an output folder.');

  const importPath = (folder: string, file: string): string =>
    JSON.stringify(`./${path.relative(output, path.join(folder, file)).replaceAll(path.sep, "/")}`);
  const schema = describeSchema(dmmf, datamodel);
  const source = `// Generated from the Prisma schema. Do not edit.
import type * as Client from ${importPath(client, "client")};
import type { Schema } from ${importPath(import.meta.dirname, "metadata")};
import type {} from ${importPath(import.meta.dirname, "types")};

declare module ${importPath(import.meta.dirname, "types")} {
  interface Models {
${Object.values(schema.models).map(modelTypes).join("\n")}
  }
  interface Generated {
    transaction: Client.Prisma.TransactionClient;
  }
}

export const schema: Schema = ${JSON.stringify(schema, null, 2)};
`;
  await mkdir(output, { recursive: true });
  await writeFile(path.join(output, "schema.ts"), source);
}

function modelTypes(model: Model): string {
  const targets = (accept: (relation: Relation) => boolean): string => {
    const relations = Object.values(model.relations).filter(accept);
    return JSON.stringify(Object.fromEntries(relations.map((relation) => [relation.name, relation.model])));
  };
  return `    ${model.name}: {
      row: Client.${model.name};
      where: Client.Prisma.${model.name}WhereInput;
      parents: ${targets(({ holdsKey }) => holdsKey)};
      ones: ${targets(({ list }) => !list)};
      children: ${targets(({ list, from }) => list && from.length > 0)};
      peers: ${targets(({ from }) => from.length === 0)};
    };`;
}
