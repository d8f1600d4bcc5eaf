import { randomUUID } from "node:crypto";
import fc from "fast-check";
import { beforeEach, expect, test } from "vitest";
import { contentOf } from "../../../test/support/database-content";
import { driver } from "../../../test/support/engine";
import { openHelpDesk } from "../../../test/support/help-desk";
import { action, createAdmin, createForm, plainField, Refusal, resource } from "../../engine";
import { prepareBulk } from "../../engine/lists/actions/bulk-form";
import { prepareAction, pressAction, viewActions } from "../../engine/lists/actions/record-actions";
import { NotFound } from "../../engine/refusal";
import { type ChangeSummary, summarizeChange } from "../changes";
import { deferToJob } from "../jobs/bulk-job";
import { prepareMerge } from "../merge/merge";
import { previewPlugin, type PreviewSetting } from ".";
import { previewChange } from "./preview-change";
import { PREVIEW_INTENT, PREVIEWED } from "./view";

const desk = await openHelpDesk();
const { db, url } = desk;

let runs: boolean[] = [];
let stamp: () => string | null = () => null;

const declare = (preview?: PreviewSetting, plugins = [previewPlugin()]) =>
  createAdmin({
    schema: desk.context.admin.schema,
    plugins,
    resources: [
      resource("Ticket", {
        ...(preview !== undefined && { preview }),
        list: { columns: ["title", { field: "status", editable: true }] },
        form: (section) => ({
          ticket: section.own(["title", "status", "priority", "tags", "customer"]),
          notes: section.rows("notes", ["body"]),
        }),
        beforeSave({ sections: { ticket } }) {
          if (ticket.status === "SOLVED") ticket.solvedAt ??= new Date();
          ticket.answer = stamp();
        },
        async afterSave({ sections: { ticket }, write, sendMail, db: saving, isDryRun }) {
          runs.push(isDryRun);
          if (ticket.title === "Refused") throw new Refusal(`Ticket ${ticket.id} is refused.`);
          if (ticket.priority !== "HIGH") return;
          const customer = await saving.customer.findUniqueOrThrow({ where: { id: ticket.customerId } });
          await write.update("Customer", { id: customer.id }, { company: `${customer.company ?? ""}!` });
          await sendMail({
            to: "ann@example.com",
            subject: `Urgent: ${ticket.title}`,
            body: [customer.name],
          });
        },
        actions: {
          escalate: action("Ticket", { label: "Escalate", run: () => ({ ticket: { priority: "HIGH" } }) }),
          rename: action("Ticket", {
            label: "Rename",
            ...(preview && { preview: true }),
            fields: [plainField("to", "text", { required: true })],
            run: ({ values }) => ({ ticket: { title: values.to } }),
          }),
        },
      }),
      resource("Customer", {
        merge: true,
        fields: { phone: { secret: true } },
        form: (section) => ({ customer: section.own(["name", "company", "phone"]) }),
      }),
      resource("Tag", {}),
    ],
  } as Parameters<typeof createAdmin>[0]);
const optional = driver(declare(), db);
const demanding = driver(declare("required"), db);

async function seed() {
  await db.$executeRaw`TRUNCATE "Customer", "Tag" RESTART IDENTITY CASCADE`;
  await db.customer.createMany({ data: [{ name: "Ann" }, { name: "Bo" }] });
  await db.tag.createMany({ data: [{ name: "red" }, { name: "blue" }] });
  await db.ticket.createMany({
    data: [1, 2, 1, 2, 1].map((customerId, n) => ({ title: `T${n + 1}`, customerId })),
  });
  await db.note.createMany({ data: [1, 1, 2].map((ticketId) => ({ ticketId, body: "Old" })) });
}
beforeEach(async () => {
  runs = [];
  stamp = () => null;
  await seed();
});

type Page = Awaited<ReturnType<typeof optional.open>>;

function preview(page: Page, values = {}) {
  const data = page.data(values);
  data.delete("save");
  data.set("_intent", PREVIEW_INTENT);
  return page.send(data);
}

/** Presses a button of a page that shows a preview. */
function confirm(page: Page, values = {}, button?: string) {
  const data = page.data(values, button);
  data.set(PREVIEWED, page.view.preview!.proof);
  return page.send(data);
}

async function bulkPage(user: typeof optional, name: string, keys: string[] | null) {
  const request = { action: name, keys, searchParams: new URLSearchParams() };
  const bulk = await prepareBulk(user.context, user.resource("tickets"), request);
  return user.openForm(bulk.form(bulk.checksum, deferToJob(new FormData())));
}

const titles = async () =>
  (await db.ticket.findMany({ orderBy: { id: "asc" } })).map(({ title }) => title).join();
const urgent = { ticket: { title: "Fire", priority: "HIGH" } };

test("a preview shows the form's writes, its hook's and the mail, keeps the typing, and saves when confirmed", async () => {
  const shown = await preview(await optional.open("tickets", 1), urgent);
  expect(shown.view.preview?.summary).toMatchObject({
    groups: [{ label: "1 ticket" }, { records: [{ title: "Customer “Ann”", fields: [{ now: "!" }] }] }],
    effects: [{ text: "Mail to ann@example.com: Urgent: Fire", detail: "Ann" }],
  });
  expect([shown.field("ticket.title").text, await titles(), runs]).toEqual([
    "Fire",
    "T1,T2,T3,T4,T5",
    [true],
  ]);
  const saved = await confirm(shown, {}, "save_continue");
  expect([saved.status, saved.view.preview, await titles()]).toEqual([
    "saved",
    undefined,
    "Fire,T2,T3,T4,T5",
  ]);
  expect([runs.filter((isDry) => !isDry).length, await db.stapleMail.count()]).toEqual([1, 1]);
  expect((await confirm(shown, {}, "save_continue")).status).toBe("repeated");
});

test("a preview of what cannot be saved shows the errors, without a stand-in id", async () => {
  const page = await optional.open("tickets");
  expect((await preview(page, { ticket: { customer: 1 } })).errors).toHaveProperty(["ticket.title"]);
  const refused = await preview(page, { ticket: { title: "Refused", customer: 1 } });
  expect([refused.errors, refused.view.preview]).toEqual([{ form: "Ticket (new) is refused." }, undefined]);
});

test("other typing, or a colleague's change to what a hook writes, gives a new preview and no save", async () => {
  const first = await preview(await optional.open("tickets", 1), urgent);
  const second = await confirm(first, { ticket: { title: "Flood" } });
  expect(second.view.preview?.notice).toContain("you have changed the form");
  await db.customer.update({ where: { id: 1 }, data: { company: "Acme" } });
  const third = await confirm(second);
  expect(third.view.preview).toMatchObject({
    notice: expect.stringContaining("would now do something else"),
    summary: { groups: [{}, { records: [{ fields: [{ old: "Acme", now: "Acme!" }] }] }] },
  });
  expect(runs).not.toContain(false);
  await db.ticket.update({ where: { id: 1 }, data: { status: "ANSWERED" } });
  expect((await confirm(third)).status).toBe("saved");
});

test("a colleague's change to a typed field is the usual conflict", async () => {
  const shown = await preview(await optional.open("tickets", 1), urgent);
  await db.ticket.update({ where: { id: 1 }, data: { title: "Theirs" } });
  expect((await confirm(shown)).field("ticket.title").conflict).toMatchObject({
    mine: "Fire",
    theirs: "Theirs",
  });
});

test.each([
  ["a random code", () => randomUUID()],
  ["the time to the second", () => `At ${Math.floor(Date.now() / 1000)}`],
])("a hook that writes %s does not keep a preview from being confirmed", async (_, make) => {
  stamp = () => "At 0";
  const shown = await preview(await demanding.open("tickets", 1), { ticket: { status: "SOLVED" } });
  stamp = make;
  expect((await confirm(shown)).status).toBe("saved");
});

test("a change past the preview's first page is noticed too, and a large action that was previewed is no job", async () => {
  await db.ticket.createMany({ data: Array.from({ length: 500 }, () => ({ title: "Old", customerId: 1 })) });
  const shown = await preview(await bulkPage(optional, "rename", null), { values: { to: "New" } });
  expect(shown.view.preview?.summary.groups).toMatchObject([{ count: 505, shared: [{ now: "New" }] }]);
  await db.ticket.update({ where: { id: 400 }, data: { title: "Theirs" } });
  const again = await confirm(shown);
  expect([again.status, (await confirm(again)).status]).toEqual(["edited", "saved"]);
  expect(await db.ticket.count({ where: { title: "New" } })).toBe(505);
});

test("where a preview is demanded, no button, Enter, list edit, Edit many or single press saves without it", async () => {
  const page = await demanding.open("tickets", 1);
  for (const button of ["save", "save_continue", "save_another", "save_ticket"])
    expect((await page.submit(urgent, button)).view.preview).toBeDefined();
  for (const [name, value] of [
    ["_intent", "enter"],
    ["_intent", "next"],
    ["_intent", "save:other"],
    [PREVIEWED, "made up"],
  ] as const) {
    const data = new FormData();
    data.set("ticket.title", "Fire");
    data.set(name, value);
    expect((await page.send(data)).view.preview).toBeDefined();
  }
  const many = await (
    await bulkPage(demanding, "edit-many", ["1", "2"])
  ).submit({ values: { title: "Fire" } });
  expect(many.view.preview?.summary.groups[0]?.count).toBe(2);
  expect((await (await bulkPage(demanding, "delete", ["1"])).submit()).view.preview).toBeDefined();
  const tickets = demanding.resource("tickets");
  expect((await viewActions(demanding.context, tickets, "1")).map(({ run }) => run)).toEqual([
    undefined,
    undefined,
  ]);
  await expect(pressAction(demanding.context, tickets, "1", "escalate")).rejects.toThrow("Reload");
  expect([await titles(), runs.includes(false)]).toEqual(["T1,T2,T3,T4,T5", false]);

  expect([(await confirm(many)).status, await titles()]).toEqual(["saved", "Fire,Fire,T3,T4,T5"]);
  expect((await page.submit()).outcome.message).toBe("No changes to save.");
  expect((await (await bulkPage(demanding, "rename", ["3"])).submit({ values: { to: "A" } })).status).toBe(
    "saved",
  );
  const program = await demanding.as({ token: "Sync" }).open("tickets", 4);
  expect((await program.submit(urgent)).status).toBe("saved");
});

test("only an application that has the plugin offers a preview, and not where it is turned off", async () => {
  const without = driver(declare(undefined, []), db);
  const off = driver(declare(false), db);
  const buttons = async (page: Promise<Page>) => (await page).view.buttons?.length ?? 0;
  const own = createForm(optional.context.admin, "own", {
    form: (section) => ({ tag: section.record("Tag", ["name"]) }),
  });
  expect(
    await Promise.all(
      [optional.open("tickets"), optional.openForm(own), off.open("tickets"), without.open("tickets")].map(
        buttons,
      ),
    ),
  ).toEqual([1, 1, 0, 0]);
  expect((await preview(await off.open("tickets", 1), urgent)).view.preview).toBeUndefined();
  await expect(previewChange(without.context, async () => {})).rejects.toThrow("previewPlugin()");
  expect([runs, await titles()]).toEqual([[], "T1,T2,T3,T4,T5"]);
  expect(() => declare("always" as never)).toThrow('true, false or "required"');
});

test("a password is named, since a page without JavaScript loses it, and a wizard stays on its review", async () => {
  const shown = await preview(await optional.open("customers", 1), { customer: { phone: "correct horse" } });
  expect([shown.errors, shown.view.preview?.secrets]).toEqual([{}, ["Phone"]]);
  expect(JSON.stringify(shown.view)).not.toContain("horse");

  const data = (await optional.open("tickets", null, { steps: true })).data({
    ticket: { title: "A", customer: 1 },
  });
  data.set("_step", "2");
  data.set("_intent", PREVIEW_INTENT);
  const review = await (await optional.open("tickets")).send(data);
  expect([review.view.wizard?.current, review.view.preview?.summary.groups.length]).toEqual([2, 1]);
});

test("a preview names a typed reply that its save would not send", async () => {
  await db.customer.update({ where: { id: 1 }, data: { email: "ann@example.com" } });
  const shown = await preview(await desk.open("tickets", 1), {
    ticket: { title: "New" },
    reply: { body: "Draft" },
  });
  expect(shown.view.preview.summary.remarks).toEqual([
    expect.stringContaining("“Reply” is not part of this save"),
  ]);
});

test("the help desk's agent previews a reply with its mail", async () => {
  const { id } = await db.department.create({ data: { name: "Roads" } });
  await db.ticket.update({ where: { id: 1 }, data: { departmentId: id, customer: undefined } });
  await db.customer.update({ where: { id: 1 }, data: { email: "ann@example.com" } });
  const agent = await desk.addUser("Di", "agent", id);
  const shown = await preview(await agent.open("tickets", 1), { reply: { body: "On our way" } });
  expect(shown.view.preview).toMatchObject({
    section: "reply",
    summary: { unseen: 0, effects: [{ text: "Mail to ann@example.com: Re: T1 [#1]" }] },
  });
  expect([(await confirm(shown, {}, "save_reply")).status, await db.stapleMail.count()]).toEqual([
    "saved",
    1,
  ]);
});

test("someone who may only propose sees what it would do, and confirming makes the proposal", async () => {
  const clerk = { read: true, update: true, needsApproval: true };
  const admin = createAdmin({
    schema: desk.context.admin.schema,
    roles: { clerk: "Clerk" },
    plugins: [previewPlugin()],
    resources: [resource("Tag", { preview: "required", access: { clerk } })],
  });
  const { context } = await desk.addUser("Cy", "clerk");
  const shown = await (
    await driver(admin, db, context.user).open("tags", 1)
  ).submit({ tag: { name: "pink" } });
  const proposals = () => db.stapleProposal.count();
  expect([shown.view.preview?.summary.groups[0]?.records[0]?.fields, await proposals()]).toMatchObject([
    [{ now: "pink" }],
    0,
  ]);
  expect([(await confirm(shown)).status, await proposals()]).toEqual(["proposed", 1]);
  expect(await db.tag.count({ where: { name: "pink" } })).toBe(0);
});

const title = fc.constantFrom("Fire", "Flood", "T1", "-3");
const key = fc.constantFrom("1", "2", "3", "4", "5");
const ticket = fc.record(
  {
    title,
    status: fc.constantFrom("OPEN", "SOLVED"),
    priority: fc.constantFrom("LOW", "HIGH"),
    tags: fc.subarray([1, 2]),
    customer: fc.constantFrom(1, 2),
  },
  { requiredKeys: ["title", "customer"] },
);
const notes = fc.array(fc.record({ body: title }), { maxLength: 2 });
const keys = fc.uniqueArray(key, { minLength: 1 });
const step = (open: () => Promise<Page>, values = {}) => ({ open, values });
const steps = fc.oneof(
  fc
    .tuple(fc.option(key), fc.record({ ticket, notes }))
    .map(([id, values]) => step(() => optional.open("tickets", id), values)),
  fc
    .tuple(fc.constantFrom("escalate", "delete"), keys)
    .map(([name, ids]) => step(() => bulkPage(optional, name, ids))),
  fc
    .tuple(keys, title)
    .map(([ids, to]) =>
      step(() => bulkPage(optional, "edit-many", ids), { values: { title: to, priority: "HIGH" } }),
    ),
  fc
    .tuple(key, title)
    .map(([id, to]) =>
      step(
        async () =>
          optional.openForm(
            (await prepareAction(optional.context, optional.resource("tickets"), { key: id, name: "rename" }))
              .form,
          ),
        { values: { to } },
      ),
    ),
  fc.constant(
    step(async () => {
      const { form, checksum } = await prepareMerge(
        optional.context,
        optional.resource("customers"),
        "1",
        "2",
      );
      return optional.openForm(form(checksum));
    }),
  ),
);

/** Without what only a stored record has: its id, its page, its time, and how far its mail has got. */
function comparable({ groups, unseen, effects }: ChangeSummary) {
  const timeless = JSON.stringify({
    groups: groups.map(({ action: done, records, ...group }) => ({
      ...group,
      records: records.map((record) =>
        done === "CREATED" ? [record.title.replace(/ (\d+|\(new\))$/, ""), record.fields] : record,
      ),
    })),
    unseen,
    effects: effects.map(({ text, detail, count }) => [text, detail, count]),
  });
  return JSON.parse(timeless.replace(/"[^"]*\d\d:\d\d[^"]*"/g, '"now"')) as unknown;
}

test("for any submissions and actions, a preview changes nothing, and equals what the save then does", async () => {
  // Staple's own rows are numbered, but nobody sees those numbers.
  const content = async () => (await contentOf(url)).filter((line) => !/^staple \w+_seq/.test(line));
  let saves = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(steps, { minLength: 2, maxLength: 3 }), async (sequence) => {
      await seed();
      for (const { open, values } of sequence) {
        // An earlier step may have deleted the record.
        const page = await open().catch((error: unknown) =>
          error instanceof NotFound ? null : Promise.reject(error as Error),
        );
        if (!page) continue;
        const before = await content();
        const shown = await preview(page, values);
        expect(await content()).toEqual(before);
        if (!shown.view.preview) continue;
        const { status, outcome } = await confirm(shown);
        expect(status).toBe("saved");
        expect(comparable(await summarizeChange(optional.context, outcome.change))).toEqual(
          comparable(shown.view.preview.summary),
        );
        saves++;
      }
    }),
    { seed: 32, numRuns: 16 },
  );
  expect(saves).toBeGreaterThan(25);
});
