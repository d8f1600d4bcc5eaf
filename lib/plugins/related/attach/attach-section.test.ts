import { beforeEach, expect, test } from "vitest";
import { driver } from "../../../../test/support/engine";
import { openHelpDesk } from "../../../../test/support/help-desk";
import { createAdmin, Refusal, resource, submitForm } from "../../../engine";
import { readBody } from "../../api/read-body";

const desk = await openHelpDesk();
const { db } = desk;

const form =
  (own: string, options = {}) =>
  (section: any) => ({
    own: section.own([own]),
    tickets: section.attach("tickets", options),
  });
const app = driver(
  createAdmin({
    schema: desk.context.admin.schema,
    roles: { clerk: "Clerk", viewer: "Viewer" },
    resources: [
      resource("Department", {
        form: form("name", { where: () => ({ status: { not: "CLOSED" } }) }),
        access: { clerk: { read: true }, viewer: { read: true } },
      }),
      resource("Customer", { form: form("name"), access: { clerk: { read: () => ({ id: 1 }) } } }),
      resource("Ticket", {
        form: (section) => ({ ticket: section.own(["title", "department", "priority"]) }),
        beforeSave({ sections: { ticket } }) {
          if (ticket.title === "Stuck") throw new Refusal("It must stay.");
          ticket.priority = "HIGH";
        },
        access: {
          clerk: { read: () => ({ id: { lt: 5 } }), update: () => ({ id: { not: 2 } }) },
          viewer: { read: true },
        },
      }),
    ],
  }),
  db,
);

// Roads has tickets 1 and 2, Parks has 3, and 4 and 5 are in no department. Only 3 is Bo's.
beforeEach(async () => {
  await db.customer.createMany({ data: [{ name: "Ann" }, { name: "Bo" }] });
  await db.department.createMany({ data: ["Roads", "Parks", "Water"].map((name) => ({ name })) });
  await db.ticket.createMany({
    data: [1, 1, 2, null, null].map((departmentId, n) => ({
      title: `T${n + 1}`,
      departmentId,
      customerId: n === 2 ? 2 : 1,
    })),
  });
});
const departments = async () =>
  (await db.ticket.findMany({ orderBy: { id: "asc" } })).map(({ departmentId }) => departmentId);
const move = (id: number, departmentId: number | null) =>
  db.ticket.update({ where: { id }, data: { departmentId } });

test("it attaches and detaches through the children's form, and both histories show that", async () => {
  const page = await app.open("departments", 1);
  expect(page.section("tickets").children!.shown).toMatchObject([
    { label: "T1", mayDetach: true },
    { label: "T2" },
  ]);
  const after = await page.submit({ tickets: { attach: [4], detach: [1] } }, "save_tickets");
  expect(await departments()).toEqual([null, 1, 2, 1, null]);
  expect(after.section("tickets").children!.shown.map(({ label }) => label)).toEqual(["T2", "T4"]);
  expect(after.field("tickets.attach").text).toBe("");
  expect(await db.ticket.count({ where: { priority: "HIGH" } })).toBe(2);
  expect(await db.stapleEdit.findMany({ orderBy: { id: "asc" } })).toMatchObject([
    {
      model: "Ticket",
      key: "1",
      ownerModel: "Department",
      ownerKey: "1",
      values: { departmentId: ["1", null] },
    },
    { model: "Ticket", key: "4", ownerKey: "1", values: { departmentId: [null, "1"] } },
  ]);
});

test("a new parent takes children, and is not stored if one of them refuses", async () => {
  await db.ticket.update({ where: { id: 5 }, data: { title: "Stuck" } });
  const page = await (
    await app.open("departments")
  ).submit({ own: { name: "Air" }, tickets: { attach: [4, 5] } });
  expect(page.errors).toEqual({ "tickets.attach": "“Stuck”: It must stay." });
  expect([await db.department.count(), await departments()]).toEqual([3, [1, 1, 2, null, null]]);
  const { view } = await page.submit({ tickets: { attach: [4] } });
  expect(await departments()).toEqual([1, 1, 2, Number(view.key), null]);
});

test("taking a child from another parent must be confirmed, and again once a colleague has moved it", async () => {
  const asked = await (await app.open("departments", 1)).submit({ tickets: { attach: [3, 4] } });
  expect(asked.errors).toEqual({ "section-tickets": expect.stringContaining("another department") });
  const { sentences, checksum } = asked.field("tickets.attach").moves!;
  expect(sentences).toEqual(["“T3” belongs to “Parks”."]);

  await move(3, 3);
  const again = await asked.submit({ tickets: { _move: checksum } });
  const { moves } = again.field("tickets.attach");
  expect(moves).toMatchObject({ sentences: ["“T3” belongs to “Water”."], isConfirmed: false });
  expect(await departments()).toEqual([1, 1, 3, null, null]);
  await again.submit({ tickets: { _move: moves!.checksum } });
  expect(await departments()).toEqual([1, 1, 1, 1, null]);
});

test("what a colleague attaches, moves or deletes meanwhile stays so", async () => {
  const page = await app.open("departments", 1);
  await Promise.all([move(1, 2), move(4, 1), move(5, 1), db.ticket.delete({ where: { id: 2 } })]);
  expect((await page.submit({ tickets: { attach: [4], detach: [1, 2] } })).errors).toEqual({});
  expect(await departments()).toEqual([2, 2, 1, 1]);
});

test("of two who attach one child at once, the second is asked", async () => {
  const pages = await Promise.all([1, 2].map((key) => app.open("departments", key)));
  const answers = await Promise.all(pages.map((page) => page.submit({ tickets: { attach: [4] } })));
  expect(answers.map(({ status }) => status).sort()).toEqual(["invalid", "saved"]);
});

test("a child that needs a parent can only be moved, and an unreadable parent is not named", async () => {
  const page = await app.as({ role: "clerk" }).open("customers", 1);
  const { shown, note } = page.section("tickets").children!;
  expect([shown.some(({ mayDetach }) => mayDetach), note]).toEqual([
    false,
    expect.stringContaining("another customer"),
  ]);
  const refused = await page.submit({ tickets: { attach: [3], detach: [1] } });
  expect(refused.errors["tickets.detach"]).toBe(
    "“T1” cannot be detached. Attach it to another customer instead.",
  );
  const { moves } = refused.field("tickets.attach");
  expect(moves!.sentences).toEqual(["“T3” belongs to another customer."]);
  // The tickets' form has no input for the customer.
  await refused.submit({ tickets: { detach: [], _move: moves!.checksum } });
  expect(await db.ticket.count({ where: { customerId: 1 } })).toBe(5);
});

test("the children's access rules and the section's where decide", async () => {
  await db.ticket.update({ where: { id: 3 }, data: { status: "CLOSED" } });
  const page = await app.as({ role: "clerk" }).open("departments", 1);
  expect(page.section("tickets").children!.shown.map(({ mayDetach }) => mayDetach)).toEqual([true, false]);
  const searched = await page.submit({ _intent: "search:tickets.attach" });
  expect(searched.field("tickets.attach").choices).toMatchObject([{ label: "T4" }]);
  for (const tickets of [{ attach: [5] }, { attach: [3] }, { detach: [2] }])
    expect((await page.submit({ tickets })).status).toBe("invalid");

  const viewing = await app.as({ role: "viewer" }).open("departments", 1);
  expect(viewing.section("tickets")).toMatchObject({ entries: [], children: { shown: { length: 2 } } });
  await expect(viewing.submit({ tickets: { attach: [4] } })).rejects.toThrow("not change");
  expect(await departments()).toEqual([1, 1, 2, null, null]);
});

test("a program moves children without being asked", async () => {
  const { form } = app.resource("departments");
  const { data, errors } = readBody(form.sections, { tickets: { attach: [3], detach: [2] } });
  expect([errors, (await submitForm(app.context, form, data, { key: "1" })).status]).toEqual([{}, "saved"]);
  expect(await departments()).toEqual([1, null, 1, null, null]);
});

test("a category cannot take itself, or one that it is inside", async () => {
  const top = await db.category.create({ data: { name: "Top" } });
  const inner = await db.category.create({ data: { name: "Inner", parentId: top.id } });
  const page = await (await desk.open("categories", inner.id)).submit({ children: { attach: [top.id] } });
  expect(page.errors["children.attach"]).toContain("cannot go inside itself");
  const searched = await page.submit({ _intent: "search:children.attach" });
  expect(searched.field("children.attach").choices!.map(({ label }) => label)).toEqual(["Top"]);
});
