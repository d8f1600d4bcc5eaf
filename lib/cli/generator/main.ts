// Staple's Prisma generator.
import { writeFile } from "node:fs/promises";
import path from "node:path";
import generatorHelper, { type GeneratorOptions } from "@prisma/generator-helper";
import { describeSchema } from "../../engine/model/describe-schema";
import { EDIT_MODEL } from "../../engine/model/own-names";
import { readStapleMigrations } from "../staple-migrations";
import { generateForHost } from "./generate-for-host";
import { writeMetadata } from "./write-metadata";

generatorHelper.generatorHandler({
  onManifest: () => ({ prettyName: "Staple", defaultOutput: "staple" }),
  onGenerate: generate,
});

async function generate({
  dmmf,
  datamodel,
  generator,
  otherGenerators,
  schemaPath,
}: GeneratorOptions): Promise<void> {
  const output = generator.output?.value ?? "staple";
  // Only Staple's own commands set `task`.
  const { task, defaultSchema = "public" } = generator.config;
  const schema = describeSchema(dmmf, datamodel);
  if (task === "describe")
    return writeFile(path.join(path.dirname(output), "schema.json"), JSON.stringify(schema));
  if (!schema.models[EDIT_MODEL])
    return generateForHost([{ path: schemaPath, content: datamodel }], output, String(defaultSchema));

  const client = otherGenerators.find(({ provider }) => provider.value === "prisma-client")?.output?.value;
  if (!client) throw new Error('Staple needs a "prisma-client" generator with an output folder.');
  await writeMetadata(schema, { output, client }, task === "host" ? await readStapleMigrations() : undefined);
}
