import { readFileSync } from "node:fs";
import { beforeEach, expect, test } from "vitest";
import { driver } from "../../../test/support/engine";
import { openHelpDesk } from "../../../test/support/help-desk";
import { withConnection } from "../../database/connection";
import type { Context } from "../../engine/context";
import { inOperation } from "../../engine/history/in-operation";
import { erase } from "../../engine/trash/erase";
import { restore } from "../../engine/trash/restore";
import { deleteRecord } from "../../engine/writes/delete-record";
import { type Writer, writerFor } from "../../engine/writes/writer";
import { importFile } from "../import-export/import";
import { findUndoHref, mayUndo } from "./offer-undo";
import { findOperation, type LoggedOperation } from "./operation";
import { describeCounts, describeOperation } from "./wording";

const desk = await openHelpDesk();
const { db } = desk;
const app = driver({ ...desk.context.admin, undoPath: (change) => `/undo/${change}` }, db);
const { context } = app;

beforeEach(async () => {
  await db.$executeRawUnsafe(`TRUNCATE staple."StapleOperation", "Tag" RESTART IDENTITY CASCADE`);
});

const logged = async () =>
  (await db.stapleOperation.findMany({ orderBy: { at: "asc" } })) as unknown as LoggedOperation[];
const inWords = async () =>
  (await logged()).map((each) => `${describeOperation(context, each)} (${describeCounts(context, each)})`);

function operate(work: (write: Writer) => Promise<unknown>, operation = {}, who: Context = context) {
  return inOperation(who, { kind: "action", model: "Tag", ...operation }, async (working) => {
    await work(writerFor(working));
    return working.change;
  });
}

test("a save is logged with its record and offers Undo, also when it is repeated, unless it changed nothing", async () => {
  const page = await app.open("tags");
  const data = page.data({ tag: { name: "Roads" } });
  const saved = await page.send(data);
  const undo = `/undo/${saved.outcome.change}`;
  expect([saved.outcome.undo, saved.view.saved?.undo]).toEqual([undo, undo]);
  expect((await page.send(data)).outcome).toMatchObject({ status: "repeated", undo });
  expect((await saved.submit()).outcome.undo).toBeUndefined();
  expect(await inWords()).toEqual(["Save: Roads (1 tag created)"]);
});

test("a record that is written twice counts once, and one that came and went does not count", async () => {
  await db.tag.createMany({ data: [{ name: "Old" }, { name: "Gone" }] });
  await operate(
    async (write) => {
      await write.create("Customer", { name: "Ada", email: "ada@example.com" });
      for (const name of ["A", "B", "Brief"]) await write.create("Tag", { name });
      await write.update("Tag", { name: "A" }, { name: "A2" });
      await write.update("Tag", { name: "Old" }, { name: "Older" });
      await write.update("Tag", { name: "Older" }, { name: "Oldest" });
      await write.delete("Tag", { name: { in: ["Brief", "Gone"] } });
    },
    { name: "Tidy up" },
  );
  expect(await inWords()).toEqual([
    "Action: Tidy up (2 tags created, 1 tag changed, 1 tag deleted, 1 customer created)",
  ]);
});

test("an import, a mail and a write outside any operation are logged, and a dry run is not", async () => {
  const file = { name: "tags.csv", content: Buffer.from("name\nA\nB\n") };
  await importFile(context, app.resource("tags"), file, { plan: {}, mode: "dry run" });
  const report = await importFile(context, app.resource("tags"), file, { plan: {}, mode: "all or nothing" });
  await desk.receive({ Subject: "No light" });
  const write = writerFor(context);
  for (const name of ["C", "D"]) await write.create("Tag", { name });
  expect(await inWords()).toEqual([
    "Import: tags.csv (2 tags created)",
    expect.stringMatching(/^Incoming mail: No light \(1 ticket created, 1 customer created/),
    "Save: C (2 tags created)",
  ]);
  expect(await findUndoHref(context, report.change)).toBe(`/undo/${report.change}`);
});

test("users see and may undo their own operations, and administrators all", async () => {
  const [ann, bob] = [await desk.addUser("Ann", "agent"), await desk.addUser("Bob", "agent")].map((each) =>
    app.as(each.context.user),
  );
  await db.customer.create({ data: { name: "Ada", email: "ada@example.com" } });
  await db.tag.create({ data: { name: "Roads" } });
  const asAnn = { ...context, user: { ...ann!.context.user, role: "admin", token: "Assistant" } };
  const change = await operate((write) => write.update("Customer", {}, { name: "Eve" }), {}, asAnn);
  expect(JSON.stringify((await ann!.list("operations")).rows)).toContain("Ann, with the token “Assistant”");
  expect((await bob!.list("operations")).rows).toEqual([]);
  expect(await findOperation(bob!.context, change)).toBeNull();
  const offers = [app, bob!, app.as({ readOnly: true })].map((each) => findUndoHref(each.context, change));
  expect(await Promise.all(offers)).toEqual([`/undo/${change}`, undefined, undefined]);
  await expect(app.as({ role: "viewer" }).list("operations")).rejects.toThrow("does not let you");
});

test("Undo is not offered for what is old, was approved, or needs a right that the role lacks", () => {
  const agent = app.as({ role: "agent" }).context;
  const changed = ["Ticket", "CHANGED", 1];
  const own: any = { id: "", at: new Date(), userId: 1, counts: [changed], undoneBy: null };
  const others = [
    { at: new Date(0) },
    { approverName: "Grace" },
    { counts: [changed, ["Department", "CREATED", 1]] },
  ];
  expect([{}, ...others].map((each) => mayUndo(agent, { ...own, ...each }))).toEqual([
    true,
    false,
    false,
    false,
  ]);
  expect(others.map((each) => mayUndo(context, { ...own, ...each }))).toEqual([false, true, true]);
});

test("an undo marks its operation, and an undo of that undo takes the mark off", async () => {
  const chain: string[] = [];
  const marks = async () => (await logged()).map(({ undoneBy }) => chain.indexOf(undoneBy ?? ""));
  const expected = [[-1], [1, -1], [-1, 2, -1], [1, -1, 3, -1]];
  for (const [index, marked] of expected.entries()) {
    const undoes = chain.at(-1);
    chain.push(await operate((write) => write.create("Tag", { name: `T${index}` }), { undoes }));
    expect(await marks()).toEqual(marked);
  }
  expect(await findUndoHref(context, chain[0])).toBeUndefined();
});

test("restoring what a delete removed marks the delete as undone", async () => {
  const { id } = await db.tag.create({ data: { name: "Roads" } });
  const { change } = await deleteRecord(context, app.resource("tags"), String(id));
  await restore(context, { change });
  const [deleted, restored] = await logged();
  expect(await inWords()).toEqual(["Delete: Roads (1 tag deleted)", "Restore: Roads (1 tag restored)"]);
  expect(deleted?.undoneBy).toBe(restored?.id);
});

test("erasing removes a record's title and a user's name", async () => {
  const ann = await desk.addUser("Ann", "admin");
  await operate((write) => write.create("Tag", { name: "Secret" }), {}, ann.context);
  await erase(
    context,
    await deleteRecord(context, app.resource("tags"), "1").then(({ change }) => ({ change })),
  );
  const { change } = await deleteRecord(context, app.resource("users"), String(ann.id));
  await erase(context, { change });
  expect(await logged()).toHaveLength(3);
  expect(JSON.stringify(await logged())).not.toMatch(/secret|ann\b/i);
});

test("the migration gives the history the operations that it would have had", async () => {
  await operate((write) => write.create("Tag", { name: "A" }));
  await operate(async (write) => {
    await write.create("Tag", { name: "B" });
    await write.update("Tag", { name: "B" }, { name: "B2" });
    await write.update("Tag", { name: "A" }, { name: "A2" });
    await write.create("Customer", { name: "Ada", email: "ada@example.com" });
  });
  const essence = async () =>
    (await logged()).map(({ id, userId, userName, model, key, title, counts }) => [
      [id, userId, userName, model, key, title],
      counts,
    ]);
  const before = await essence();
  const sql = readFileSync("prisma/migrations/20270102162500_staple_operations/migration.sql", "utf8");
  await withConnection(desk.url, (connection) =>
    connection.query(`DROP TABLE staple."StapleOperation"; ${sql}`),
  );
  expect(await essence()).toEqual(before);
});
