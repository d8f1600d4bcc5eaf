import { expect, test } from "vitest";
import { openApplication } from "../../../test/support/engine";
import { draftOf } from "../drafts/draft";
import { writerFor } from "../writes/writer";
import { viewHistory, viewLogEntry } from "./view-history";

const app = await openApplication();
const { db, context } = app;
const history = async (name: string, key: unknown) =>
  (await viewHistory(context, app.resource(name), String(key))).changes;
const address = (label: string) => ({ label, street: "S", city: "C", postalCode: "1" });

async function revertLatest(name: string, key: unknown) {
  return app.open(name, key, { revert: (await history(name, key))[0]!.id });
}

test("a save is one change, with the old and new values of all its models in words", async () => {
  const created = await (
    await app.open("people")
  ).submit({ person: { name: "Ada" }, addresses: [address("Home")] });
  const row = created.section("addresses").entries[0]!.key!;
  await created.submit({
    person: { status: "BUSY", birthDate: "1990-01-08" },
    bio: { text: "Bees" },
    addresses: { [row]: { city: "Saltby" } },
  });
  await created.submit({ person: { name: "" } });

  const [latest, first, ...rest] = await history("people", created.view.key);
  expect([rest, first!.mayRevert, latest!.mayRevert, latest!.user]).toEqual([[], false, true, "Tester"]);
  expect(latest!.edits).toEqual([
    {
      action: "CHANGED",
      what: "Person “Ada”",
      fields: [
        { label: "Birth date", old: "", now: "8 Jan 1990" },
        { label: "Status", old: "Available", now: "Busy", tones: ["success", "warning"] },
      ],
    },
    { action: "CREATED", what: "Bio", fields: [{ label: "Text", old: "", now: "Bees" }] },
    { action: "CHANGED", what: "Address “Home”", fields: [{ label: "City", old: "C", now: "Saltby" }] },
  ]);
});

test("relations show by name, and what a hook writes belongs to the same change", async () => {
  const [tag, department] = [
    await db.tag.create({ data: { name: "hot" } }),
    await db.department.create({ data: { name: "Sales" } }),
  ];
  const { id } = await db.ticket.create({ data: { title: "Leak", customer: { create: { name: "Bo" } } } });
  await (
    await app.open("tickets", id)
  ).submit({ ticket: { department: department.id, tags: [tag.id], priority: "URGENT", urgency: "Wet" } });
  const [change] = await history("tickets", id);
  expect(change!.edits.flatMap(({ fields }) => fields.map(({ now }) => now))).toEqual([
    "Urgent",
    "Sales",
    "hot",
    "Urgent: Wet",
    "No",
    "Tester",
    "Tester",
    expect.any(String),
  ]);

  const page = await revertLatest("tickets", id);
  expect(page.view.notice).toContain("cannot take back the new note");
  await page.submit();
  expect(await db.ticket.findUnique({ where: { id }, include: { tags: true } })).toMatchObject({
    priority: "NORMAL",
    departmentId: null,
    tags: [],
  });
});

test("a secret is never recorded", async () => {
  await db.$transaction((db) =>
    writerFor({ ...context, db }, draftOf(null, null)).update(
      "StapleUser",
      { id: 1 },
      { passwordHash: "hush" },
    ),
  );
  expect(JSON.stringify(await db.stapleEdit.findMany())).not.toMatch(/hush|"none"/);
  expect((await history("users", 1))[0]!.edits[0]!.fields).toEqual([{ label: "Password" }]);
});

test("a revert takes back fields, sections, rows, their order and slots", async () => {
  const types = await Promise.all(
    ["A", "B"].map((name) =>
      db.districtType.create({
        data: { name, districts: { create: { name } } },
        include: { districts: true },
      }),
    ),
  );
  const slot = `districts.${types[1]!.id}.district`;
  const created = await (
    await app.open("people")
  ).submit({
    person: { name: "Eve", isMember: true },
    email: { address: "eve@example.com" },
    addresses: ["One", "Two", "Three"].map(address),
    [slot]: types[1]!.districts[0]!.id,
  });
  const contents = async () => {
    const page = await app.open("people", created.view.key);
    return page.view.sections.map(({ entries }) =>
      entries.map(({ fields }) => fields.map(({ text }) => text)),
    );
  };
  const before = await contents();
  const [one, two, three] = created.section("addresses").entries.map(({ key }) => key!);
  await created.submit({
    person: { name: "Eva", isMember: false },
    bio: { text: "New" },
    email: { address: "" },
    "addresses._row": [three, one, two],
    addresses: [address("Four")],
    [`addresses.${one}._remove`]: true,
    [slot]: "",
  });
  expect(await contents()).not.toEqual(before);

  const page = await revertLatest("people", created.view.key);
  expect(page.view.notice).not.toContain("cannot");
  expect((await page.submit()).errors).toEqual({});
  expect([await contents(), (await history("people", created.view.key)).length]).toEqual([before, 3]);
});

test("a revert of a field that has changed again is a conflict", async () => {
  const { id } = await db.person.create({ data: { name: "First" } });
  const second = await (await app.open("people", id)).submit({ person: { name: "Second" } });
  await second.submit({ person: { name: "Third" } });
  const page = await (await app.open("people", id, { revert: second.outcome.change })).submit();
  expect(page.field("person.name").conflict).toMatchObject({ mine: "First", theirs: "Third" });
  await expect(app.open("people", id + 1000, { revert: second.outcome.change })).rejects.toThrow(
    "does not exist",
  );
  await expect(app.open("people", id, { revert: "nonsense" })).rejects.toThrow("no such change");
});

test("the log is filtered like any list, for administrators alone", async () => {
  const { rows, mayCreate, actions } = await app.list("log", "model=Bio&action=CREATED&user=me");
  expect([rows.length, mayCreate, actions]).toEqual([2, false, []]);
  expect((await viewLogEntry(context, rows[0]![0])).historyHref).toMatch(/^\/admin\/people\/\d+\/history$/);
  await expect(app.as({ role: "viewer" }).list("log")).rejects.toThrow("does not let you");
});

test("after a wrong solution is reverted, the next one solves the ticket", async () => {
  const { id } = await db.ticket.create({ data: { title: "T", customer: { create: { name: "C" } } } });
  const status = async () => (await db.ticket.findUniqueOrThrow({ where: { id } })).status;
  await (await app.open("tickets", id)).submit({ resolution: { solution: "Wrong" } });
  await (await revertLatest("tickets", id)).submit();
  expect(await status()).toBe("OPEN");
  await (await app.open("tickets", id)).submit({ resolution: { solution: "Right" } });
  expect(await status()).toBe("SOLVED");
});
