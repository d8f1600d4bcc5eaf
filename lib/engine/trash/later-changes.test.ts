// Restoring, reverting and erasing when other records have changed since the delete.
import { expect, test } from "vitest";
import { openApplication, openFixture } from "../../../test/support/engine";
import { resource } from "..";
import { viewLogEntry } from "../history/view-history";
import { deleteRecord } from "../writes/delete-record";
import { erase } from "./erase";
import { restore } from "./restore";
import { viewTrash } from "./trash";

const app = await openApplication();
const fixture = await openFixture();
const { db, context } = app;
const remove = async (name: string, key: unknown, by = context) => ({
  change: (await deleteRecord(by, app.resource(name), String(key))).change,
});
const createTicket = (data: object) =>
  db.ticket.create({ data: { title: "T", customer: { create: { name: "C" } }, ...data } });
const withFile = async (title: string, name: string) =>
  (
    await (
      await app.open("tickets")
    ).submit({
      customer: { name: "C" },
      ticket: { title },
      note: { body: title, attachments: [{ file: new File(["x"], name) }] },
    })
  ).outcome.key;
const deleteInLog = async ({ change }: { change: string }) => ({
  logEntry: String((await db.stapleEdit.findFirstOrThrow({ where: { change, action: "DELETED" } })).id),
});

test("a revert leaves a row that is in the trash to be restored from there", async () => {
  const type = await db.districtType.create({
    data: { name: "Ward", districts: { create: [{ name: "N" }, { name: "S" }] } },
    include: { districts: true },
  });
  const districtId = type.districts[0]!.id;
  await db.person.create({ data: { name: "P", residencies: { create: { districtId } } } });
  const { change } = (
    await (await app.open("district-types", type.id)).submit({ [`districts.${districtId}._remove`]: true })
  ).outcome;
  const revert = () => app.open("district-types", type.id, { revert: change });
  const page = await revert();
  expect(page.view.notice).toContain("To bring back the removed district, restore it from the trash.");
  await page.submit();
  expect(await db.district.count()).toBe(1);

  const namesake = await db.district.create({ data: { name: type.districts[0]!.name, typeId: type.id } });
  await expect(restore(context, { change })).rejects.toThrow("already has this name");
  await db.district.delete({ where: { id: namesake.id } });
  await restore(context, { change });
  await db.district.update({ where: { id: districtId }, data: { name: "Renamed" } });
  await (await revert()).submit();
  expect([await db.district.count(), await db.residency.count()]).toEqual([2, 1]);
});

test("a file is erased with the last record that needs it", async () => {
  const keys = [await withFile("A", "terms.txt"), await withFile("B", "terms.txt")];
  const [one, other] = [await remove("tickets", keys[0]), await remove("tickets", keys[1])];
  await erase(context, one);
  expect(await restore(context, other)).toBe("“B” restored.");
  await erase(context, await remove("tickets", keys[1]));
  expect(await db.stapleFile.count({ where: { name: "terms.txt" } })).toBe(0);
});

test("a file that another record's history can bring back is not erased", async () => {
  const key = await withFile("A", "old.txt");
  const { id } = await db.stapleFile.findFirstOrThrow({ where: { name: "old.txt" } });
  await db.stapleEdit.create({
    data: {
      change: crypto.randomUUID(),
      userName: "U",
      action: "DELETED",
      model: "Attachment",
      key: "999",
      title: "",
      values: { fileId: [id, null] },
    },
  });
  await erase(context, await remove("tickets", key));
  expect(await db.stapleFile.count({ where: { id } })).toBe(1);
});

test.each([true, false])("a record is erased from the log (left the trash: %s)", async (hasExpired) => {
  const deleted = await remove("tickets", await withFile("Forget", "Forget.txt"));
  if (hasExpired) await db.stapleTrash.deleteMany({ where: deleted });
  const choice = await deleteInLog(deleted);
  expect((await viewLogEntry(context, choice.logEntry)).mayErase).toBe(true);
  await expect(async () => erase(app.as({ role: "clerk" }).context, choice)).rejects.toThrow("administrator");
  await erase(context, choice);
  const left = [
    await db.stapleEdit.findMany(),
    await db.stapleTrash.findMany(),
    await db.stapleFile.findMany(),
  ];
  expect(JSON.stringify(left)).not.toContain("Forget");
});

test("a record that exists again is not erased from the log", async () => {
  const deleted = await remove("tickets", (await createTicket({})).id);
  await restore(context, deleted);
  const choice = await deleteInLog(deleted);
  expect((await viewLogEntry(context, choice.logEntry)).mayErase).toBe(false);
  await expect(erase(context, choice)).rejects.toThrow("exists again");
});

test("a reference waits for a record in the trash, and is emptied once that is gone for good", async () => {
  const { id, categoryId } = await createTicket({
    category: { create: { name: "Lost" } },
    tags: { create: { name: "lost" } },
  });
  const ticket = await remove("tickets", id);
  const category = await remove("categories", categoryId);
  await expect(restore(context, ticket)).rejects.toThrow("Restore that first");
  await erase(context, category);
  await db.tag.deleteMany();
  expect(await restore(context, ticket)).toBe(
    "“T” restored. What no longer exists was left out: the ticket’s category and links to tags.",
  );
  expect(await db.ticket.findUnique({ where: { id } })).toMatchObject({ categoryId: null });
});

test("links come back although their records are restored in the order that they were deleted", async () => {
  const { id, categoryId } = await createTicket({
    category: { create: { name: "Kept" } },
    tags: { create: { name: "kept" } },
  });
  const tag = await db.tag.findFirstOrThrow({ where: { name: "kept" } });
  const deleted = [
    await remove("categories", categoryId),
    await remove("tags", tag.id),
    await remove("tickets", id),
  ];
  for (const each of deleted) expect(await restore(context, each)).toMatch(/restored\.$/);
  expect(await db.ticket.findUnique({ where: { id }, include: { tags: true } })).toMatchObject({
    categoryId,
    tags: [tag],
  });
});

test("an erased user's name leaves the trash and the log", async () => {
  const { id } = await db.stapleUser.create({
    data: { email: "y", role: "admin", profile: { create: { name: "Yolanda" } } },
  });
  await db.stapleUser.update({ where: { id: 1 }, data: { passwordHash: "h" } });
  const own = app.as({ id, name: "Yolanda" }).context;
  await remove("people", (await db.person.create({ data: { name: "Gone" } })).id, own);
  await erase(context, await remove("users", id, own));
  expect((await viewTrash(context, "Gone")).items).toMatchObject([{ user: "An erased user" }]);
  expect(await db.stapleEdit.count({ where: { userName: "Yolanda" } })).toBe(0);
});

test("a hidden title is neither shown nor searched", async () => {
  const own = fixture.declare(
    resource("Specimen", { access: { member: { read: true, delete: true, hidden: ["name"] } } }),
  );
  const member = own.as({ role: "member" }).context;
  const { id } = await fixture.db.specimen.create({ data: { name: "Secret" } });
  const { change } = await deleteRecord(member, own.resource("specimens"), String(id));
  expect((await viewTrash(member, "")).items).toMatchObject([{ title: `Specimen ${id}` }]);
  expect((await viewTrash(member, "Sec")).items).toEqual([]);
  expect((await viewTrash(own.context, "Sec")).items).toMatchObject([{ title: "Secret" }]);
  expect(await restore(member, { change })).toBe(`“Specimen ${id}” restored.`);
});
