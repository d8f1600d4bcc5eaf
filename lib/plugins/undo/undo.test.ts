import { beforeEach, describe, expect, test } from "vitest";
import { openHelpDesk } from "../../../test/support/help-desk";
import { workOn } from "../../../test/support/jobs";
import { doneBy, linesOf, operationsOf } from "../../../test/support/undo";
import { pressAction } from "../../engine/lists/actions/record-actions";
import { inOperation } from "../../engine/history/in-operation";
import { writerFor } from "../../engine/writes/writer";
import { byKeyOrLookup, findSurvivor } from "../../engine/records/by-key-or-lookup";
import { findRecord } from "../../engine/records/find-records";
import { erase } from "../../engine/trash/erase";
import { restore } from "../../engine/trash/restore";
import { findOwnJob } from "../jobs/status";
import { mayUndo, undoChange } from ".";
import { findOperation } from "./find-operation";
import { queuePreview } from "./preview-job";
import { queueUndo } from "./undo-job";

const desk = await openHelpDesk();
const { db, context } = desk;
const me = operationsOf(desk);
let grace: ReturnType<typeof operationsOf>;

beforeEach(async () => {
  await db.$executeRaw`TRUNCATE "Tag", "Category", "Person", "DistrictType" RESTART IDENTITY CASCADE`;
  grace = operationsOf(await desk.addUser("Grace", "admin"));
  await db.tag.createMany({ data: ["red", "green", "blue"].map((name) => ({ name })) });
  await db.customer.createMany({
    data: ["Ann", "Bo"].map((name) => ({ name, email: `${name}@example.com` })),
  });
  for (const [title, customerId] of [
    ["One", 1],
    ["Two", 2],
    ["Three", 2],
  ] as const)
    await db.ticket.create({ data: { title, customerId, tags: { connect: { id: 1 } } } });
});

const tickets = async () =>
  (await db.ticket.findMany({ orderBy: { id: "asc" }, include: { tags: { orderBy: { id: "asc" } } } })).map(
    ({ title, priority, customerId, tags }) =>
      [title, priority, customerId, ...tags.map(({ name }) => name)].join(" "),
  );
const AT_FIRST = ["One NORMAL 1 red", "Two NORMAL 2 red", "Three NORMAL 2 red"];
const names = async (table: any): Promise<string[]> =>
  (await table.findMany({ orderBy: { id: "asc" } })).map(({ name }: any) => name);

describe("fields and links", () => {
  test("a save is undone, redone and undone again, and each step is in the log", async () => {
    const change = await me.save("tickets", 1, {
      ticket: { title: "Uno", tags: [2] },
      note: { body: "Rang" },
    });
    const first = await me.undo(change);
    expect([first.does, first.kept]).toEqual([["1 note deleted", "1 ticket changed"], []]);
    expect([await tickets(), await db.note.count()]).toEqual([AT_FIRST, 0]);

    const redo = await me.undo(first.change);
    expect([(await tickets())[0], await db.note.findMany()]).toMatchObject([
      "Uno NORMAL 1 green",
      [{ id: 1, body: "Rang" }],
    ]);
    const again = await me.undo(change);
    expect([await tickets(), await db.note.count()]).toEqual([AT_FIRST, 0]);
    expect(await db.stapleOperation.findUnique({ where: { id: again.change } })).toMatchObject({
      kind: "undo",
      undoes: redo.change,
    });
  });

  test("a preview stores nothing, and two undos at once do it once", async () => {
    const change = await me.save("tickets", 1, { ticket: { title: "Uno" } });
    const { checksum } = await me.preview(change);
    expect(await db.stapleEdit.count()).toBe(1);
    const results = await Promise.allSettled([1, 2, 3].map(() => undoChange(context, change, { checksum })));
    const refusals = results.flatMap((result) => (result.status === "rejected" ? result.reason.message : []));
    expect(refusals).toEqual([1, 2].map(() => expect.stringContaining("already been undone, by Tester")));
    expect([await db.stapleEdit.count(), await mayUndo(context, change)]).toEqual([2, false]);
  });

  test("what was changed since stays, field by field and link by link, with or without Staple", async () => {
    const change = await me.save("tickets", 1, {
      ticket: { title: "Uno", priority: "HIGH", reference: "R", content: "Text", tags: [2] },
    });
    await grace.save("tickets", 1, { ticket: { priority: "LOW", tags: [2, 3] } });
    await db.ticket.update({ where: { id: 1 }, data: { content: "From outside" } });
    expect((await me.undo(change)).kept).toEqual([
      "Ticket “Uno”, Content: It has been changed since, with no entry in the history.",
      "Ticket “Uno”, Priority: Changed by Grace.",
    ]);
    expect((await tickets())[0]).toBe("One LOW 1 red blue");
    expect(await desk.ticket()).toMatchObject({ reference: null, content: "From outside" });
  });

  test("a colleague who chose the same value again is kept, and one whose change was undone is not", async () => {
    const change = await me.save("tickets", 1, { ticket: { title: "Uno", priority: "HIGH" } });
    await grace.save("tickets", 1, { ticket: { priority: "LOW" } });
    await grace.save("tickets", 1, { ticket: { priority: "HIGH" } });
    await grace.undo(await grace.save("tickets", 1, { ticket: { title: "Eins" } }));
    expect((await me.undo(change)).kept).toEqual(["Ticket “Uno”, Priority: Changed by Grace."]);
    expect((await tickets())[0]).toBe("One HIGH 1 red");
  });

  test("it does nothing if it would no longer do what was shown", async () => {
    const change = await me.save("tickets", 1, { ticket: { title: "Uno", priority: "HIGH" } });
    const { checksum } = await me.preview(change);
    await grace.save("tickets", 1, { ticket: { priority: "LOW" } });
    await expect(undoChange(context, change, { checksum })).rejects.toThrow("confirm again");
    expect((await tickets())[0]).toBe("Uno LOW 1 red");
  });

  test("a unique value that has been taken, a deleted parent and a circle stay", async () => {
    const email = await me.save("customers", 1, { customer: { name: "Anne", email: "anne@example.com" } });
    await grace.save("customers", 2, { customer: { email: "ANN@example.com" } });
    expect((await me.undo(email)).kept).toEqual([
      "Customer “Anne”, Email: Another customer now has a value that must be unique.",
    ]);

    const untag = await me.save("tickets", 1, { ticket: { title: "Uno", tags: [] } });
    await grace.remove("tags", 1);
    expect((await me.undo(untag)).kept).toEqual([
      "Ticket “Uno”, Tags: The tag that it referred to has been deleted.",
    ]);

    await db.category.create({ data: { name: "A", children: { create: { name: "B" } } } });
    const move = await me.save("categories", 2, { category: { parent: null } });
    await grace.save("categories", 1, { category: { parent: 2 } });
    const preview = await me.preview(move);
    expect([preview.isPossible, linesOf(preview)]).toEqual([
      false,
      [expect.stringContaining("cannot go inside itself")],
    ]);
    await expect(undoChange(context, move)).rejects.toThrow("nothing left");
  });
});

describe("created and deleted records", () => {
  const FILE =
    "title,customer.name,customer.email,tags\nA,Cy,cy@example.com,new\nB,Di,di@example.com,newer\nC,Ed,ed@example.com,newest\n";
  const importAll = () => me.bringIn("tickets", FILE, { create: ["tags"] });

  test("an import's records go to the trash with their customers and tags, and can come back", async () => {
    const { does, change } = await me.undo(await importAll());
    expect(does).toEqual(["3 customers deleted", "3 tags deleted", "3 tickets deleted"]);
    expect([await tickets(), await db.stapleTrash.count()]).toEqual([AT_FIRST, 9]);
    const redo = await me.undo(change);
    expect((await tickets()).slice(3)).toEqual(["A NORMAL 3 new", "B NORMAL 4 newer", "C NORMAL 5 newest"]);
    expect((await me.undo(redo.change)).kept).toEqual([]);
    expect([await tickets(), await names(db.tag)]).toEqual([AT_FIRST, ["red", "green", "blue"]]);
  });

  test("what is now used, changed or added to stays, with all that it needs", async () => {
    const change = await importAll();
    await grace.save("tickets", 4, { note: { body: "Mine" } });
    await grace.save("tickets", 1, { ticket: { tags: [5] } });
    await db.ticket.create({ data: { title: "Outside", customerId: 5 } });
    expect((await me.undo(change)).kept.sort()).toEqual([
      "Customer “Cy”: Still used by tickets.",
      "Customer “Ed”: Still used by tickets.",
      "Tag “newer”: Still used by tickets, since a change by Grace.",
      "Tag “new”: Still used by tickets.",
      "Ticket “A”: Changed by Grace.",
    ]);
    expect(await names(db.customer)).toEqual(["Ann", "Bo", "Cy", "Ed"]);
  });

  test("a row that a hook wrote with db goes along, and one that was added outside is a use", async () => {
    await desk.receive({ Subject: "Help" });
    const { change } = await db.stapleEdit.findFirstOrThrow({ where: { model: "Ticket" } });
    expect(await db.ticketLink.count()).toBe(1);
    const { id } = await db.note.create({ data: { ticketId: 4, body: "Outside" } });
    expect(linesOf(await me.preview(change))).toContain("Ticket “Help”: Still used by notes.");
    await db.note.delete({ where: { id } });
    expect((await me.undo(change)).kept).toEqual([]);
    expect(await tickets()).toEqual(AT_FIRST);
  });

  test("removed rows come back with their ids, also where a new row took their unique value", async () => {
    const address = { street: "S", city: "C", postalCode: "1" };
    const addresses = {
      create: [
        { ...address, label: "Home" },
        { ...address, label: "Work", position: 1 },
      ],
    };
    await db.person.create({ data: { name: "Ada", addresses } });
    const before = await db.address.findMany({ orderBy: { id: "asc" } });
    const change = await me.changeOf(async () => {
      const page = await desk.open("people", 1);
      return page.submit({
        addresses: { 1: { _remove: true }, new1: { ...address, label: "Home", city: "D" } },
      });
    });
    expect(await db.address.count({ where: { id: 1 } })).toBe(0);
    await me.undo(change);
    expect(await db.address.findMany({ orderBy: { id: "asc" } })).toEqual(before);
  });

  test("a deleted record comes back, unless it has left the trash or its parent has gone", async () => {
    const change = await me.bulk("tickets", "delete", [1, 2, 3]);
    await grace.remove("customers", 1);
    await db.stapleTrash.deleteMany({ where: { model: "Ticket", key: "3" } });
    expect((await me.undo(change)).kept.sort()).toEqual([
      "Ticket “One”: The customer that it referred to has been deleted.",
      "Ticket “Three”: It is no longer in the trash.",
    ]);
    expect(await tickets()).toEqual([AT_FIRST[1]]);
  });

  test("there is nothing to undo of what was restored, erased or is too old", async () => {
    const restored = await me.remove("tickets", 1);
    await restore(context, { change: restored });
    await expect(undoChange(context, restored)).rejects.toThrow("nothing left");
    const erased = await me.remove("tickets", 2);
    await erase(context, { change: erased });
    await expect(me.preview(erased)).rejects.toThrow("no such change");
    const old = await me.remove("tickets", 3);
    await db.stapleEdit.updateMany({ data: { at: new Date(Date.now() - 31 * 86_400_000) } });
    await expect(me.preview(old)).rejects.toThrow("last 30 days");
    await expect(me.preview("nonsense")).rejects.toThrow("no such change");
  });
});

describe("merges", () => {
  const survivorOf = (key: string) => findSurvivor(context, desk.resource("customers").model, key);

  test("a merge is taken back whole, and its redo leads old URLs to the survivor again", async () => {
    const before = await db.customer.findMany({ orderBy: { id: "asc" }, include: { addresses: true } });
    const undone = await me.undo(await me.merge("customers", 1, [2], { name: "other", email: "other" }));
    expect(await db.customer.findMany({ orderBy: { id: "asc" }, include: { addresses: true } })).toEqual(
      before,
    );
    expect([await tickets(), await survivorOf("2"), undone.kept]).toEqual([AT_FIRST, undefined, []]);

    const renaming = await me.save("customers", 2, { customer: { email: "new@example.com" } });
    const opening = byKeyOrLookup(context, desk.resource("customers"), "Bo@example.com", (key) =>
      findRecord(context, desk.resource("customers").model, key),
    );
    await expect(opening).rejects.toThrow("does not exist");
    await me.undo(renaming);

    await me.undo(undone.change);
    expect([await names(db.customer), await survivorOf("2"), await db.customerAddress.count()]).toEqual([
      ["Bo"],
      "1",
      1,
    ]);
  });

  test("tickets get their notes and files back, and tags their tickets", async () => {
    await db.note.create({ data: { ticketId: 2, body: "Of two" } });
    await me.undo(await me.merge("tickets", 1, [2, 3]));
    expect([await db.note.findMany(), await db.message.count()]).toMatchObject([[{ ticketId: 2 }], 0]);
    await me.undo(await me.merge("tags", 2, [1]));
    expect(await tickets()).toEqual(AT_FIRST);
  });

  test("links change without a record's time of change, whether one record has them or several", async () => {
    const times = async () =>
      (await db.ticket.findMany({ orderBy: { id: "asc" } })).map(({ updatedAt }) => updatedAt);
    const before = await times();
    await me.undo(await me.merge("tags", 2, [1]));
    await me.save("tickets", 1, { ticket: { tags: [3] } });
    expect(await times()).toEqual(before);
  });

  test("it is refused if the duplicate cannot come back, or the survivor is gone", async () => {
    const change = await me.merge("tags", 2, [1]);
    const taking = await grace.save("tags", null, { tag: { name: "red" } });
    await expect(me.preview(change)).rejects.toThrow("only as a whole. Tag “red”: Another tag now has");
    await grace.undo(taking);
    const second = await grace.merge("tags", 3, [2]);
    await expect(me.preview(change)).rejects.toThrow("Undo that first");
    await grace.undo(second);
    expect((await me.undo(change)).kept).toEqual([]);
    expect(await tickets()).toEqual(AT_FIRST);
  });
});

describe("access", () => {
  test("users undo their own changes, as far as their role could make them by hand", async () => {
    const clerk = await desk.addUser("Cleo", "clerk");
    const cleo = operationsOf(clerk);
    const others = await me.save("tickets", 2, { ticket: { title: "Dos" } });
    await expect(cleo.preview(others)).rejects.toThrow("not yours to undo");

    // A hook stamps a field that the role cannot change.
    await cleo.undo(await cleo.save("tickets", 1, { ticket: { status: "SOLVED" } }));
    expect(await desk.ticket()).toMatchObject({ status: "OPEN", solvedAt: null });

    const created = await cleo.save("customers", null, { customer: { name: "Cy" } });
    expect(await mayUndo(clerk.context, created)).toBe(false);
    await expect(undoChange(clerk.context, created)).rejects.toThrow("does not let you delete customers");
    await me.undo(created);

    const own = await cleo.save("tickets", 1, { ticket: { title: "Uno" } });
    await expect(undoChange(clerk.as({ readOnly: true }).context, own)).rejects.toThrow("only read");
    await db.stapleEdit.updateMany({ where: { change: own }, data: { approverName: "Tester" } });
    await expect(cleo.preview(own)).rejects.toThrow("only an administrator");
  });

  test("a field that the role cannot change refuses it, and a record out of reach is only counted", async () => {
    await db.department.createMany({ data: [{ name: "Roads" }, { name: "Parks" }] });
    await db.ticket.updateMany({ data: { departmentId: 1 } });
    const agent = await desk.addUser("Al", "agent", 1);
    const al = operationsOf(agent);
    const asAdmin = operationsOf(agent.as({ role: "admin" }));
    await expect(al.preview(await asAdmin.save("tickets", 1, { ticket: { title: "Uno" } }))).rejects.toThrow(
      "a field that your role",
    );

    const change = await al.changeOf(() =>
      inOperation(agent.context, { kind: "action" }, (saving) =>
        writerFor(saving).update("Ticket", { id: { gt: 1 } }, { status: "CLOSED" }),
      ),
    );
    await db.ticket.update({ where: { id: 3 }, data: { departmentId: 2 } });
    const { preview, does } = await al.undo(change);
    expect([does, preview.kept]).toEqual([["1 ticket changed"], { count: 1, unseen: 1, records: [] }]);
    expect(JSON.stringify(preview)).not.toContain("Three");
  });

  test("an agent undoes taking a ticket, although the form lets them choose no assignee", async () => {
    await db.department.create({ data: { name: "Roads" } });
    await db.ticket.updateMany({ data: { departmentId: 1, assigneeId: 1 } });
    const agent = await desk.addUser("Al", "agent", 1);
    const al = operationsOf(agent);
    const change = await al.changeOf(() =>
      pressAction(agent.context, agent.resource("tickets"), "1", "take"),
    );
    expect(await desk.ticket()).toMatchObject({ assigneeId: agent.context.user.id });
    await al.undo(change);
    expect(await desk.ticket()).toMatchObject({ assigneeId: 1 });
  });

  test("the last administrator stays one", async () => {
    const { id } = await desk.addUser("Eve", "clerk");
    await db.stapleUser.update({ where: { id }, data: { passwordHash: "none" } });
    const promotion = await me.save("users", id, { user: { role: "admin" } });
    await db.stapleUser.update({ where: { id: 1 }, data: { active: false } });
    await expect(me.preview(promotion)).rejects.toThrow("last administrator");
    await db.stapleUser.update({ where: { id: 1 }, data: { active: true } });
  });
});

test("mail that is still waiting is not sent, and the undo sends none", async () => {
  const change = await me.changeOf(async () =>
    (await desk.open("tickets", 1)).submit({ reply: { body: "Oops" } }, "save_reply"),
  );
  expect(await desk.queued()).toHaveLength(1);
  const undone = await me.undo(change);
  expect([undone.preview.stoppedMail, undone.kept, await db.message.count()]).toEqual([1, [], 0]);
  await me.undo(undone.change);
  expect(await db.stapleMail.findMany()).toMatchObject([
    { state: "UNSENT", reason: "Its change was undone." },
  ]);
  expect(await db.messageRecipient.count()).toBe(1);
});

test("a large undo shows its counts without being tried out, and runs as a job", async () => {
  const rows = Array.from({ length: 600 }, (_, index) => `T${index},C${index},c${index}@example.com`);
  const change = await me.bringIn("tickets", ["title,customer.name,customer.email", ...rows].join("\n"));
  await grace.save("tickets", 4, { ticket: { priority: "LOW" } });
  const preview = await me.preview(change);
  expect([doneBy(preview), preview.kept.count]).toEqual([
    ["599 customers deleted", "599 tickets deleted"],
    2,
  ]);
  expect(preview.summary.groups[0]?.records).toHaveLength(20);

  const worker = workOn(context);
  const planning = await queuePreview(context, { change });
  await worker.idle();
  expect((await findOwnJob(context, planning))?.result).toMatchObject({ checksum: preview.checksum });
  await erase(context, { change: await me.remove("tags", 3) });
  expect(await findOwnJob(context, planning)).toBeNull();

  const id = await queueUndo(context, await findOperation(context, change), preview.checksum);
  await worker.idle();
  const { result } = (await findOwnJob(context, id)) as any;
  expect(result.message).toBe("The change was undone. 2 records were left out, wholly or in part.");
  expect([await db.ticket.count(), await db.customer.count()]).toEqual([4, 3]);
  expect((await me.undo(result.change)).does).toEqual(["599 customers restored", "599 tickets restored"]);
  expect(await db.ticket.count()).toBe(603);
});
