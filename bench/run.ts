// `npm run bench`. docs/operations/performance.md has the method.
import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync } from "node:fs";
import { cpus } from "node:os";
import { fail } from "../bin/bootstrap.mjs";
import { generate } from "../lib/cli/generate";
import { runningEmbeddedUrl, startEmbedded } from "../lib/database/embedded/server";
import { readOptions } from "./options";

const options = readOptions();
const needsPeer = options.only.some((part) => ["compare", "browser", "load"].includes(part));
if (needsPeer && spawnSync("sh", ["-c", "command -v gunicorn && command -v psql"]).status !== 0) {
  fail(
    "The comparison needs Django. On Debian: apt-get install python3-django python3-psycopg2 gunicorn postgresql-client",
  );
}

if (options.only.includes("groups") && spawnSync("psql", ["--version"]).error)
  fail("The groups are compared with psql. On Debian: apt-get install postgresql-client");

// The parts import Prisma's client, which must exist first.
await generate();
const parts = {
  compare: (await import("./compare")).compare,
  browser: (await import("./browser")).browser,
  growth: (await import("./growth")).growth,
  groups: (await import("./groups")).groups,
  load: (await import("./load")).load,
  weight: (await import("./weight")).weight,
  transfer: (await import("./transfer")).transfer,
  undo: (await import("./undo")).undo,
  stalls: (await import("./stalls/stalls")).stalls,
};

const { folder } = options;
mkdirSync(folder, { recursive: true });
const running = await runningEmbeddedUrl(folder);
const server = running ? { url: running, stop: () => Promise.resolve() } : await startEmbedded(folder);
// Exiting stops the servers, and gigabytes of data must not outlive a Ctrl-C.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));
if (!options.keep) process.on("exit", () => rmSync(folder, { recursive: true, maxRetries: 5 }));
try {
  console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}`);
  for (const part of options.only) await parts[part](server.url, options);
} finally {
  await server.stop();
}
