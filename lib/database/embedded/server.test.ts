import { cpSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { expect, inject, onTestFinished, test, vi } from "vitest";
import { temporaryFolder } from "../../../test/support/temporary-folder";
import { log } from "../../logging/log";
import { withConnection } from "../connection";
import { runningEmbeddedUrl, startEmbedded } from "./server";

const rows = (url: string, sql: string) =>
  withConnection(url, async (connection) =>
    (await connection.query({ text: sql, rowMode: "array" })).rows.flat(),
  );

async function start(folder: string) {
  const server = await startEmbedded(folder);
  onTestFinished(() => server.stop());
  return server;
}

test("sorts names as people expect, and finds trigrams beyond ASCII", async () => {
  const url = inject("postgresUrl");
  expect(await rows(url, "SELECT unnest(ARRAY['Zoe', 'adam', 'Émile']) ORDER BY 1")).toEqual([
    "adam",
    "Émile",
    "Zoe",
  ]);
  await rows(url, "CREATE EXTENSION pg_trgm");
  expect(await rows(url, "SELECT cardinality(show_trgm('Иван'))")).toEqual([5]);
});

test("refuses a wrong password, and does not repeat it", async () => {
  const url = new URL(inject("postgresUrl"));
  url.password = "not-the-secret";
  const error = await rows(url.href, "SELECT 1").catch((refusal) => refusal);
  expect(error.message).toContain("password authentication failed");
  expect(error.message).not.toContain("not-the-secret");
});

test("a data folder has one server at a time, and keeps its data and its password", async () => {
  const folder = temporaryFolder();
  const first = await start(folder);
  await rows(first.url, "CREATE TABLE kept AS SELECT 7");
  expect(statSync(path.join(folder, "database-password")).mode & 0o777).toBe(0o600);
  expect(await runningEmbeddedUrl(folder)).toBe(first.url);
  await expect(startEmbedded(folder)).rejects.toThrow("Another Staple is using the data folder");

  await first.stop();
  expect(await runningEmbeddedUrl(folder)).toBeUndefined();
  expect(await rows((await start(folder)).url, "SELECT * FROM kept")).toEqual([7]);
});

test("a copy of a data folder is not taken for the running original", async () => {
  const [original, copy] = [temporaryFolder(), temporaryFolder()];
  await start(original);
  for (const file of ["database-password", "postgres/postmaster.pid", "postgres/postmaster.opts"]) {
    cpSync(path.join(original, file), path.join(copy, file));
  }
  expect(await runningEmbeddedUrl(copy)).toBeUndefined();
});

test("comes back at the same address, with its data, after it is killed", async () => {
  const logged = vi.spyOn(log, "error").mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const folder = temporaryFolder();
  const { url } = await start(folder);
  await rows(url, "CREATE TABLE kept AS SELECT 7");

  process.kill(parseInt(readFileSync(path.join(folder, "postgres/postmaster.pid"), "utf8")), "SIGKILL");
  await vi.waitFor(
    () =>
      expect(logged).toHaveBeenCalledWith(
        { reason: "SIGKILL" },
        expect.stringContaining("Starting it again"),
      ),
    10_000,
  );
  expect(await vi.waitFor(() => rows(url, "SELECT * FROM kept"), 15_000)).toEqual([7]);
});
