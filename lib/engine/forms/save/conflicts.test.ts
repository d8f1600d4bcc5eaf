import { describe, expect, test } from "vitest";
import { openPeopleAndTickets } from "../../../../test/support/people-and-tickets";

const { app, db, createPerson, storedPerson, createTicket } = await openPeopleAndTickets();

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
