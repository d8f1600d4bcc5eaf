// Imports and bulk actions, as jobs.
import { expect, test } from "vitest";
import { driver } from "../../../../test/support/engine";
import { databaseForTest, eventually, shownJobs, workOn } from "../../../../test/support/jobs";
import { withConnection } from "../../../database/connection";
import { submitForm } from "../../../engine";
import { prepareBulk } from "../../../engine/lists/actions/bulk-form";
import { sweep } from "../../../engine/sweep";
import { admin } from "../../../resources";
import { confirmImport, findImport, uploadImport } from "../../import-export/import-jobs";
import { deferToJob, resultOfBulk } from "../bulk-job";
import { cancelJob, retryJob } from "../manage";
import { findOwnJob } from "../status";

async function helpDesk(tickets = 0) {
  const { url, db } = await databaseForTest();
  await db.customer.create({ data: { name: "Ada" } });
  await db.ticket.createMany({
    data: Array.from({ length: tickets }, (_, n) => ({ title: `T${n}`, customerId: 1 })),
  });
  return { url, db, ...driver(admin, db) };
}

test("an import that waits for a lock says that it runs, and what its page says after a cancel stays true", async () => {
  const { url, db, context, resource } = await helpDesk(2);
  const worker = workOn(context);
  const tickets = resource("tickets");
  const check = await uploadImport(context, tickets, new File(["id,title\n1,One\n2,Two\n"], "a.csv"));
  await worker.idle();
  const shown = (id: string) => findImport(context, tickets, id);
  expect(await shown(check)).toMatchObject({ report: { isStored: false } });
  const titles = async () => (await db.ticket.findMany({ orderBy: { id: "asc" } })).map(({ title }) => title);
  await db.$executeRaw`UPDATE staple."StapleImport" SET plan = '{"match": "id"}'`;

  const [id, job] = await withConnection(url, async (connection) => {
    await connection.query('BEGIN; SELECT FROM "Ticket" WHERE id = 2 FOR UPDATE');
    const real = await confirmImport(context, tickets, check, "all or nothing");
    await db.stapleImport.updateMany({ data: { heardAt: new Date(Date.now() - 3_600_000) } });
    await eventually(async () =>
      expect(await shown(real)).toMatchObject({ report: null, status: { state: "running" } }),
    );
    const { status } = await shown(real);
    await cancelJob(context, status!.id);
    return [real, status!.id];
  });
  await worker.idle();
  expect([(await shown(id)).report, await titles()]).toEqual([
    { failure: "This was cancelled." },
    ["T0", "T1"],
  ]);

  await retryJob(context, job);
  await worker.idle();
  expect([(await shown(id)).report, await titles()]).toMatchObject([
    { isStored: true, updated: 2 },
    ["One", "Two"],
  ]);
});

test("a file that cannot be read is the user's to hear of, and no failed job", async () => {
  const { context, resource } = await helpDesk();
  const worker = workOn(context);
  const id = await uploadImport(context, resource("tags"), new File(["PK\x03\x04 broken"], "a.xlsx"));
  await worker.idle();
  expect((await findImport(context, resource("tags"), id)).report).toEqual({ failure: expect.any(String) });
  expect(await shownJobs(context)).toMatchObject([
    { state: "done", result: { failure: expect.any(String) } },
  ]);
});

test("the clean-up keeps the file of an import that has yet to run, however old", async () => {
  const { db, context, resource } = await helpDesk();
  const id = await uploadImport(context, resource("tags"), new File(["name\nred"], "a.csv"));
  await db.stapleImport.updateMany({ data: { heardAt: new Date(0) } });
  await db.stapleFile.updateMany({ data: { keepUntil: new Date(0) } });
  await sweep(admin, db);
  await workOn(context).idle();
  expect((await findImport(context, resource("tags"), id)).report).toMatchObject({ created: 1 });
});

async function confirmBulk(app: Awaited<ReturnType<typeof helpDesk>>, action: string, values = {}) {
  const request = { action, searchParams: new URLSearchParams("status=OPEN"), keys: null };
  const bulk = await prepareBulk(app.context, app.resource("tickets"), request);
  const data = (await app.openForm(bulk.form(bulk.checksum))).data({ values });
  const send = async (): Promise<any> =>
    submitForm(app.context, bulk.form(bulk.checksum, deferToJob(data)), data);
  const { change } = await send();
  return {
    send,
    result: async () => resultOfBulk((await findOwnJob(app.context, change))!, app.context.user),
  };
}

test("a large bulk action is one job, for exactly the records that were confirmed", async () => {
  const app = await helpDesk(501);
  const { send, result } = await confirmBulk(app, "set-priority", { priority: "HIGH" });
  expect((await send()).status).toBe("repeated");
  await app.db.ticket.create({ data: { title: "Later", customerId: 1 } });
  expect(await shownJobs(app.context)).toMatchObject([
    { label: "Set priority: 501 tickets", state: "waiting" },
  ]);
  await workOn(app.context).idle();
  expect([await result(), await app.db.ticket.count({ where: { priority: "HIGH" } })]).toEqual([
    { message: "501 tickets updated.", undo: expect.stringContaining("/admin/undo") },
    501,
  ]);
});

test("it changes nothing if a record has left the list, and a small one is no job", async () => {
  const app = await helpDesk(501);
  const { result } = await confirmBulk(app, "delete");
  await app.db.ticket.update({ where: { id: 400 }, data: { status: "CLOSED" } });
  await workOn(app.context).idle();
  expect([await result(), await app.db.ticket.count()]).toEqual([
    { failure: expect.stringContaining("The list has changed") },
    501,
  ]);

  await confirmBulk(app, "delete");
  expect([(await shownJobs(app.context)).length, await app.db.ticket.count()]).toEqual([1, 1]);
});
