import { describe, expect, test } from "vitest";
import { openPeopleAndTickets } from "../../../test/support/people-and-tickets";
import { Forbidden, NotFound } from "../refusal";
import { deleteRecord } from "../writes/delete-record";

const { app, db, createPerson, storedPerson, createTicket } = await openPeopleAndTickets();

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
