import { writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { spawnStaple } from "../e2e/support/server-process";
import { withConnection } from "../lib/database/connection";
import { eventually, helpDeskForTest } from "./support/jobs";
import { temporaryFolder } from "./support/temporary-folder";

test(
  "staple undo takes an import back, and a kill in the middle leaves nothing half undone",
  { timeout: 300_000 },
  async () => {
    const { url, db } = await helpDeskForTest();
    const folder = temporaryFolder();
    const start = (...args: string[]) => spawnStaple(args, { DATABASE_URL: url, STAPLE_DATA_DIR: folder });
    async function staple(...args: string[]) {
      const { output, ended } = start(...args);
      return { code: await ended, output: output() };
    }
    const counts = () =>
      Promise.all([db.ticket.count(), db.customer.count(), db.stapleTrash.count(), db.stapleEdit.count()]);

    const file = path.join(folder, "tickets.csv");
    const rows = Array.from({ length: 1200 }, (_, n) => `T${n},C${n % 300},c${n % 300}@example.com`);
    writeFileSync(file, ["title,customer.name,customer.email", ...rows].join("\n"));
    const change = /staple undo (\S{36})/.exec((await staple("import", "tickets", file)).output)![1]!;
    await db.ticket.update({ where: { id: 1 }, data: { title: "Mine" } });
    const imported = await counts();

    const shown = await staple("undo", change, "--dry-run");
    expect(shown.output).toMatch(
      /1,199 tickets deleted[^]*299 customers deleted[^]*“T0”: It has been changed[^]*Nothing was changed/,
    );

    // The tickets go first, and the customers' delete then waits for this lock.
    await withConnection(url, async (connection) => {
      await connection.query('BEGIN; LOCK "Customer" IN SHARE MODE');
      const { child, ended } = start("undo", change);
      const waiting = `SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock' AND query LIKE 'DELETE%Customer%'`;
      await expect.poll(() => db.$queryRawUnsafe(waiting), { timeout: 120_000 }).toHaveLength(1);
      child.kill("SIGKILL");
      await ended;
    });
    await eventually(async () => expect(await counts()).toEqual(imported));

    const done = await staple("undo", change);
    expect(done).toMatchObject({ code: 0, output: expect.stringContaining("The change was undone.") });
    expect((await counts()).slice(0, 3)).toEqual([1, 1, 1498]);
  },
);
