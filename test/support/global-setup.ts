import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import type { TestProject } from "vitest/node";
import { withConnection } from "../../lib/database/connection";
import { startEmbedded } from "../../lib/database/embedded/server";
import { generateClients } from "./fixture-schema";

declare module "vitest" {
  interface ProvidedContext {
    postgresUrl: string;
  }
}

/** Starts one throw-away PostgreSQL for the whole run. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  await generateClients();
  const folder = await mkdtemp(path.join(tmpdir(), "staple-vitest-"));
  const server = await startEmbedded(folder);
  await withConnection(server.url, async (connection) => {
    // Nothing here outlives the run, so it need not wait for the disk.
    await connection.query("ALTER SYSTEM SET fsync = off");
    await connection.query("SELECT pg_reload_conf()");
  });
  project.provide("postgresUrl", server.url);

  return async () => {
    await server.stop();
    await rm(folder, { recursive: true });
  };
}
