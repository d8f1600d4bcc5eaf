// A save and its history must be one transaction, and so go through one Prisma client. A host's schema lacks
// Staple's models. So Staple generates a client of its own, from a copy of that schema with its models added.
import { writeFile } from "node:fs/promises";
import path from "node:path";
import type { SchemaFile } from "../../database/migrations/read-schema";
import { adoptSources } from "../init/adopt-schema";
import { readStapleModels, STAPLE_MODELS } from "../init/staple-models";
import { packageRoot } from "../project";
import { generateFrom, generatorBlock, OWN_PROVIDER } from "./run-generators";

export async function generateForHost(
  sources: SchemaFile[],
  output: string,
  defaultSchema: string,
): Promise<void> {
  const generators = [
    generatorBlock("client", {
      provider: "prisma-client",
      output: path.join(output, "prisma"),
      moduleFormat: "esm",
      importFileExtension: "",
    }),
    generatorBlock("staple", { provider: OWN_PROVIDER, output, task: "host" }),
  ];
  const merged = { path: "schema.prisma", content: sources.map(({ content }) => content).join("\n") };
  const { files } = adoptSources([merged], merged.path, defaultSchema, generators);
  files.set(STAPLE_MODELS, readStapleModels(packageRoot));
  await generateFrom(files, () => writeFile(path.join(output, ".gitignore"), "*\n"));
}
