import { describe, expect, test } from "vitest";
import { openPeopleAndTickets } from "../../../../test/support/people-and-tickets";
import { sweep } from "../../sweep";

const { app, db, createTicket, counts, newTicket } = await openPeopleAndTickets();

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
