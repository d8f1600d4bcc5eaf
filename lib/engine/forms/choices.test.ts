import { describe, expect, test } from "vitest";
import { openApplication } from "../../../test/support/engine";
import { organise } from "../../resources/organise";

const app = await openApplication();
const { db } = app;
const createTicket = (data = {}) =>
  db.ticket.create({ data: { title: "Leak", customer: { create: { name: "Bo" } }, ...data } });
const labels = (field: any) => field.choices.map(({ label }: any) => label);

describe("slots", async () => {
  const createType = (name: string, ...names: string[]) =>
    db.districtType.create({
      data: { name, districts: { create: names.map((name) => ({ name })) } },
      include: { districts: { orderBy: { id: "asc" } } },
    });
  const [school, ward] = [await createType("School", "Hill", "Vale"), await createType("Ward", "East")];
  const slot = (type: { id: number }) => `districts.${type.id}.district`;
  const districtsOf = async (personId: number) =>
    (
      await db.residency.findMany({
        where: { personId },
        include: { district: true },
        orderBy: { id: "asc" },
      })
    ).map(({ district }) => district.name);

  test("each type has a select of its own districts, which is filled, changed and cleared", async () => {
    let page: any = await app.open("people");
    expect([
      page.field(slot(school)).label,
      labels(page.field(slot(school))),
      labels(page.field(slot(ward))),
    ]).toEqual(["School", ["Hill", "Vale"], ["East"]]);

    page = await page.submit({ person: { name: "Ada" }, [slot(school)]: school.districts[0]!.id });
    page = await page.submit({
      [slot(school)]: school.districts[1]!.id,
      [slot(ward)]: ward.districts[0]!.id,
    });
    expect(await districtsOf(Number(page.view.key))).toEqual(["Vale", "East"]);
    await page.submit({ [slot(school)]: "" }, "save_districts");
    expect(await districtsOf(Number(page.view.key))).toEqual(["East"]);
  });

  test("a district of another type is refused", async () => {
    const page = await (
      await app.open("people")
    ).submit({ person: { name: "Ada" }, [slot(school)]: ward.districts[0]!.id });
    expect(page.errors).toEqual({ [slot(school)]: expect.stringContaining("not available") });
  });

  test("adding or deleting a type changes the form", async () => {
    const parish = await createType("Parish", "St Anne");
    const page = await app.open("people");
    expect(page.section("districts").entries.map(({ fields }) => fields[0]!.label)).toEqual([
      "Parish",
      "School",
      "Ward",
    ]);
    await db.districtType.delete({ where: { id: parish.id } });
    const after = await page.submit({ person: { name: "Ada" }, [slot(parish)]: parish.districts[0]!.id });
    expect([after.status, after.section("districts").entries.length]).toEqual(["saved", 2]);
  });
});

describe("tags", () => {
  test("are added and removed, down to none", async () => {
    const [a, b] = await db.tag.createManyAndReturn({ data: [{ name: "a" }, { name: "b" }] });
    const { id } = await createTicket({ tags: { connect: { id: a!.id } } });
    const names = async () =>
      (await db.tag.findMany({ where: { tickets: { some: { id } } } })).map(({ name }) => name);
    const page = await (await app.open("tickets", id)).submit({ ticket: { tags: [b!.id] } });
    expect([await names(), page.field("ticket.tags").input]).toEqual([["b"], "checkboxes"]);
    expect((await page.submit({ ticket: { tags: [b!.id, 9999] } })).status).toBe("invalid");

    const data = page.data();
    data.delete("ticket.tags");
    await page.send(data);
    expect(await names()).toEqual([]);
  });

  test("are merged by rows that belong to no model, in one save with two grids", async () => {
    const [from, into] = await db.tag.createManyAndReturn({ data: [{ name: "colour" }, { name: "color" }] });
    const { id } = await createTicket({ tags: { connect: { id: from!.id } } });
    const page = await app.openForm(organise);
    const typed = { "departments.new-1.name": "Stores", tags: { [into!.id]: { name: "Color" } } };
    expect((await page.submit({ ...typed, merges: [{ from: from!.id, into: from!.id }] })).status).toBe(
      "invalid",
    );
    expect(await db.department.count({ where: { name: "Stores" } })).toBe(0);

    await page.submit({ ...typed, merges: [{ from: from!.id, into: into!.id }] });
    expect(await db.tag.findMany({ where: { tickets: { some: { id } } } })).toMatchObject([
      { name: "Color" },
    ]);
    expect([
      await db.department.count({ where: { name: "Stores" } }),
      await db.tag.count({ where: { id: from!.id } }),
    ]).toEqual([1, 0]);
  });

  test("become a search once there are too many to tick", async () => {
    await db.tag.createMany({ data: Array.from({ length: 30 }, (_, n) => ({ name: `many ${n}` })) });
    expect((await app.open("tickets")).field("ticket.tags")).toMatchObject({
      input: "picker",
      multiple: true,
    });
  });
});

describe("the department narrows the assignee", async () => {
  const join = async (name: string) => {
    const agent = { create: { department: { create: { name } } } };
    return (
      await db.stapleUser.create({
        data: { email: name, role: "admin", passwordHash: "hidden", profile: { create: { name } }, agent },
        include: { agent: true },
      })
    ).agent!;
  };
  const [sales, repairs] = [await join("Sales"), await join("Repairs")];

  test("on the page, by what has been typed", async () => {
    const page = await (
      await app.open("tickets")
    ).submit({ _intent: "show", ticket: { department: sales.departmentId } });
    expect(page.field("ticket.assignee").dependsOn).toEqual(["ticket.department"]);
    expect(labels(page.field("ticket.assignee"))).toEqual(["Sales", "Tester"]);
    expect(JSON.stringify(page.view)).not.toContain("hidden");
  });

  test("on the server, whichever of the two changes", async () => {
    const { id } = await createTicket({
      department: { connect: { id: sales.departmentId } },
      assignee: { connect: { id: sales.userId } },
    });
    const page = await app.open("tickets", id);
    const refused = { "ticket.assignee": expect.stringContaining("not available") };
    expect((await page.submit({ ticket: { assignee: repairs.userId } })).errors).toEqual(refused);
    expect((await page.submit({ ticket: { department: repairs.departmentId } })).errors).toEqual(refused);
    expect(
      (await page.submit({ ticket: { department: repairs.departmentId, assignee: repairs.userId } })).status,
    ).toBe("saved");
  });

  test("a department that has tickets is not removed from the grid", async () => {
    const page = await (
      await app.openForm(organise)
    ).submit({ [`departments.${repairs.departmentId}._remove`]: true });
    expect(page.errors).toEqual({
      [`departments.${repairs.departmentId}`]: expect.stringContaining("cannot be removed"),
    });
  });
});

describe("a tree", async () => {
  const add = async (name: string, parentId?: number) =>
    (await db.category.create({ data: { name, parentId } })).id;
  const [zoo, arts] = [await add("Zoo"), await add("Arts")];
  const birds = await add("Birds", zoo);
  const auks = await add("Auks", birds);
  const move = async (id: number, parent: number | null) =>
    (await app.open("categories", id)).submit({ category: { parent } });

  test("is offered and listed in order, with depths and paths", async () => {
    expect((await app.open("tickets")).field("ticket.category").choices).toMatchObject([
      { label: "Arts", depth: 0 },
      { label: "Zoo", depth: 0 },
      { label: "Zoo › Birds", depth: 1 },
      { label: "Zoo › Birds › Auks", depth: 2 },
    ]);
    const first = await app.list("categories", "size=3");
    const second = await app.list("categories", first.pages.next!);
    expect([first.rows.map(([, name]) => name), second.places]).toEqual([
      ["Arts", "Zoo", "Birds"],
      [{ depth: 2, above: "Zoo › Birds" }],
    ]);
    expect((await app.list("categories", second.pages.previous!)).rows).toEqual(first.rows);
    expect((await app.list("categories", "q=auk")).places).toEqual([{ depth: 0, above: "Zoo › Birds" }]);
  });

  test("refuses a cycle, also one made by two moves at once", async () => {
    for (const parent of [zoo, auks])
      expect((await move(zoo, parent)).errors).toEqual({
        "category.parent": expect.stringContaining("inside itself"),
      });
    const results = await Promise.all([move(zoo, arts), move(arts, zoo)]);
    expect(results.map(({ status }) => status).sort()).toEqual(["invalid", "saved"]);
  });

  test("hands a plain section's pick to a hook", async () => {
    const { id } = await createTicket({ category: { connect: { id: auks } } });
    await (await app.open("categories", auks)).submit({ tickets: { moveTo: arts } }, "save_tickets");
    expect(await db.ticket.findUnique({ where: { id } })).toMatchObject({ categoryId: arts });
  });
});

test("a conditional field counts only while its condition is met", async () => {
  const { id } = await createTicket();
  const page = await app.open("tickets", id);
  expect(page.field("ticket.urgency")).toMatchObject({
    dormant: true,
    condition: "Used only if priority is Urgent.",
  });
  await page.submit({ ticket: { title: "Drip", urgency: "Ignored" } });
  await page.submit({ ticket: { priority: "URGENT", urgency: "Flooding" } });
  expect(await db.note.findMany({ where: { ticketId: id } })).toMatchObject([{ body: "Urgent: Flooding" }]);
});

test("a computed field is shown and cannot be sent", async () => {
  const birthDate = new Date(Date.UTC(new Date().getUTCFullYear() - 30, 0, 1));
  const { id } = await db.person.create({ data: { name: "Ada", birthDate } });
  const page = await (await app.open("people", id)).submit({ person: { age: 5 } });
  expect([page.field("person.age").text, page.field("person.age").seen]).toEqual(["30", undefined]);
  expect((await app.open("people")).field("person.age")).toBeUndefined();
});

test("a duplicate clears unique values", async () => {
  const { id, customerId } = await createTicket({
    reference: "R-1",
    status: "CLOSED",
    priority: "HIGH",
    notes: { create: { body: "x" } },
  });
  const { outcome } = await (await app.open("tickets", null, { copy: String(id) })).submit();
  expect(outcome.records).toMatchObject({
    ticket: { title: "Leak", reference: null, status: "OPEN", priority: "HIGH", customerId },
    note: null,
  });
});

describe("a wizard", () => {
  const step = (page: any) => page.view.wizard.current;

  test("validates each step, keeps values going back, and writes once at the end", async () => {
    let page: any = await app.open("people", null, { steps: true });
    page = await page.submit({ _intent: "step:1" });
    expect([step(page), Object.keys(page.errors)]).toEqual([0, ["person.name"]]);
    page = await page.submit({ _intent: "step:1", person: { name: "Wiz", birthDate: "8 January 1990" } });
    page = await page.submit({ _intent: "step:2", bio: { text: "Bio" } });
    page = await page.submit({ _intent: "step:1", addresses: [{ label: "Home" }] });
    expect([step(page), page.errors, page.field("addresses.new-1.label").text]).toEqual([1, {}, "Home"]);
    page = await page.submit({ _intent: "step:3" });
    expect([step(page), Object.keys(page.errors).length]).toEqual([2, 3]);
    page = await page.submit({
      _intent: "step:3",
      "addresses.new-1": { street: "S", city: "C", postalCode: "02134" },
    });
    expect([step(page), page.field("person.birthDate").display]).toEqual([3, "8 Jan 1990"]);
    expect(await db.person.count({ where: { name: "Wiz" } })).toBe(0);

    expect((await page.submit()).outcome.records).toMatchObject({
      bio: { text: "Bio" },
      addresses: [{ postalCode: "02134" }],
    });
  });

  test("validates again at the end, and returns to the step at fault", async () => {
    const start = await app.open("people", null, { steps: true });
    const review = await start.submit({
      _intent: "step:3",
      person: { name: "Late" },
      email: { address: "late@example.com" },
    });
    await db.person.create({ data: { name: "Quick", email: { create: { address: "late@example.com" } } } });
    const page = await review.submit();
    expect([step(review), step(page), Object.keys(page.errors)]).toEqual([3, 0, ["email.address"]]);
  });
});
