import { beforeEach, describe, expect, test } from "vitest";
import { openApplication } from "../../../test/support/engine";
import { buildSubmission } from "..";
import { deleteRecord, previewDeletion } from "../records/delete-record";
import { Forbidden, NotFound } from "../refusal";
import { sweep } from "../sweep";

const app = await openApplication();
const { db } = app;

beforeEach(() => db.$executeRaw`TRUNCATE "Person", "Customer" CASCADE`);

const createPerson = (data = {}) => db.person.create({ data: { name: "Ada", ...data } });
const storedPerson = (id: number) =>
  db.person.findUniqueOrThrow({ where: { id }, include: { bio: true, email: true } });
const createTicket = () =>
  db.ticket.create({ data: { title: "Leak", customer: { create: { name: "Bo" } } } });
const counts = () => Promise.all([db.customer.count(), db.ticket.count(), db.note.count()]);
const newTicket = { customer: { name: "Cy" }, ticket: { title: "Jam" }, note: { body: "Rang back" } };

describe("named buttons", () => {
  test("a section's button saves it alone, and keeps the others' text, valid or not", async () => {
    const { id } = await createPerson();
    const typed = {
      person: { name: "Ada L" },
      bio: { text: "Counts" },
      email: { address: "not an address" },
    };
    const page = await (await app.open("people", id)).submit(typed, "save_bio");

    expect(await storedPerson(id)).toMatchObject({ name: "Ada", bio: { text: "Counts" }, email: null });
    expect(page.errors).toEqual({});
    expect(page.field("email.address").text).toBe("not an address");
    expect(page.view.sections.filter(({ unsaved }) => unsaved).map(({ name }) => name)).toEqual([
      "person",
      "email",
    ]);

    await page.submit({}, "save_person");
    expect((await storedPerson(id)).name).toBe("Ada L");
  });

  test("save reports every error at once and writes nothing", async () => {
    await createPerson({ email: { create: { address: "taken@example.com" } } });
    const page = await (
      await app.open("people")
    ).submit({
      person: { name: "", birthDate: "2999-01-01" },
      bio: { text: "Fine" },
      email: { address: "TAKEN@example.com" },
    });
    expect(page.errors).toEqual({
      "person.name": "Fill this in.",
      "person.birthDate": "Enter a date that is not in the future.",
      "email.address": "Another person already has this address.",
    });
    expect([await db.person.count(), await db.bio.count(), page.view.key]).toEqual([1, 0, null]);
  });

  test("on a create page a section's button also saves what the record cannot exist without", async () => {
    const typed = {
      person: { name: "Eve" },
      bio: { text: "New here" },
      email: { address: "eve@example.com" },
    };
    const page = await (await app.open("people")).submit(typed, "save_bio");
    expect(await storedPerson(Number(page.view.key))).toMatchObject({
      bio: { text: "New here" },
      email: null,
    });
    await page.submit({}, "save_email");
    expect([await db.person.count(), await db.email.count()]).toEqual([1, 1]);
  });

  test("an unknown section's button saves nothing", async () => {
    const page = await (await app.open("people")).submit({ person: { name: "Eve" } }, "save_nothing");
    expect([page.status, await db.person.count()]).toEqual(["invalid", 0]);
  });

  test("messages quote saved values", async () => {
    const page = await app.open("people", (await createPerson()).id);
    const { outcome } = await page.submit({ email: { address: " ada@example.com " } }, "save_email");
    expect(outcome.message).toBe("Email saved as ada@example.com.");
  });
});

describe("an optional one-to-one section", () => {
  test("is skipped while untouched", async () => {
    const { outcome } = await (await app.open("people")).submit({ person: { name: "Eve" } });
    expect(outcome.records).toMatchObject({ person: { name: "Eve" }, bio: null, email: null });
  });

  test("is removed when emptied", async () => {
    const { id } = await createPerson({ email: { create: { address: "ada@example.com" } } });
    await (await app.open("people", id)).submit({ email: { address: "" } });
    expect((await storedPerson(id)).email).toBeNull();
  });

  test("can change the case of its own unique value", async () => {
    const { id } = await createPerson({ email: { create: { address: "ada@example.com" } } });
    await (await app.open("people", id)).submit({ email: { address: "Ada@example.com" } });
    expect((await storedPerson(id)).email!.address).toBe("Ada@example.com");
  });
});

describe("two people editing", () => {
  const openTwice = async (id: number) => [await app.open("people", id), await app.open("people", id)];

  test("different fields both survive", async () => {
    const { id } = await createPerson();
    const [mine, theirs] = await openTwice(id);
    await theirs.submit({ person: { status: "BUSY", isMember: true } });
    await mine.submit({ person: { name: "Ada L" } });
    expect(await storedPerson(id)).toMatchObject({ name: "Ada L", status: "BUSY", isMember: true });
  });

  test("the same field shows both values and writes nothing until one is chosen", async () => {
    const { id } = await createPerson();
    const [mine, theirs] = await openTwice(id);
    await theirs.submit({ person: { name: "Theirs" } });
    const page = await mine.submit({ person: { name: "Mine", status: "AWAY" } });
    const { conflict } = page.field("person.name");
    expect(conflict).toMatchObject({ mine: "Mine", theirs: "Theirs" });
    expect((await page.submit()).status).toBe("invalid");
    expect(await storedPerson(id)).toMatchObject({ name: "Theirs", status: "AVAILABLE" });

    await page.submit({ "person.name._keep": "theirs" });
    expect(await storedPerson(id)).toMatchObject({ name: "Theirs", status: "AWAY" });
    await page.submit({ "person.name._keep": conflict!.replace });
    expect((await storedPerson(id)).name).toBe("Mine");
  });

  test("text typed after choosing theirs is an edit of theirs", async () => {
    const { id } = await createPerson();
    const [mine, theirs] = await openTwice(id);
    await theirs.submit({ person: { name: "Theirs" } });
    const page = await mine.submit({ person: { name: "Mine" } });
    await page.submit({
      "person.name._keep": page.field("person.name").conflict!.giveWay,
      person: { name: "Both" },
    });
    expect((await storedPerson(id)).name).toBe("Both");
  });

  test("a change made by my own hook is no conflict for me", async () => {
    const page = await app.open("tickets", (await createTicket()).id);
    const after = await page.submit(
      { ticket: { status: "CLOSED" }, resolution: { answer: "Done" } },
      "save_resolution",
    );
    expect((await after.submit()).outcome.records.ticket.status).toBe("CLOSED");
  });

  test("choosing mine does not cover a still later edit", async () => {
    const { id } = await createPerson();
    const [mine, theirs] = await openTwice(id);
    const afterTheirs = await theirs.submit({ person: { name: "Second" } });
    const page = await mine.submit({ person: { name: "Mine" } });
    await afterTheirs.submit({ person: { name: "Third" } });
    const again = await page.submit({ "person.name._keep": page.field("person.name").conflict!.replace });
    expect(again.field("person.name").conflict).toMatchObject({ theirs: "Third" });
  });

  test("the same change, however spelt, is no conflict", async () => {
    const [mine, theirs] = await openTwice((await createPerson()).id);
    await theirs.submit({ person: { birthDate: "1990-01-08" } });
    expect((await mine.submit({ person: { birthDate: "8 January 1990" } })).status).toBe("saved");
  });

  test("both creating, or one removing, a one-to-one record is a conflict", async () => {
    const { id } = await createPerson({ email: { create: { address: "ada@example.com" } } });
    const [mine, theirs] = await openTwice(id);
    await theirs.submit({ bio: { text: "Theirs" }, email: { address: "" } });
    const page = await mine.submit({ bio: { text: "Mine" }, email: { address: "new@example.com" } });
    expect(page.field("bio.text").conflict).toMatchObject({ theirs: "Theirs" });
    expect(page.field("email.address").conflict).toMatchObject({ theirs: "" });
  });

  test("text kept in another section still notices a colleague", async () => {
    const [mine, theirs] = await openTwice((await createPerson()).id);
    await theirs.submit({ person: { name: "Theirs" } });
    const page = await mine.submit({ person: { name: "Mine" }, bio: { text: "Bio" } }, "save_bio");
    expect((await page.submit()).field("person.name").conflict).toBeDefined();
  });

  test("of twenty at once, one wins and the rest are told", async () => {
    const { id } = await createPerson();
    const page = await app.open("people", id);
    const results = await Promise.all(
      Array.from({ length: 20 }, (_, n) => page.submit({ person: { name: `N${n}` } })),
    );
    const winners = results.filter(({ status }) => status === "saved");
    expect(winners).toHaveLength(1);
    expect(results.filter((result) => result.field("person.name").conflict)).toHaveLength(19);
    expect((await storedPerson(id)).name).toBe(winners[0]!.outcome.records.person.name);
  });

  test("a new customer does not replace one that a colleague picked meanwhile", async () => {
    const { id } = await createTicket();
    const page = await app.open("tickets", id);
    await db.ticket.update({ where: { id }, data: { customer: { create: { name: "Theirs" } } } });
    expect((await page.submit({ customer: { name: "Mine" } })).field("customer.id").conflict).toMatchObject({
      theirs: "Theirs",
    });
  });
});

describe("a repeated submission", () => {
  test("is stored once, even when the copies arrive together", async () => {
    const page = await app.open("tickets");
    const buttons = ["save", "save_continue"];
    const results = await Promise.all(
      Array.from({ length: 20 }, (_, n) => page.submit(newTicket, buttons[n % 2])),
    );
    expect(await counts()).toEqual([1, 1, 1]);
    expect(new Set(results.map(({ outcome }) => outcome.key + outcome.message)).size).toBe(1);
  });

  test("with different values, or from a fresh page, is a new one", async () => {
    const page = await app.open("tickets");
    await page.submit(newTicket);
    await page.submit({ ...newTicket, ticket: { title: "Other" } });
    await (await app.open("tickets")).submit(newTicket);
    expect(await counts()).toEqual([3, 3, 3]);
  });

  test("of a note is known again under another button, or beside other typing", async () => {
    const page = await app.open("tickets", (await createTicket()).id);
    await page.submit({ note: { body: "Once" } }, "save_note");
    expect((await page.submit({ note: { body: "Once" } }, "save_continue")).field("note.body").text).toBe("");
    await page.submit({ note: { body: "Once" }, ticket: { title: "Changed" } });
    expect(await db.ticket.findFirst({ include: { notes: true } })).toMatchObject({
      title: "Changed",
      notes: { length: 1 },
    });
  });

  test("is remembered for a week", async () => {
    await db.stapleReceipt.deleteMany();
    const ago = (days: number) => ({ id: String(days), createdAt: new Date(Date.now() - days * 86_400_000) });
    await db.stapleReceipt.createMany({ data: [ago(6), ago(8)] });
    await sweep(app.context.admin, db);
    expect(await db.stapleReceipt.findMany()).toMatchObject([{ id: "6" }]);
  });
});

describe("a ticket", () => {
  test("leaves no row behind when its last write fails, and can then be sent again", async () => {
    await db.$executeRawUnsafe(
      `CREATE FUNCTION fail() RETURNS trigger AS 'BEGIN RAISE SQLSTATE ''53100''; END' LANGUAGE plpgsql`,
    );
    await db.$executeRawUnsafe(`CREATE TRIGGER fail AFTER INSERT ON "Note" EXECUTE FUNCTION fail()`);
    const page = await app.open("tickets");
    await expect(page.submit(newTicket)).rejects.toThrow("53100");
    expect(await counts()).toEqual([0, 0, 0]);

    await db.$executeRawUnsafe(`DROP FUNCTION fail CASCADE`);
    await page.submit(newTicket);
    expect(await counts()).toEqual([1, 1, 1]);
  });

  test("shows a constraint that only the database knows on its field", async () => {
    await db.$executeRawUnsafe(`ALTER TABLE "Note" ADD CHECK (body <> 'Rang back')`);
    await db.$executeRawUnsafe(`CREATE UNIQUE INDEX "Customer_name_key" ON "Customer" (lower(name))`);
    const page = await (await app.open("tickets")).submit(newTicket);
    expect(Object.keys(page.errors)).toEqual(["note.body"]);
    expect(await counts()).toEqual([0, 0, 0]);

    await db.customer.create({ data: { name: "CY" } });
    expect((await page.submit()).errors).toEqual({
      "customer.name": "Another customer already has this name.",
    });
    await db.$executeRawUnsafe(`ALTER TABLE "Note" DROP CONSTRAINT "Note_body_check"`);
    await db.$executeRawUnsafe(`DROP INDEX "Customer_name_key"`);
  });

  test("takes a picked customer or a new one, but not both or neither", async () => {
    const { id } = await db.customer.create({ data: { name: "Bo" } });
    const page = await app.open("tickets");
    const errorWith = async (customer: object) =>
      (await page.submit({ customer, ticket: { title: "Jam" } })).errors["customer.id"];
    expect(await errorWith({})).toBe("Pick a customer, or enter a new one.");
    expect(await errorWith({ id, name: "Cy" })).toContain("Clear one of the two");
    expect(await errorWith({ id: id + 1000 })).toContain("not available");

    const { outcome } = await page.submit({ customer: { id }, ticket: { title: "Jam" } });
    expect(outcome.records).toMatchObject({
      customer: { name: "Bo" },
      ticket: { customerId: id },
      note: null,
    });
    expect(await counts()).toEqual([1, 1, 0]);
  });

  test("can move to a new customer, leaving the old one as it was", async () => {
    const page = await (
      await app.open("tickets", (await createTicket()).id)
    ).submit({ customer: { name: "Cy" } }, "save_customer");
    expect(page.field("customer.id").picked).toMatchObject([{ label: "Cy" }]);
    expect(page.field("customer.name").text).toBe("");
    expect(await db.customer.count({ where: { name: "Bo" } })).toBe(1);
  });

  test("searches customers without saving or losing anything", async () => {
    await db.customer.createMany({ data: Array.from({ length: 30 }, (_, n) => ({ name: `Match ${n}` })) });
    const page = await app.open("tickets");
    const typed = { ticket: { title: "Jam" }, _intent: "search:customer.id" };
    const many = await page.submit({ ...typed, "customer.id._search": "match" });
    expect(many.field("customer.id")).toMatchObject({ more: true, choices: { length: 20 } });
    const one = await page.submit({ ...typed, "customer.id._search": "29 match" });
    expect(one.field("customer.id").choices).toMatchObject([{ label: "Match 29" }]);
    expect([one.field("ticket.title").text, await db.ticket.count()]).toEqual(["Jam", 0]);
  });

  test("adds a note to its thread each time", async () => {
    const page = await app.open("tickets", (await createTicket()).id);
    const after = await (
      await page.submit({ note: { body: "One" } }, "save_note")
    ).submit({ note: { body: "Two" } }, "save_note");
    expect(after.view.sections.find(({ name }) => name === "note")!.thread!.posts).toMatchObject([
      { body: "One", author: "Tester" },
      { body: "Two", author: "Tester" },
    ]);
    expect(after.field("note.body").text).toBe("");
  });

  test("is stamped by its first answer and its first solution only", async () => {
    const { id } = await createTicket();
    const resolve = async (resolution: object) => {
      await (await app.open("tickets", id)).submit({ resolution }, "save_resolution");
      return db.ticket.findUniqueOrThrow({ where: { id } });
    };
    const answered = await resolve({ answer: "Looking" });
    expect(answered).toMatchObject({ status: "ANSWERED", answeredAt: expect.any(Date), solvedAt: null });
    const solved = await resolve({ answer: "Found it", solution: "Fixed" });
    expect(solved).toMatchObject({
      status: "SOLVED",
      answeredAt: answered.answeredAt,
      solvedAt: expect.any(Date),
    });
    await db.ticket.update({ where: { id }, data: { status: "OPEN" } });
    expect(await resolve({ solution: "Fixed again" })).toMatchObject({
      status: "OPEN",
      solvedAt: solved.solvedAt,
    });
  });

  test("accepts a submission made of public names alone", async () => {
    const { id } = await createTicket();
    await (await app.open("tickets", id)).send(buildSubmission({ ticket: { priority: "HIGH" } }));
    expect(await db.ticket.findUnique({ where: { id } })).toMatchObject({ title: "Leak", priority: "HIGH" });
  });
});

describe("deleting", () => {
  test("names what goes too, and what stands in the way", async () => {
    const { id, customerId } = await createTicket();
    await db.note.createMany({ data: [1, 2].map(() => ({ ticketId: id, body: "x" })) });
    const [tickets, customers] = [app.resource("tickets"), app.resource("customers")];
    expect(await previewDeletion(app.context, tickets, String(id))).toMatchObject({
      takes: [{ count: "2 notes" }],
      blockers: [],
    });
    expect((await previewDeletion(app.context, customers, String(customerId))).blockers).toMatchObject([
      { count: "1 ticket", examples: [{ href: `/admin/tickets/${id}` }] },
    ]);
    await expect(deleteRecord(app.context, customers, String(customerId))).rejects.toThrow(
      "cannot be removed",
    );

    expect((await deleteRecord(app.context, tickets, String(id))).message).toBe("Ticket “Leak” deleted.");
    expect(await counts()).toEqual([1, 0, 0]);
  });
});

test.each(["abc", "1.5", "99999999999", "1,2", "~0000", "-"])(
  "the malformed id %s is not found",
  async (key) => {
    await expect(app.open("tickets", key)).rejects.toThrow(NotFound);
  },
);

test("a role with no grant can neither read nor write", async () => {
  const { id } = await createTicket();
  const stranger = app.as({ role: "unheard of" });
  await expect(stranger.list("tickets")).rejects.toThrow(Forbidden);
  await expect(stranger.open("tickets", id)).rejects.toThrow(Forbidden);
  await expect(deleteRecord(stranger.context, app.resource("tickets"), String(id))).rejects.toThrow(
    Forbidden,
  );
});
