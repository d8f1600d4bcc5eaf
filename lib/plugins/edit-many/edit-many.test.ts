import { beforeEach, describe, expect, test } from "vitest";
import { driver, openApplication } from "../../../test/support/engine";
import { workOn } from "../../../test/support/jobs";
import { openKinds, resource } from "../../../test/support/kinds";
import { z } from "zod";
import { createAdmin, json, money, submitForm, tags } from "../../engine";
import { fieldsOf } from "../../engine/forms/view-fields";
import { viewHistory } from "../../engine/history/view-history";
import { prepareBulk } from "../../engine/lists/actions/bulk-form";
import { deferToJob, resultOfBulk } from "../jobs/bulk-job";
import { findOwnJob } from "../jobs/status";

const app = await openApplication();
const { db } = app;
const kinds = await openKinds("edit-many");

beforeEach(async () => {
  await db.$executeRaw`TRUNCATE "Customer", "Tag", "Department", staple."StapleEdit" RESTART IDENTITY CASCADE`;
  await db.customer.createMany({ data: [{ name: "Ann" }, { name: "Bo" }] });
  await db.tag.createMany({ data: ["red", "green", "blue"].map((name) => ({ name })) });
  for (const [customerId, ids, deadline] of [
    [1, [1], "2027-03-01"],
    [1, [1, 2], "2027-03-01"],
    [2, [], null],
  ] as const)
    await db.ticket.create({
      data: {
        title: "T",
        customerId,
        deadline: deadline && new Date(deadline),
        tags: { connect: ids.map((id) => ({ id })) },
      },
    });
});

/** The page for everything in a list. Like the server, `press` prepares the action anew for each request. */
async function edit(who: any = app, name = "tickets", action = "edit-many") {
  const prepare = () =>
    prepareBulk(who.context, who.resource(name), { action, keys: null, searchParams: new URLSearchParams() });
  let { checksum, form } = await prepare();
  let page = await who.openForm(form(checksum));
  return {
    page: () => page,
    names: () => fieldsOf(page.view.sections).map(({ name }) => name.slice("values.".length)),
    review: () =>
      page.view.sections[0].edit.review?.fields.map(({ label, change, outcome, values }: any) => [
        `${label} ${change} ${outcome}`.trim(),
        ...values.map(({ label, count, isLost }: any) => `${isLost ? "-" : ""}${label} ${count}`),
      ]),
    async press(values = {}) {
      const now = await prepare();
      page = await (await who.openForm(now.form(checksum))).send(page.data({ values }));
      ({ checksum, form } = now);
      return page;
    },
    async save(values: object) {
      await this.press(values);
      return this.press();
    },
  };
}

const tickets = () =>
  db.ticket.findMany({ orderBy: { id: "asc" }, include: { tags: { orderBy: { id: "asc" } } } });
const tagNames = async () => (await tickets()).map(({ tags }) => tags.map(({ name }) => name).join());

test("it offers what the form lets this user set, and no unique field", async () => {
  const values = (names: string[]) => names.filter((name) => !name.endsWith("-how")).join(" ");
  expect(values((await edit()).names())).toBe(
    "status priority department assignee customer title category deadline tags content answer solution",
  );
  expect(values((await edit(app.as({ role: "clerk" }))).names())).not.toContain("answer");
  expect(values((await edit(app, "customers")).names())).toBe("name phone company");
  const offers = async (who: any, name: string) =>
    (await who.list(name)).actions.map(({ value }: any) => value);
  expect(await offers(app.as({ role: "viewer" }), "tickets")).toEqual([]);
  expect(await offers(app, "tags")).toEqual(["merge", "delete"]);
});

test("several fields are reviewed first, and then saved through each record's form", async () => {
  const form = await edit();
  const first = await form.press({ customer: 2, status: "SOLVED", "deadline-how": true });
  expect([first.errors, await db.ticket.count({ where: { status: "SOLVED" } })]).toEqual([{}, 0]);
  expect(form.review()).toEqual([
    ["Status Will be set to “Solved” To change: 3 tickets. Already that way: 0 tickets.", "-Open 3"],
    ["Customer Will be set to “Bo” To change: 2 tickets. Already that way: 1 ticket.", "-Ann 2", "Bo 1"],
    [
      "Deadline Will be cleared To change: 2 tickets. Already that way: 1 ticket.",
      expect.stringMatching(/^-.*2027 2$/),
      "Empty 1",
    ],
  ]);
  expect((await form.press()).outcome.message).toBe("3 tickets updated.");
  const saved = { customerId: 2, deadline: null, solvedAt: expect.any(Date), title: "T" };
  expect([await tickets(), await tagNames()]).toMatchObject([
    [saved, saved, saved],
    ["red", "red,green", ""],
  ]);
  expect((await viewHistory(app.context, app.resource("tickets"), "1")).changes).toHaveLength(1);
});

test.for<[string, number[], string[], string[]]>([
  ["add", [2, 3], ["red,green,blue", "red,green,blue", "green,blue"], ["red 2", "green 1"]],
  ["remove", [1, 3], ["", "green", ""], ["-red 2", "green 1"]],
  ["set", [1], ["red", "red", "red"], ["red 2", "-green 1"]],
  ["set", [], ["", "", ""], ["-red 2", "-green 1"]],
])("tags: %s %j", async ([how, ids, expected, shown]) => {
  const form = await edit();
  await form.press({ tags: ids, "tags-how": how });
  expect(form.review()[0].slice(1)).toEqual([...shown, "Empty 1"]);
  await form.press();
  expect(await tagNames()).toEqual(expected);
});

test("a value that a colleague sets after the review is shown before it is overwritten", async () => {
  const form = await edit();
  await form.press({ priority: "LOW", tags: [3] });
  await db.ticket.update({ where: { id: 2 }, data: { priority: "URGENT" } });
  expect(Object.values((await form.press()).errors)).toEqual([expect.stringContaining("have changed")]);
  expect([form.review()[0].slice(1), (await tickets())[1]!.priority]).toEqual([
    ["-Normal 2", "-Urgent 1"],
    "URGENT",
  ]);
  // Neither of these would be overwritten.
  await db.ticket.update({ where: { id: 3 }, data: { title: "Theirs", tags: { connect: { id: 1 } } } });
  expect((await form.press()).status).toBe("saved");
  expect([(await tickets())[2], (await tagNames())[2]]).toMatchObject([
    { title: "Theirs", priority: "LOW" },
    "red,blue",
  ]);
});

test("what is typed after the review is reviewed too", async () => {
  const form = await edit();
  await form.press({ priority: "LOW" });
  expect([(await form.press({ priority: "HIGH" })).status, form.review()[0][0]]).toEqual([
    "invalid",
    expect.stringContaining("“High”"),
  ]);
  expect(await db.ticket.count({ where: { priority: "NORMAL" } })).toBe(3);
});

test("an error keeps all that was typed, and a record that refuses stops them all", async () => {
  const form = await edit();
  expect(Object.values((await form.press()).errors)).toEqual(["Fill in at least one field to change."]);
  const wrong = await form.press({ title: "New", deadline: "never", answer: "Yes", "answer-how": true });
  expect([Object.keys(wrong.errors), wrong.field("values.title").text, form.review()]).toEqual([
    ["values.deadline", "values.answer"],
    "New",
    undefined,
  ]);
  const agent = { create: { department: { create: { name: "Sales" } } } };
  const { id } = await db.stapleUser.create({ data: { email: "s", role: "agent", agent } });
  await db.ticket.update({ where: { id: 3 }, data: { department: { create: { name: "Repairs" } } } });
  const stopped = await form.save({ deadline: "", "answer-how": "", assignee: id });
  expect([stopped.errors.form, await db.ticket.count({ where: { title: "T" } })]).toEqual([
    expect.stringContaining("Ticket 3, “T”, stopped this. Assignee"),
    3,
  ]);
  expect((await form.save({ department: 1 })).status).toBe("saved");
});

test("`set-<column>` shows the present values at once, and overwrites no newer one", async () => {
  const form = await edit(app, "tickets", "set-priority");
  expect([form.names(), form.review()]).toEqual([["priority"], [["Priority", "Normal 3"]]]);
  await db.ticket.update({ where: { id: 2 }, data: { priority: "URGENT" } });
  expect([(await form.press({ priority: "LOW" })).status, (await form.press()).status]).toEqual([
    "invalid",
    "saved",
  ]);
});

test("a record that belongs to each is changed, or made", async () => {
  await db.stapleUser.deleteMany({ where: { id: { gt: 1 } } });
  await db.department.createMany({ data: [{ name: "Roads" }, { name: "Parks" }] });
  const parts = { agent: { create: { departmentId: 1 } }, profile: { create: { name: "Al" } } };
  await db.stapleUser.create({ data: { email: "a@example.com", role: "agent", ...parts } });
  const form = await edit(app, "users");
  await form.press({ "agent.department": 2 });
  expect(form.review()[0].slice(1)).toEqual(["-Roads 1", "Empty 1"]);
  await form.press();
  expect(await db.agent.count({ where: { departmentId: 2 } })).toBe(2);
});

test("the review tells no value that a record's own form would not show", async () => {
  await db.ticket.update({ where: { id: 3 }, data: { content: "Private" } });
  const content = { visible: ({ record }: any) => record?.customerId !== 2 };
  const declared = resource("Ticket", {
    fields: { content },
    form: (section: any) => ({ ticket: section.own(["content"]) }),
  });
  const form = await edit(
    driver(createAdmin({ schema: app.context.admin.schema, resources: [declared] }), db),
  );
  await form.press({ content: "Public" });
  expect(form.review()[0].slice(1)).toEqual(["Empty 2", "Not available 1"]);
  expect((await form.press()).errors.form).toContain("You may not change its content.");
});

test("a large edit is a job, which overwrites nothing that changed while it waited", async () => {
  await db.ticket.createMany({ data: Array.from({ length: 500 }, () => ({ title: "More", customerId: 1 })) });
  async function runAsJob(meanwhile?: () => Promise<unknown>) {
    const data = (await (await edit()).press({ priority: "HIGH", category: "" })).data();
    const request = { action: "edit-many", keys: null, searchParams: new URLSearchParams() };
    const { form, checksum } = await prepareBulk(app.context, app.resource("tickets"), request);
    const { change } = (await submitForm(app.context, form(checksum, deferToJob(data)), data)) as any;
    await meanwhile?.();
    const worker = workOn(app.context);
    await worker.idle();
    await worker.stop();
    const result = resultOfBulk((await findOwnJob(app.context, change))!, app.context.user);
    return [result, await db.ticket.count({ where: { priority: "HIGH" } })];
  }
  expect(await runAsJob(() => db.ticket.update({ where: { id: 400 }, data: { priority: "LOW" } }))).toEqual([
    { failure: expect.stringContaining("have changed") },
    0,
  ]);
  expect(await runAsJob()).toEqual([
    { message: "503 tickets updated.", undo: expect.stringContaining("/admin/undo") },
    503,
  ]);
});

describe("other kinds of field", () => {
  beforeEach(() => kinds.db.item.deleteMany());
  const details = json(
    z.object({
      weight: z.int().optional(),
      fragile: z.boolean().default(false),
      note: z.string().optional(),
    }),
  );
  const items = (more: object = {}, fields: object = {}) =>
    kinds.declare(
      resource("Item", {
        fields: {
          cost: { kind: money({ currencyColumn: "currency", cents: true }) },
          details: { kind: details },
          tags: { kind: tags() },
          ...fields,
        },
        form: (section: any) => ({
          item: section.own(["name", "cost", "currency", "tags"]),
          details: section.json("details"),
        }),
        ...more,
      }),
    );
  const all = () => kinds.db.item.findMany({ orderBy: { id: "asc" } });

  test("a key of a Json column leaves the other keys alone, and No is a value", async () => {
    await kinds.create({ details: { weight: 1, fragile: true, note: "A", other: 1 }, tags: ["a"] });
    await kinds.create({ tags: ["b"] });
    const form = await edit(items(), "items");
    await form.press({
      "details.weight": "5",
      "details.fragile": "false",
      "details.note-how": true,
      tags: "b, c",
    });
    expect(form.review()[2]).toEqual([
      "Details: Fragile Will be set to “No” To change: 1 item. Already that way: 1 item.",
      "-Yes 1",
      "No 1",
    ]);
    expect((await form.press()).errors).toEqual({});
    expect((await all()).map(({ details, tags }: any) => [details, tags])).toEqual([
      [{ weight: 5, fragile: false, other: 1 }, ["a", "b", "c"]],
      [expect.objectContaining({ weight: 5 }), ["b", "c"]],
    ]);
  });

  test("an amount is in each record's currency, or in the one that is set with it", async () => {
    await kinds.create({ currency: "EUR", cost: 1200 });
    await kinds.create({ currency: "JPY", cost: 5 });
    const form = await edit(items(), "items");
    await form.press({ cost: "12" });
    expect(form.review()).toEqual([
      [
        "Cost Will be set to “€12.00” or “JP¥12” To change: 1 item. Already that way: 1 item.",
        "€12.00 1",
        "-JP¥5 1",
      ],
    ]);
    await form.press();
    expect((await all()).map(({ cost }: any) => cost)).toEqual([1200, 12]);
    await (await edit(items(), "items")).save({ cost: "12", currency: "KWD" });
    expect((await all()).map(({ cost }: any) => cost)).toEqual([12_000, 12_000]);
  });

  test("what `live` computes is not offered, and follows the edit", async () => {
    await kinds.create({ currency: "EUR" });
    const live = ({ sections: { item }, compute }: any) => compute(item, "name", `In ${item.currency}`);
    const form = await edit(items({ live }), "items");
    expect(form.names()).not.toContain("name");
    await form.save({ currency: "USD" });
    expect(await all()).toMatchObject([{ name: "In USD" }]);
  });

  test("a field that a record's form would pass over stops the edit", async () => {
    await kinds.create({ currency: "EUR" });
    const form = await edit(items({}, { name: { showWhen: { currency: ["USD"] } } }), "items");
    expect((await form.save({ name: "New" })).errors.form).toContain("Name: Not used");
    expect((await form.save({ currency: "USD" })).status).toBe("saved");
  });
});
