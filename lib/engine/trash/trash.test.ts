import { beforeEach, expect, test } from "vitest";
import { loadSample } from "../../../prisma/sample/load";
import { openApplication, openFixture } from "../../../test/support/engine";
import { resource } from "..";
import { prepareBulk } from "../lists/actions/bulk-form";
import { sweep } from "../sweep";
import { deleteRecord } from "../writes/delete-record";
import { erase } from "./erase";
import { restore } from "./restore";
import { viewTrash } from "./trash";

const app = await openApplication();
const { db, context } = app;
const fixture = await openFixture();
await loadSample(db);
beforeEach(() => db.stapleTrash.deleteMany());

const remove = (name: string, key: unknown) => deleteRecord(context, app.resource(name), String(key));
const withFile = async (word: string) => {
  const typed = {
    customer: { name: `${word} Ltd` },
    ticket: { title: word, reference: word, tags: [1] },
    note: { body: word, attachments: [{ file: new File([word], `${word}.txt`) }] },
  };
  return (await (await app.open("tickets")).submit(typed)).outcome.records;
};

/** Every row of every table but Staple's own bookkeeping, as PostgreSQL prints it. */
async function everything(client: any) {
  const tables: any[] = await client.$queryRaw`
    SELECT format('%I.%I', schemaname, tablename) AS name FROM pg_tables
    WHERE schemaname IN ('public', 'staple') AND tablename !~ 'Staple(Edit|Operation|Trash|Receipt|File|DeletedUser)' ORDER BY 1`;
  return Promise.all(
    tables.map(({ name }) => client.$queryRawUnsafe(`SELECT t::text AS row FROM ${name} t ORDER BY 1`)),
  );
}

test.each([
  ["people", 3],
  ["tickets", 2],
  ["district-types", 1],
  ["categories", 2],
  ["tags", 1],
  ["users", 2],
])("deleting one of the %s and restoring it gives identical rows", async (name, key) => {
  await db.stapleUser.upsert({
    where: { id: 2 },
    update: {},
    create: {
      email: "u",
      role: "agent",
      passwordHash: "h",
      profile: { create: { name: "U" } },
      agent: { create: { departmentId: 1 } },
      notes: { connect: { id: 1 } },
      assignedTickets: { connect: { id: 1 } },
    },
  });
  const before = await everything(db);
  const { change } = await remove(name, key);
  expect(await everything(db)).not.toEqual(before);
  await restore(context, { change });
  expect(await everything(db)).toEqual(before);
  await expect(restore(context, { change })).rejects.toThrow("no longer in the trash");
});

test("a bulk delete is undone as one", async () => {
  const before = await everything(db);
  const bulk = await prepareBulk(context, app.resource("tickets"), {
    action: "delete",
    searchParams: new URLSearchParams("status=OPEN"),
    keys: null,
  });
  const { outcome } = await (await app.openForm(bulk.form(bulk.checksum))).submit();
  expect(await restore(context, { change: outcome.change })).toBe("20 records restored.");
  expect(await everything(db)).toEqual(before);
});

test("values come back at full precision", async () => {
  const own = fixture.declare(resource("Specimen"));
  await fixture.db.$executeRaw`
    INSERT INTO "Specimen" (id, name, amount, ratio, moment, grade, remarks)
    VALUES (6302764515981008897, 'x', 1234567890123456789012345.10, 0.1, '2024-10-27 00:30:15.123456Z', 'poor', E'a\\r\\n"\\\\')`;
  const before = await everything(fixture.db);
  const { change } = await deleteRecord(own.context, own.resource("specimens"), "6302764515981008897");
  await restore(own.context, { change });
  expect(await everything(fixture.db)).toEqual(before);
});

test("a file waits in the trash with its record", async () => {
  const { ticket } = await withFile("Kept");
  await db.stapleFile.updateMany({ data: { keepUntil: new Date(0) } });
  const { change } = await remove("tickets", ticket.id);
  await sweep(context.admin, db);
  await restore(context, { change });
  expect(
    await db.attachment.count({ where: { note: { ticketId: ticket.id }, file: { name: "Kept.txt" } } }),
  ).toBe(1);
});

test("a restore that is no longer possible says why, and leaves the trash as it was", async () => {
  const { ticket, customer } = await withFile("Late");
  const [gone, parent] = [await remove("tickets", ticket.id), await remove("customers", customer.id)];
  await expect(restore(context, { change: gone.change })).rejects.toThrow(
    "“Late” cannot be restored. The ticket’s customer has been deleted. Restore that first.",
  );
  await restore(context, { change: parent.change });
  await db.ticket.update({ where: { id: 1 }, data: { reference: "Late" } });
  await expect(restore(context, { change: gone.change })).rejects.toThrow(
    "Another ticket already has this reference.",
  );
  expect((await viewTrash(context, "late")).items).toMatchObject([
    { label: "Ticket", title: "Late", user: "Tester" },
  ]);
});

test("erasing leaves no trace of a record, and its customer their history", async () => {
  const { ticket, customer } = await withFile("Forget");
  const { change } = await remove("tickets", ticket.id);
  await expect(async () => erase(app.as({ role: "clerk" }).context, { change })).rejects.toThrow(
    "Only an administrator",
  );
  await erase(context, { change });
  const left = await Promise.all([
    db.stapleEdit.findMany(),
    db.stapleTrash.findMany(),
    db.stapleReceipt.findMany(),
    db.stapleFile.findMany({ select: { name: true } }),
  ]);
  expect(JSON.stringify(left).match(/Forget(?! Ltd)/g)).toBeNull();
  expect(await db.stapleEdit.count({ where: { model: "Customer", key: String(customer.id) } })).toBe(1);
});

test("the trash expires after 30 days, and is closed to those who cannot delete", async () => {
  await remove("people", 10);
  await db.stapleTrash.updateMany({ data: { at: new Date(Date.now() - 31 * 86_400_000) } });
  await remove("people", 11);
  await sweep(context.admin, db);
  expect(await db.stapleTrash.findMany()).toMatchObject([{ key: "11" }]);
  await expect(viewTrash(app.as({ role: "clerk" }).context, "")).rejects.toThrow("no trash");
});
