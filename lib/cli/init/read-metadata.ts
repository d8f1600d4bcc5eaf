import { rm } from "node:fs/promises";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Schema } from "../../engine/model/metadata";
import { runGenerators } from "../generate";

/** Has Prisma check a new project's schema, and describe it as the engine will see it. */
export async function readMetadata(project: string): Promise<Schema> {
  const output = path.join(project, "lib/generated");
  await runGenerators(path.join(project, "prisma/schema"));
  const generated = (await import(pathToFileURL(path.join(output, "staple/schema.ts")).href)) as {
    schema: Schema;
  };
  // It refers to this release's files. The project generates its own when it starts.
  await rm(output, { recursive: true });
  return generated.schema;
}
