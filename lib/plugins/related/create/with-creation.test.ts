import { beforeEach, expect, test } from "vitest";
import { driver } from "../../../../test/support/engine";
import { openHelpDesk } from "../../../../test/support/help-desk";
import { createAdmin, Refusal, resource, submitForm } from "../../../engine";
import { readBody } from "../../api/read-body";

const desk = await openHelpDesk();
const { db } = desk;
const declare = (...resources: any[]) =>
  driver(createAdmin({ schema: desk.context.admin.schema, roles: { clerk: "Clerk" }, resources }), db);

const seenByHook: unknown[] = [];
const app = declare(
  resource("Ticket", {
    fields: {
      customer: { create: ["name", "email", "company"] },
      tags: { create: true },
      category: { create: true, where: () => ({ name: { not: "Secret" } }) },
    },
    form: (section) => ({
      ticket: section.own(["title", "customer", "tags", "category"], {
        beforeSave({ record }) {
          seenByHook.push(record.customerId);
          if (record.title === "Refused") throw new Refusal("No.");
        },
      }),
      note: section.newChild("notes", ["body"], { optional: true }),
    }),
    access: { clerk: { read: true, update: true, editable: ["customer", "tags"] } },
  }),
  resource("Customer", {
    form: (section) => ({
      customer: section.own(["name", "email", "company", "phone"], {
        rule: ({ record, fail }) => void (record.name === "Nobody" && fail("Name somebody.", "name")),
        beforeSave: ({ record }) => void (record.phone = "1"),
      }),
    }),
    access: { clerk: { read: true, create: true, hidden: ["company"] } },
  }),
  resource("Tag", { pages: false, access: { clerk: { read: true } } }),
  resource("Department", {
    form: (section) => ({
      department: section.own(["name"]),
      tickets: section.rows("tickets", ["title", "customer"]),
    }),
  }),
);

beforeEach(async () => {
  await db.$executeRawUnsafe(`TRUNCATE "Tag", "Category" RESTART IDENTITY CASCADE`);
  const customer = { create: { name: "Ann", email: "ann@example.com" } };
  await db.ticket.create({ data: { title: "Leak", customer, tags: { create: { name: "old" } } } });
});
const ticket = (id = 1) =>
  db.ticket.findUniqueOrThrow({
    where: { id },
    include: { customer: true, tags: { orderBy: { id: "asc" } } },
  });
const counts = () =>
  Promise.all([db.ticket.count(), db.customer.count(), db.tag.count(), db.category.count()]);

test("new records are saved through their own form, once, before the hooks of the form around them", async () => {
  const page = await app.open("tickets");
  const data = page.data({
    ticket: {
      title: "Jam",
      tags: [1],
      newCustomer: [{ name: "Bo" }],
      newTags: [{ name: "a" }, { name: "b" }, { name: "" }],
    },
  });
  const [first, second] = [await page.send(data), await page.send(data)];
  expect([first.status, second.status, await counts()]).toEqual(["saved", "repeated", [2, 2, 3, 0]]);
  expect(await ticket(2)).toMatchObject({
    customer: { name: "Bo", phone: "1" },
    tags: [{ name: "old" }, { name: "a" }, { name: "b" }],
  });
  expect(seenByHook.at(-1)).toBe(2);
  expect(first.field("ticket.customer").picked).toMatchObject([{ label: "Bo" }]);
  expect(first.section("ticket.newTags").entries).toEqual([]);
  const edits = await db.stapleEdit.findMany();
  expect([edits.length, new Set(edits.map(({ change }) => change)).size]).toEqual([4, 1]);
});

test("all errors come at once, each in its place, and nothing is stored", async () => {
  const page = await (
    await app.open("tickets")
  ).submit({
    ticket: {
      newCustomer: [{ name: "Nobody", email: "ANN@example.com" }],
      newTags: [{ name: "a" }, { name: "a" }, { name: "old" }],
    },
  });
  expect(page.errors).toEqual({
    "ticket.title": "Fill this in.",
    "ticket.newCustomer.new-1.name": "Name somebody.",
    "ticket.newCustomer.new-1.email": "Another customer already has this email.",
    "ticket.newTags.new-2.name": "Another tag already has this name.",
    "ticket.newTags.new-3.name": "Another tag already has this name.",
  });
  expect([page.field("ticket.newCustomer.new-1.name").text, await counts()]).toEqual([
    "Nobody",
    [1, 1, 1, 0],
  ]);
});

test("they are undone with the save, also if one would not be among the choices", async () => {
  const page = await app.open("tickets", 1);
  const refused = await page.submit({ ticket: { title: "Refused", newTags: [{ name: "a" }] } });
  const hidden = await page.submit({ ticket: { newCategory: [{ name: "Secret" }] } });
  expect([refused.errors, Object.keys(hidden.errors)]).toEqual([
    { form: "No." },
    ["ticket.newCategory.new-1"],
  ]);
  expect(await counts()).toEqual([1, 1, 1, 0]);
  await refused.submit({ ticket: { title: "Fine" } });
  expect((await ticket()).tags).toMatchObject([{ name: "old" }, { name: "a" }]);
});

test("another section's button leaves them unsaved, and a second tab does not add them again", async () => {
  const page = await app.open("tickets", 1);
  const typed = await page.submit(
    { ticket: { newCustomer: [{ name: "Bo" }] }, note: { body: "Hi" } },
    "save_note",
  );
  expect([typed.section("ticket").unsaved, await counts()]).toEqual([true, [1, 1, 1, 0]]);
  await typed.submit();
  await typed.submit({ ticket: { title: "Jam" } });
  expect(await db.customer.count()).toBe(2);
  expect((await ticket()).customer.name).toBe("Bo");
});

test("a new record replaces the stored pick, but neither one picked since nor a colleague's", async () => {
  const { id } = await db.customer.create({ data: { name: "Cy" } });
  const page = await app.open("tickets", 1);
  const newCustomer = [{ name: "Bo" }];
  expect((await page.submit({ ticket: { customer: id, newCustomer } })).errors["ticket.customer"]).toContain(
    "Clear one",
  );
  const two = await page.submit({ ticket: { newCustomer: [{ name: "Bo" }, { name: "Di" }] } });
  expect(two.errors["section-ticket.newCustomer"]).toContain("limit");

  await db.ticket.update({ where: { id: 1 }, data: { customerId: id } });
  const conflict = await page.submit({ ticket: { newCustomer } });
  const { replace, theirs } = conflict.field("ticket.customer").conflict!;
  expect([theirs, await db.customer.count()]).toEqual(["Cy", 2]);
  await conflict.submit({ "ticket.customer._keep": replace });
  expect((await ticket()).customer.name).toBe("Bo");
});

test("a picker in a row creates its record, and the buttons work without JavaScript", async () => {
  let page = await (
    await app.open("departments")
  ).submit({ department: { name: "Roads" }, _intent: "add:tickets" });
  page = await page.submit({ _intent: "add:tickets.new-1.newCustomer" });
  expect(page.section("tickets").rows!.layout).toBe("table");
  page = await page.submit({ "tickets.new-1": { title: "Hole", "newCustomer.new-1.name": "Bo" } });
  expect([page.errors, await ticket(2)]).toMatchObject([{}, { departmentId: 1, customer: { name: "Bo" } }]);

  const removed = await page.submit({ "tickets.2": { _remove: true, newCustomer: [{ name: "Cy" }] } });
  expect([removed.status, await counts()]).toEqual(["saved", [1, 2, 1, 0]]);
});

test("a role creates only what it may, with the fields that it may fill in", async () => {
  const page = await app.as({ role: "clerk" }).open("tickets", 1);
  expect(page.section("ticket").entries[0]!.sections!.map(({ name }) => name)).toEqual(["newCustomer"]);
  await page.submit({ ticket: { newCustomer: [{ name: "Bo", company: "Acme" }], newTags: [{ name: "a" }] } });
  expect(await ticket()).toMatchObject({ customer: { name: "Bo", company: null }, tags: { length: 1 } });
});

test("the API takes new records as rows", async () => {
  const { form } = app.resource("tickets");
  const { data, errors } = readBody(form.sections, { ticket: { newTags: [{ name: "a" }] } });
  expect([errors, (await submitForm(app.context, form, data, { key: "1" })).status]).toEqual([{}, "saved"]);
  expect((await ticket()).tags).toHaveLength(2);
});

test.for([
  [{ title: { create: true } }, "Only a relation"],
  [{ customer: { create: ["nmae"] } }, 'no field "nmae"'],
  [{ customer: { create: "name" } }, "the fields to ask for"],
] as const)("the declaration %j is refused", ([fields, text]) => {
  expect(() => declare(resource("Ticket", { fields: fields as any }))).toThrow(text);
});
