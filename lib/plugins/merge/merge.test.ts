import { beforeEach, expect, test } from "vitest";
import { driver, openApplication } from "../../../test/support/engine";
import { createAdmin, resource } from "../../engine";
import { fieldsOf } from "../../engine/forms/view-fields";
import { viewHistory } from "../../engine/history/view-history";
import { NotFound } from "../../engine/refusal";
import { restore } from "../../engine/trash/restore";
import { schema } from "../../generated/staple/schema";
import { readRecord } from "../api/operations";
import { runRecordAction } from "../api/run-action";
import { prepareMerge } from "./merge";

const app = await openApplication();
const { db } = app;

beforeEach(async () => {
  await db.$executeRaw`TRUNCATE "Customer", "Person", "DistrictType", "Tag", "Category", "Department", staple."StapleEdit", staple."StapleTrash" RESTART IDENTITY CASCADE`;
});

/** The page that merges `other` into `key`, and a function that confirms it. */
async function ask(name: string, key: number, other: number | number[], who = app) {
  const prepare = () =>
    prepareMerge(who.context, who.resource(name), String(key), [other].flat().map(String));
  const { summary, checksum, form } = await prepare();
  const { view, data } = await who.openForm(form(checksum));
  const questions = Object.fromEntries(
    fieldsOf(view.sections).map((field) => [
      field.name,
      [field.text, ...field.choices!.map(({ label }) => label)],
    ]),
  );
  return {
    summary,
    questions,
    confirm: async (values = {}) => (await who.openForm((await prepare()).form(checksum))).send(data(values)),
  };
}

const read = (name: string, address: string, who = app) =>
  readRecord(who.context, who.resource(name), address, new URLSearchParams());

async function twoCustomers() {
  await db.customer.create({
    data: { name: "Ada", email: "ada@example.com", tickets: { create: { title: "One" } } },
  });
  const tickets = { create: [{ title: "Two" }, { title: "Three" }] };
  await db.customer.create({ data: { name: "Ada S.", email: "ada@example.org", company: "Acme", tickets } });
}

test("the chosen values stay, even a unique one, and all that referred to the other follows", async () => {
  await twoCustomers();
  const { summary, questions, confirm } = await ask("customers", 1, 2);
  expect(summary).toBe(
    "Customer 2 (“Ada S.”) goes to the trash, and old links will open Customer 1 (“Ada”). Moving over: 2 tickets.",
  );
  expect(questions).toEqual({
    "values.name": ["own", "Ada", "Ada S."],
    "values.email": ["own", "ada@example.com", "ada@example.org"],
    "values.company": ["other", "", "Acme"],
  });
  expect((await confirm({ values: { email: "other" } })).outcome.message).toBe("Merged “Ada S.” into “Ada”.");
  expect(await db.customer.findMany({ include: { _count: true } })).toMatchObject([
    { id: 1, name: "Ada", email: "ada@example.org", company: "Acme", _count: { tickets: 3 } },
  ]);
  const { changes } = await viewHistory(app.context, app.resource("customers"), "1");
  expect(changes).toMatchObject([
    {
      mayRevert: false,
      edits: [
        { action: "CHANGED" },
        { action: "CREATED", what: "Address “ada@example.com”" },
        { action: "MERGED", what: "Customer “Ada S.”" },
      ],
    },
  ]);
});

test("the old address leads to the survivor, through further merges", async () => {
  await twoCustomers();
  await db.customer.create({ data: { name: "A." } });
  const { outcome } = await (await ask("customers", 1, 2)).confirm();
  await (await ask("customers", 3, 1)).confirm();
  for (const address of ["1", "2", "ada@example.org"])
    await expect(read("customers", address)).rejects.toMatchObject({ key: "3" });
  // An agent may not read the survivor, and so does not learn of it.
  await expect(read("customers", "2", app.as({ role: "agent" }))).rejects.not.toHaveProperty("key");
  await expect(restore(app.context, { change: outcome.change })).rejects.toThrow(
    "It was merged into another customer",
  );
});

test("a change to either record since the page was shown stops it, and a new child moves too", async () => {
  await twoCustomers();
  const { confirm } = await ask("customers", 1, 2);
  await db.customer.update({ where: { id: 2 }, data: { company: "Acme Ltd" } });
  expect([(await confirm()).errors.form, await db.customer.count()]).toEqual([
    expect.stringContaining("has changed"),
    2,
  ]);
  const again = await ask("customers", 1, 2);
  await db.ticket.create({ data: { title: "Four", customerId: 2 } });
  await again.confirm();
  expect(await db.ticket.count({ where: { customerId: 1 } })).toBe(4);
});

test("two merges in opposite directions leave one record, with everything", async () => {
  await twoCustomers();
  const pages = await Promise.all(
    [
      [1, 2],
      [2, 1],
    ].map(async ([key, other]) => {
      const { form, checksum } = await prepareMerge(
        app.context,
        app.resource("customers"),
        String(key),
        String(other),
      );
      return app.openForm(form(checksum));
    }),
  );
  await Promise.allSettled(pages.map((page) => page.submit()));
  expect(await db.customer.findMany({ include: { _count: true } })).toMatchObject([
    { _count: { tickets: 3 } },
  ]);
});

test("of parts that clash the user chooses, duplicates are dropped, and a slot keeps one", async () => {
  const districts = (...names: string[]) => ({ create: names.map((name) => ({ name })) });
  await db.districtType.create({ data: { name: "Ward", districts: districts("East", "West") } });
  await db.districtType.create({ data: { name: "School", districts: districts("Old") } });
  const address = (label: string, street: string) => ({ label, street, city: "Town", postalCode: "1" });
  const person = (email: string, addresses: object[], lives: number[], more = {}) => ({
    name: "Bo",
    email: { create: { address: email } },
    addresses: { create: addresses },
    residencies: { create: lives.map((districtId) => ({ districtId })) },
    ...more,
  });
  await db.person.create({ data: person("bo@example.com", [address("Home", "High St")], [1, 3]) as any });
  const bio = { create: { text: "Sings" } };
  await db.person.create({
    data: person("bo@example.org", [address("Home", "Low St"), address("Work", "Mill Rd")], [2, 3], {
      bio,
    }) as any,
  });

  const { summary, questions, confirm } = await ask("people", 1, 2);
  expect(summary).toContain("Moving over: 1 bio and 1 address. Already there: 1 residency.");
  expect(questions).toEqual({
    "parts.Email-2": ["own", "bo@example.com", "bo@example.org"],
    "parts.Address-2": ["own", "Home · High St", "Home · Low St"],
    "parts.Residency-3": ["own", "East", "West"],
  });
  expect((await confirm({ parts: { "Email-2": "other", "Residency-3": "other" } })).errors).toEqual({});
  const order = { orderBy: { id: "asc" } } as const;
  expect(
    await db.person.findMany({ include: { bio: true, email: true, addresses: order, residencies: order } }),
  ).toMatchObject([
    {
      bio: { text: "Sings" },
      email: { address: "bo@example.org" },
      addresses: [{ street: "High St" }, { street: "Mill Rd" }],
      residencies: [{ districtId: 2 }, { districtId: 3 }],
    },
  ]);
});

test("tickets keep both requests, all tags and all notes, and the form's rules and hooks apply", async () => {
  await twoCustomers();
  const tags = (...names: string[]) => ({
    connectOrCreate: names.map((name) => ({ where: { name }, create: { name } })),
  });
  await db.ticket.update({
    where: { id: 1 },
    data: { content: "First", answer: "One", tags: tags("a", "b") },
  });
  await db.ticket.update({
    where: { id: 2 },
    data: {
      content: "Second",
      answer: "Two",
      status: "SOLVED",
      tags: tags("b", "c"),
      notes: { create: { body: "Seen" } },
    },
  });
  const { summary, confirm } = await ask("tickets", 1, 2);
  expect(summary).toContain("1 tag and 1 note");
  expect((await confirm({ values: { status: "other", customer: "other" } })).errors).toEqual({});
  expect(
    await db.ticket.findUnique({ where: { id: 1 }, include: { _count: true, messages: true } }),
  ).toMatchObject({
    content: "First",
    answer: "One\n\nTwo",
    messages: [{ kind: "REQUEST", body: "Second", senderName: "Ada S." }],
    customerId: 2,
    solvedAt: expect.any(Date),
    _count: { tags: 3, notes: 1 },
  });
});

async function fourCustomers() {
  await twoCustomers();
  const tickets = { create: { title: "Four" } };
  await db.customer.create({ data: { name: "Ada", email: "ada@example.net", phone: "555 0100", tickets } });
  await db.customer.create({ data: { name: "A.", company: "Acme" } });
}

test("of several records, each value is offered once, and any of them can stay", async () => {
  await fourCustomers();
  const { summary, questions, confirm } = await ask("customers", 1, [2, 3, 4]);
  expect(summary).toContain("3 customers go to the trash, and old links will open Customer 1");
  expect(summary).toContain("Moving over: 3 tickets.");
  expect(questions).toEqual({
    "values.name": ["own", "Ada", "Ada S.", "A."],
    "values.email": ["own", "ada@example.com", "ada@example.org", "ada@example.net", ""],
    "values.phone": ["other-2", "", "555 0100"],
    "values.company": ["other", "", "Acme"],
  });
  const { outcome } = await confirm({ values: { name: "other-3", email: "other" } });
  expect(outcome.message).toBe("Merged 3 customers into “Ada”.");
  expect(
    await db.customer.findMany({ include: { _count: true, addresses: { orderBy: { email: "asc" } } } }),
  ).toMatchObject([
    {
      ...{ id: 1, name: "A.", email: "ada@example.org", phone: "555 0100", company: "Acme" },
      addresses: [{ email: "ada@example.com" }, { email: "ada@example.net" }],
      _count: { tickets: 4 },
    },
  ]);
  for (const key of ["2", "3", "4"]) await expect(read("customers", key)).rejects.toMatchObject({ key: "1" });
  expect((await viewHistory(app.context, app.resource("customers"), "1")).changes).toHaveLength(1);
});

test("a change to any of several stops their merge, and so does a refusal at the last", async () => {
  await fourCustomers();
  const { confirm } = await ask("customers", 1, [2, 3, 4]);
  await db.customer.update({ where: { id: 4 }, data: { phone: "555 0100" } });
  expect((await confirm()).errors.form).toContain("has changed");
  await db.customer.update({ where: { id: 4 }, data: { phone: "none" } });
  const refused = await (await ask("customers", 1, [2, 3, 4])).confirm({ values: { phone: "other-3" } });
  expect(refused.errors.form).toContain("Enter a phone number");
  expect([await db.customer.count(), await db.ticket.count({ where: { customerId: 1 } })]).toEqual([4, 1]);
  const many = Array.from({ length: 20 }, (_, index) => index + 2);
  await expect(ask("customers", 1, many)).rejects.toThrow("up to 20 records");
});

test("parts of two duplicates clash with each other, although the survivor has none", async () => {
  for (const text of [null, "Sings", "Dances", "Sings", "Paints"])
    await db.person.create({ data: { name: "Bo", ...(text && { bio: { create: { text } } }) } });
  const { summary, questions, confirm } = await ask("people", 1, [2, 3, 4, 5]);
  expect(summary).toContain("Moving over: 1 bio. Already there: 1 bio.");
  const [[name, answers]] = Object.entries(questions) as [[string, string[]]];
  expect(answers).toEqual(["own", "Sings", "Dances", "Paints"]);
  await confirm({ [name]: "other" });
  expect(await db.bio.findMany()).toMatchObject([{ personId: 1, text: "Dances" }]);
});

test("several tickets take the most open status, and name everyone who gets replies once", async () => {
  await fourCustomers();
  for (const [id, status] of [
    [1, "CLOSED"],
    [2, "OPEN"],
    [4, "SOLVED"],
  ] as const)
    await db.ticket.update({ where: { id }, data: { status, answer: `A${id}` } });
  const { summary, confirm } = await ask("tickets", 1, [2, 4]);
  expect(summary.match(/ada@\S+\w/g)).toEqual(["ada@example.com", "ada@example.org", "ada@example.net"]);
  await confirm({ values: { customer: "other" } });
  expect(await db.ticket.findUnique({ where: { id: 1 }, include: { _count: true } })).toMatchObject({
    status: "OPEN",
    answer: "A1\n\nA2\n\nA4",
    cc: "ada@example.com, ada@example.net",
    _count: { messages: 2 },
  });
});

test("tags merge, and a ticket that had several has one", async () => {
  await twoCustomers();
  for (const [name, ids] of Object.entries({ road: [1], roads: [1, 2], Road: [2, 3] }))
    await db.tag.create({ data: { name, tickets: { connect: ids.map((id) => ({ id })) } } });
  const { summary, confirm } = await ask("tags", 1, [2, 3]);
  expect(summary).toContain("Moving over: 2 tickets.");
  await confirm({ values: { name: "other" } });
  expect(await db.tag.findMany({ include: { _count: true } })).toMatchObject([
    { id: 1, name: "roads", _count: { tickets: 3 } },
  ]);
});

test("a filter or a condition that names a merged record goes on with the survivor", async () => {
  await twoCustomers();
  for (const [name, id] of [
    ["road", 1],
    ["roads", 2],
  ] as const)
    await db.tag.create({ data: { name, tickets: { connect: { id } } } });
  await (await ask("tags", 1, 2)).confirm();
  await (await ask("customers", 1, 2)).confirm();
  const count = await db.ticket.count();
  for (const [query, expected] of Object.entries({
    "tags=2": 2,
    "customer=2": count,
    '_where={"tags":{"some":{"id":2}}}': 2,
    '_where={"customerId":{"in":[2,99]}}': count,
    '_where={"customer":{"isNot":{"id":2}}}': 0,
  })) {
    const view = await app.list("tickets", query);
    expect(view.rows, query).toHaveLength(expected);
    if (!query.includes("99"))
      expect(JSON.stringify([view.filters, view.controls])).not.toContain("Not available");
  }
  // The list's own records are not followed.
  expect((await app.list("tags", '_where={"id":2}')).rows).toEqual([]);
});

test("a tag of more tickets than one statement can link merges too", async () => {
  await db.customer.create({ data: { name: "Ada" } });
  await db.tag.createMany({ data: [{ name: "road" }, { name: "roads" }] });
  await db.$executeRaw`INSERT INTO "Ticket" (title, "customerId") SELECT 'T', 1 FROM generate_series(1, 33000)`;
  await db.$executeRaw`INSERT INTO "_TagToTicket" SELECT 2, id FROM "Ticket"`;
  await (await ask("tags", 1, 2)).confirm();
  expect(await db.tag.findMany({ include: { _count: true } })).toMatchObject([
    { _count: { tickets: 33_000 } },
  ]);
}, 60_000);

test("departments merge with their agents, who then see the tickets of both", async () => {
  await twoCustomers();
  await db.department.create({ data: { name: "Roads", tickets: { connect: { id: 1 } } } });
  await db.department.create({ data: { name: "Streets", tickets: { connect: { id: 2 } } } });
  const data = { email: "ann@example.com", role: "agent", agent: { create: { departmentId: 2 } } };
  const agent = app.as({ id: (await db.stapleUser.create({ data })).id, role: "agent" });
  expect((await agent.list("tickets")).count).toBe("1 ticket");
  const { summary, confirm } = await ask("departments", 1, 2);
  expect(summary).toContain("1 ticket and 1 agent. The agents of each will see the tickets of all of them.");
  expect((await confirm({ values: { name: "other" } })).errors).toEqual({});
  expect(await db.department.findMany()).toEqual([{ id: 1, name: "Streets" }]);
  expect((await agent.list("tickets")).count).toBe("2 tickets");
});

test("a category takes the place of all that are above it, in whatever order they were ticked", async () => {
  for (const parentId of [null, 1, 2, 3, 2, 3, null])
    await db.category.create({ data: { name: "C", parentId } });
  expect((await (await ask("categories", 4, [2, 7, 3])).confirm()).errors).toEqual({});
  const all = await db.category.findMany({ orderBy: { id: "asc" } });
  expect(all.map(({ id, parentId }) => `${id}<${parentId}`)).toEqual(["1<null", "4<1", "5<4", "6<4"]);
});

const own = driver(
  createAdmin({
    schema,
    roles: { keeper: "Keeper" },
    resources: [
      resource("Category", {
        tree: "parent",
        merge: true,
        access: { keeper: { read: true, update: true, delete: true } },
      } as any),
    ],
  } as any),
  db,
);

test("in a tree, a child takes its parent's place, and no circle is made", async () => {
  const parents = [null, 1, 2, 3, 2];
  for (const parentId of parents) await db.category.create({ data: { name: "C", parentId } });
  expect((await (await ask("categories", 4, 2, own as any)).confirm()).errors.form).toContain(
    "cannot go inside itself",
  );
  await (await ask("categories", 3, 2, own as any)).confirm();
  const all = await db.category.findMany({ orderBy: { id: "asc" } });
  expect(all.map(({ id, parentId }) => [id, parentId])).toEqual([
    [1, null],
    [3, 1],
    [4, 3],
    [5, 3],
  ]);
});

test("without `restorable: false`, a merged record can be restored, and its address is its own again", async () => {
  await db.category.createMany({ data: [{ name: "A" }, { name: "B" }] });
  const { outcome } = await (await ask("categories", 1, 2, own as any)).confirm();
  await expect(read("categories", "2", own as any)).rejects.toMatchObject({ key: "1" });
  await restore(own.context, { change: outcome.change });
  expect(await read("categories", "2", own as any)).toMatchObject({ name: "B" });
});

test("it needs the right to delete, and to change all that it moves", async () => {
  await twoCustomers();
  await expect(ask("customers", 1, 2, app.as({ role: "clerk" }) as any)).rejects.toThrow(NotFound);
  await expect(ask("customers", 1, 1)).rejects.toThrow("with itself");
  await db.category.createMany({ data: [{ name: "A" }, { name: "B" }] });
  await db.ticket.update({ where: { id: 1 }, data: { categoryId: 2 } });
  await expect(ask("categories", 1, 2, own.as({ role: "keeper" }) as any)).rejects.toThrow(
    "tickets that your role does not let you see",
  );
});

test("the API merges, and a repeat changes nothing", async () => {
  await twoCustomers();
  const call = (json: object) =>
    runRecordAction(app.context, app.resource("customers"), {
      key: "1",
      name: "merge",
      json,
      idempotencyKey: null,
      query: new URLSearchParams(),
    });
  await expect(call({})).rejects.toMatchObject({ errors: { with: expect.any(String) } });
  await expect(call({ with: 2, values: { name: "theirs" } })).rejects.toMatchObject({
    errors: { "values.name": expect.any(String) },
  });
  for (let time = 0; time < 2; time++)
    expect(await call({ with: 2, values: { name: "other" } })).toMatchObject({ data: { name: "Ada S." } });
});

test("the API accepts a choice for a skipped field, and ignores it", async () => {
  await twoCustomers();
  await db.ticket.update({ where: { id: 1 }, data: { content: "First" } });
  await db.ticket.update({ where: { id: 2 }, data: { content: "Second" } });
  const { data } = (await runRecordAction(app.context, app.resource("tickets"), {
    key: "1",
    name: "merge",
    json: { with: 2, values: { content: "both", title: "other" } },
    idempotencyKey: null,
    query: new URLSearchParams(),
  })) as any;
  expect(data).toMatchObject({ title: "Two", content: "First" });
});

test("merging tags changes each ticket, in its history and only within the user's rights", async () => {
  await twoCustomers();
  await db.tag.create({ data: { name: "red", tickets: { connect: { id: 1 } } } });
  await db.tag.create({ data: { name: "Red!", tickets: { connect: [{ id: 1 }, { id: 2 }] } } });
  const clerkWith = (grant: object) => {
    const tags = resource("Tag", {
      merge: true,
      access: { clerk: { read: true, update: true, delete: true } },
    });
    const tickets = resource("Ticket", {
      form: (section) => ({ ticket: section.own(["title", "customer", "tags"]) }),
      access: { clerk: grant },
    });
    const admin = createAdmin({ schema, resources: [tags, tickets], roles: { clerk: "Clerk" } as any });
    return driver(admin, db).as({ role: "clerk" }) as typeof app;
  };
  await expect(ask("tags", 1, 2, clerkWith({ read: () => ({ id: 1 }), update: true }))).rejects.toThrow(
    "tickets that your role does not let you see",
  );
  const { errors } = await (
    await ask("tags", 1, 2, clerkWith({ read: true, update: () => ({ id: 1 }) }))
  ).confirm();
  expect(errors.form).toContain("does not let you change this ticket");

  await (await ask("tags", 1, 2)).confirm();
  const fieldsOfTicket = async (key: string) =>
    (await viewHistory(app.context, app.resource("tickets"), key)).changes[0]?.edits[0]?.fields;
  expect(await fieldsOfTicket("2")).toMatchObject([{ label: "Tags", now: "red" }]);
  expect(await fieldsOfTicket("1")).toMatchObject([{ label: "Tags", now: "red" }]);
  expect(await db.ticket.count({ where: { tags: { some: { id: 1 } } } })).toBe(2);
});
