import { existsSync } from "node:fs";
import path from "node:path";
import { generate } from "../../lib/cli/generate";
import { root } from "../../lib/cli/project";

/** The Prisma schema that only tests use. */
export const fixtureSchema = path.join(root, "test/fixtures/schema.prisma");

/** Brings the generated code of both schemas up to date. */
export async function generateClients(): Promise<void> {
  await generate();
  if (existsSync(fixtureSchema)) await generate(fixtureSchema, "test/fixtures/generated");
}
