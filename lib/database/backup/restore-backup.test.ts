import { randomBytes, randomUUID } from "node:crypto";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, inject, onTestFinished, test, vi } from "vitest";
import { loadSample } from "../../../prisma/sample/load";
import { createDatabase } from "../../../test/support/client";
import { emptyDatabaseUrl, migratedDatabaseUrl } from "../../../test/support/database";
import { contentOf } from "../../../test/support/database-content";
import { temporaryFolder } from "../../../test/support/temporary-folder";
import { root } from "../../cli/project";
import { readMigrationSets } from "../../cli/with-database";
import { siblingUrl, withConnection } from "../connection";
import { applyMigrations } from "../migrations/apply";
import { applyProjectMigrations, type MigrationSets } from "../migrations/project-migrations";
import { checkBackup } from "./check-backup";
import { restoreBackup } from "./restore-backup";
import { writeBackup } from "./write-backup";

const run = (url: string, sql: string) => withConnection(url, (connection) => connection.query(sql));
const column = async (url: string, sql: string) => (await run(url, sql)).rows.flatMap(Object.values);

async function backUp(url: string, sets: MigrationSets) {
  const file = path.join(temporaryFolder(), "test.backup");
  await writeBackup(url, sets, file);
  return file;
}

async function restore(url: string, file: string, sets: MigrationSets, options = {}) {
  return restoreBackup(url, await checkBackup(file, sets), options);
}

/** A project's migrations: a small one in place of Staple's, then these. */
function project(...own: string[]): MigrationSets {
  return {
    staple: [{ name: "0_staple", sql: "CREATE TABLE staple.account (id serial PRIMARY KEY, email text)" }],
    own: own.map((sql, index) => ({ name: `${index + 1}_step`, sql })),
  };
}

async function installed({ staple, own }: MigrationSets, rows = "") {
  const url = await emptyDatabaseUrl();
  await applyProjectMigrations(url, staple, own);
  await run(url, rows);
  return url;
}

/** An empty database whose owner is no superuser, with settings that are unlike the defaults. */
async function ordinaryDatabaseUrl() {
  const name = `owner_${randomBytes(6).toString("hex")}`;
  const server = inject("postgresUrl");
  await run(server, `CREATE ROLE ${name} LOGIN PASSWORD 'secret'`);
  await run(server, `CREATE DATABASE ${name} OWNER ${name} TEMPLATE template0`);
  for (const setting of [
    "TimeZone = 'Asia/Tokyo'",
    "DateStyle = 'SQL, DMY'",
    "extra_float_digits = -5",
    "IntervalStyle = 'sql_standard'",
    "bytea_output = 'escape'",
  ])
    await run(server, `ALTER ROLE ${name} SET ${setting}`);
  return Object.assign(new URL(siblingUrl(server, name)), { username: name, password: "secret" }).href;
}

const PETS = "CREATE TABLE pet (id serial PRIMARY KEY, name text NOT NULL)";
const TWO_PETS = "INSERT INTO pet (name) VALUES ('Rex'), ('Tom')";

describe("a round trip is identical", () => {
  test("for the application, with an upload, to an ordinary owner and back", async () => {
    const [sets, source] = [await readMigrationSets(), await migratedDatabaseUrl()];
    const db = createDatabase(source);
    onTestFinished(() => db.$disconnect());
    await loadSample(db);
    const upload = { name: "a\\.\n.bin", type: "x/y", size: 1, uploaderId: 1, keepUntil: new Date() };
    await db.stapleFile.create({ data: { ...upload, id: randomUUID(), content: randomBytes(1_000_000) } });

    const [file, away, back] = [
      await backUp(source, sets),
      await ordinaryDatabaseUrl(),
      await emptyDatabaseUrl(),
    ];
    expect(statSync(file).mode & 0o777).toBe(0o600);
    await restore(away, file, sets);
    await restore(back, await backUp(away, sets), sets);
    const content = await contentOf(source);
    expect(await contentOf(away)).toEqual(content);
    expect(await contentOf(back)).toEqual(content);
  }, 120_000);

  test("for what migrations written by hand can hold", async () => {
    const sets = project(
      `CREATE TYPE size AS ENUM ('small'); CREATE DOMAIN short AS varchar(9); CREATE SEQUENCE unused START 5;
       CREATE TABLE hen (id int GENERATED ALWAYS AS IDENTITY PRIMARY KEY, egg int NOT NULL, size size, "a ""b""" short,
         twice int GENERATED ALWAYS AS (egg * 2) STORED, age interval, weight float8, seen timestamptz);
       CREATE TABLE egg (id int PRIMARY KEY, hen int NOT NULL REFERENCES hen DEFERRABLE INITIALLY DEFERRED);
       ALTER TABLE hen ADD FOREIGN KEY (egg) REFERENCES egg;
       CREATE INDEX ON hen (lower("a ""b""")) WHERE egg > 0;
       CREATE TABLE tally (hens int); INSERT INTO tally VALUES (0);
       CREATE FUNCTION count_hen() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN UPDATE tally SET hens = hens + 1; RETURN NEW; END';
       CREATE TRIGGER counts BEFORE INSERT ON hen FOR EACH ROW EXECUTE FUNCTION count_hen();
       CREATE MATERIALIZED VIEW hens AS SELECT count(*) FROM hen;
       CREATE TABLE laid (day int, egg int REFERENCES egg) PARTITION BY RANGE (day); CREATE INDEX ON laid (day);
       CREATE TABLE laid_early PARTITION OF laid FOR VALUES FROM (0) TO (9);
       CREATE TABLE line (text text); CREATE TABLE nothing (); CREATE STATISTICS pair ON egg, size FROM hen`,
      "ALTER TYPE size ADD VALUE 'large'; ALTER TABLE line ADD CHECK (text <> 'old') NOT VALID",
    );
    const source = await installed(
      { ...sets, own: sets.own.slice(0, 1) },
      String.raw`INSERT INTO egg VALUES (7, 1);
       INSERT INTO hen (egg, "a ""b""", age, weight, seen) VALUES (7, E'\t\r\n😀', '-1 day 02:00', 0.1::float8 + 0.2, '2020-03-04Z');
       INSERT INTO line VALUES ('\.'), (''), (NULL), ('\N'), (E'\n\\.\n'), ('old'); INSERT INTO nothing DEFAULT VALUES;
       INSERT INTO laid VALUES (1, 7); REFRESH MATERIALIZED VIEW hens`,
    );
    await applyProjectMigrations(source, sets.staple, sets.own);
    await run(source, "UPDATE hen SET size = 'large'");

    const [away, back] = [await ordinaryDatabaseUrl(), await emptyDatabaseUrl()];
    await restore(away, await backUp(source, sets), sets);
    const file = await backUp(away, sets);
    await restore(back, file, sets);
    expect(await contentOf(back)).toEqual(await contentOf(source));

    // Once more, over a later state, all of which must first be dropped.
    const later = project(...sets.own.map(({ sql }) => sql), PETS);
    await applyProjectMigrations(away, later.staple, later.own);
    await restore(away, file, later, { replace: true });
    expect(await contentOf(away)).toEqual(await contentOf(source));
  });
});

test("a backup made during writes is of one moment", async () => {
  const sets = project(
    "CREATE TABLE a (id int PRIMARY KEY); CREATE TABLE z (id int PRIMARY KEY REFERENCES a)",
  );
  const source = await installed(sets);
  let [count, isWriting] = [0, true];
  const writer = withConnection(source, async (connection) => {
    while (isWriting)
      await connection.query(`INSERT INTO a VALUES (${++count}); INSERT INTO z VALUES (${count})`);
  });
  await vi.waitFor(() => expect(count).toBeGreaterThan(1), 10_000);
  const file = await backUp(source, sets).finally(() => (isWriting = false));
  await writer;

  const target = await emptyDatabaseUrl();
  await restore(target, file, sets);
  const [parents, children] = await column(
    target,
    "SELECT count(*)::int FROM a UNION ALL SELECT count(*)::int FROM z",
  );
  expect(children).toBe(parents);
  expect(parents).toBeGreaterThan(0);
  expect(parents).toBeLessThan(count);
});

test("a backup that fails leaves the earlier file, and no other", async () => {
  const [sets, source] = [project(PETS), await ordinaryDatabaseUrl()];
  await applyProjectMigrations(source, sets.staple, sets.own);
  const file = await backUp(source, sets);
  const earlier = readFileSync(file);
  // Rather than a backup without the rows that a policy hides.
  await run(source, "ALTER TABLE pet ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY");

  await expect(writeBackup(source, sets, file)).rejects.toThrow(/no file was written: .*row-level security/);
  await expect(writeBackup(await installed(sets), sets, `${file}/below`)).rejects.toThrow("not a directory");
  await expect(writeBackup(await emptyDatabaseUrl(), sets, file)).rejects.toThrow("nothing to back up");
  expect(readFileSync(file)).toEqual(earlier);
  expect(readdirSync(path.dirname(file))).toEqual([path.basename(file)]);
});

describe("a database that holds data", () => {
  const sets = project(PETS);

  test("is refused, unless it is to be replaced", async () => {
    const [source, target] = [
      await installed(sets, TWO_PETS),
      await installed(sets, "INSERT INTO pet VALUES (9, 'Own')"),
    ];
    const [file, before] = [await backUp(source, sets), await contentOf(target)];
    await expect(restore(target, file, sets)).rejects.toThrow(/already holds data, in public.pet.*--replace/);
    expect(await contentOf(target)).toEqual(before);

    expect(await restore(target, file, sets, { replace: true })).toEqual({
      rows: 2,
      added: [],
      brokenKeys: [],
      heldJobs: 0,
    });
    expect(await contentOf(target)).toEqual(await contentOf(source));
  });

  test.each([
    ["the same", 1],
    ["a later", 2],
  ])("is as it was after a restore that fails at its end, from %s state", async (_, applied) => {
    const fussy = project(
      `${PETS}; CREATE MATERIALIZED VIEW ratio AS SELECT 1 / (count(*) - 2) FROM pet`,
      "ALTER TABLE pet ADD age int",
    );
    const file = await backUp(await installed({ ...fussy, own: fussy.own.slice(0, 1) }, TWO_PETS), fussy);
    const target = await installed(
      { ...fussy, own: fussy.own.slice(0, applied) },
      `${TWO_PETS}; ${TWO_PETS}`,
    );
    const before = await contentOf(target);
    await expect(restore(target, file, fussy, { replace: true })).rejects.toThrow(
      "changed no data: division by zero",
    );
    expect(await contentOf(target)).toEqual(before);
  });

  test("is as it was if a row is refused, or the file is damaged after its check", async () => {
    const file = await backUp(
      await installed(sets, "INSERT INTO pet SELECT n, md5(n::text) FROM generate_series(1, 50000) n"),
      sets,
    );
    const target = await installed(sets, `${TWO_PETS}; ALTER TABLE pet ADD CONSTRAINT few CHECK (id < 9)`);
    const [before, checked] = [await contentOf(target), await checkBackup(file, sets)];
    await expect(restoreBackup(target, checked, { replace: true })).rejects.toThrow(
      /changed no data: .*"few"/,
    );
    expect(await contentOf(target)).toEqual(before);

    await run(target, "ALTER TABLE pet DROP CONSTRAINT few");
    writeFileSync(file, readFileSync(file).subarray(0, -50_000));
    await expect(restoreBackup(target, checked, { replace: true })).rejects.toThrow("it ends too early");
    expect(await column(target, "SELECT name FROM pet ORDER BY id")).toEqual(["Rex", "Tom"]);
  });

  test("is never replaced if another application made it", async () => {
    const [file, target] = [await backUp(await installed(sets), sets), await emptyDatabaseUrl()];
    await run(target, `${PETS}; ${TWO_PETS}`);
    await expect(restore(target, file, sets, { replace: true })).rejects.toThrow("Staple did not create");
    expect(await column(target, "SELECT count(*)::int FROM pet")).toEqual([2]);
  });
});

describe("between releases", () => {
  const older = project(PETS);
  const newer = project(PETS, "ALTER TABLE pet RENAME name TO title; UPDATE pet SET title = upper(title)");

  test("an older backup loads as it was and then migrates, even where the newer release has started", async () => {
    const file = await backUp(await installed(older, TWO_PETS), older);
    for (const target of [await emptyDatabaseUrl(), await installed(newer)]) {
      await restore(target, file, newer);
      expect((await applyProjectMigrations(target, newer.staple, newer.own)).applied).toEqual(["2_step"]);
      await run(target, "INSERT INTO pet (title) VALUES ('New')");
      expect(await column(target, "SELECT id || title FROM pet ORDER BY id")).toEqual([
        "1REX",
        "2TOM",
        "3New",
      ]);
    }
  });

  test("a newer backup is refused, and so is one whose migration has been edited since", async () => {
    const file = await backUp(await installed(newer), newer);
    await expect(checkBackup(file, older)).rejects.toThrow(/newer release.*2_step/);
    await expect(checkBackup(file, project(PETS, "SELECT"))).rejects.toThrow("2_step is not the one");
  });

  // Never make this file again: it stands for the backups that users have kept.
  test("a backup of the first release, in format 1, opens whole", async () => {
    const [sets, url] = [await readMigrationSets(), await emptyDatabaseUrl()];
    await restore(url, path.join(root, "test/fixtures/format-1.backup"), sets);
    await applyMigrations(url, sets.own);
    const db = createDatabase(url);
    onTestFinished(() => db.$disconnect());

    const notes = { include: { author: true, attachments: { include: { file: true } } } };
    const [ticket, ...others] = await db.ticket.findMany({ include: { customer: true, tags: true, notes } });
    expect(others).toEqual([]);
    expect(ticket).toMatchObject({
      title: "Tür klemmt",
      content: "one\ttwo\n\\.\nthree",
      deadline: new Date("2020-08-02"),
      customer: { name: "Ada" },
      tags: [{ name: "door" }],
      notes: [
        {
          author: { email: "admin@example.com" },
          attachments: [{ file: { content: Uint8Array.of(0, 10, 92, 255) } }],
        },
      ],
    });
    expect(await db.customer.create({ data: { name: "Next" } })).toMatchObject({ id: 2 });
  });
});

test("tables and columns that no migration makes keep their data", async () => {
  const sets = project(PETS);
  const source = await installed(
    sets,
    `${TWO_PETS}; ALTER TABLE pet ADD chip char(3) DEFAULT 'abc'; CREATE SCHEMA side; CREATE TYPE side.mood AS ENUM ('glad');
     CREATE TABLE side.memo (id serial, mood side.mood); INSERT INTO side.memo (mood) VALUES ('glad')`,
  );
  const target = await emptyDatabaseUrl();
  expect((await restore(target, await backUp(source, sets), sets)).added).toEqual([
    "public.pet.chip",
    "side.memo",
  ]);
  expect(await column(target, "SELECT chip, memo.* FROM pet, side.memo WHERE pet.id = 1")).toEqual([
    "abc",
    1,
    "glad",
  ]);
});

test("rows that break a foreign key are kept, and the key still checks new ones", async () => {
  const sets = project(`${PETS}; CREATE TABLE toy (pet int REFERENCES pet)`);
  const source = await installed(sets, "SET session_replication_role = replica; INSERT INTO toy VALUES (9)");
  const target = await emptyDatabaseUrl();
  expect((await restore(target, await backUp(source, sets), sets)).brokenKeys).toEqual(["toy_pet_fkey"]);
  expect(await column(target, "TABLE toy")).toEqual([9]);
  await expect(run(target, "INSERT INTO toy VALUES (8)")).rejects.toThrow("toy_pet_fkey");
});

test("in another application's database, only Staple's schema is backed up and restored", async () => {
  const [sets, url] = [project(PETS), await emptyDatabaseUrl()];
  await run(url, `${PETS}; ${TWO_PETS}`);
  await applyProjectMigrations(url, sets.staple, sets.own);
  await run(url, "INSERT INTO staple.account (email) VALUES ('kept')");
  const file = await backUp(url, sets);
  await run(url, `UPDATE staple.account SET email = 'lost'; ${TWO_PETS}`);

  expect(await restore(url, file, sets, { replace: true })).toMatchObject({ rows: 1 });
  expect(await column(url, "SELECT email, (SELECT count(*)::int FROM pet) FROM staple.account")).toEqual([
    "kept",
    4,
  ]);
  await expect(restore(await installed(sets), file, sets)).rejects.toThrow("this database is Staple's own");
});

describe("what Staple did not create", () => {
  const [older, newer] = [
    project(PETS),
    project(PETS, "CREATE TABLE toy (id serial); CREATE VIEW toys AS TABLE toy"),
  ];

  test.each([
    ["CREATE SCHEMA billing; CREATE TABLE billing.invoice (id int)", older, "the table billing.invoice"],
    ["CREATE SCHEMA billing; CREATE TABLE billing.invoice (id int)", newer, "the table billing.invoice"],
    ["CREATE TABLE memo (id int)", newer, "the table public.memo"],
    ["CREATE VIEW names AS SELECT name FROM pet", newer, "the view public.names"],
    ["CREATE FUNCTION one() RETURNS int LANGUAGE sql AS 'SELECT 1'", newer, "the function public.one()"],
  ])("is never dropped: %s", async (statement, state, named) => {
    const [file, target] = [
      await backUp(await installed(older), older),
      await installed(state, `${TWO_PETS}; ${statement}`),
    ];
    const before = await contentOf(target);
    await expect(restore(target, file, newer, { replace: true })).rejects.toThrow(`has ${named}, which`);
    expect(await contentOf(target)).toEqual(before);
  });

  test("is told from what a later migration made, which is dropped", async () => {
    const [file, target] = [await backUp(await installed(older), older), await installed(newer, TWO_PETS)];
    await expect(restore(target, file, older, { replace: true })).rejects.toThrow("the table public.toy");
    await restore(target, file, newer, { replace: true });
    expect(await column(target, "SELECT to_regclass('toy')")).toEqual([null]);
  });
});

test.for(["", "&pgbouncer=true"])(
  "a restore is refused while an instance is connected, with %j",
  async (parameters) => {
    const [sets, url] = [await readMigrationSets(), await migratedDatabaseUrl()];
    const file = await backUp(url, sets);
    const db = createDatabase(url + parameters);
    await db.tag.create({ data: { name: "kept" } });
    const polling = setInterval(() => db.tag.count().catch(() => {}), 500);
    await expect(restore(url, file, sets, { replace: true })).rejects.toThrow("Another instance");
    clearInterval(polling);
    expect(await db.tag.count()).toBe(1);
    await db.$disconnect();
    await restore(url, file, sets, { replace: true });
    expect(await column(url, 'TABLE "Tag"')).toEqual([]);
  },
);
