import { describe, expect, test } from "vitest";
import { openPeopleAndTickets } from "../../../../test/support/people-and-tickets";
import { buildSubmission, createAdmin, resource } from "../..";
import { driver } from "../../../../test/support/engine";

const { app, db, createTicket, counts, newTicket } = await openPeopleAndTickets();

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
    const thread = { body: "body", author: "ticket.title" } as const;
    const tickets = resource("Ticket", {
      create: false,
      form: (section) => ({
        note: section.newChild("notes", ["body"], { thread, fields: { body: { input: "markdown" } } }),
      }),
    });
    const { id, title } = await createTicket();
    const page = await driver(
      createAdmin({ schema: app.context.admin.schema, resources: [tickets] }),
      db,
    ).open("tickets", id);
    const after = await (
      await page.submit({ note: { body: "One" } }, "save_note")
    ).submit({ note: { body: "Two" } }, "save_note");
    expect(after.view.sections.find(({ name }) => name === "note")!.thread!.posts).toMatchObject([
      { html: expect.stringContaining("One"), author: title },
      { html: expect.stringContaining("Two"), author: title },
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
