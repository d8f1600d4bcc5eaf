import { randomUUID } from "node:crypto";
import { beforeEach, expect, test, vi } from "vitest";
import { contentOf } from "../../../test/support/database-content";
import { driver } from "../../../test/support/engine";
import { openHelpDesk } from "../../../test/support/help-desk";
import { action, createAdmin, job, msg, Refusal, resource, type Tools } from "../../engine";
import type { Context } from "../../engine/context";
import { toolsFor } from "../../engine/forms/tools";
import { inOperation } from "../../engine/history/in-operation";
import { wakeUp } from "../jobs/enqueue";
import { dryRun, type EffectKind, summarizeChange } from ".";

const { db, url, context: desk, addUser } = await openHelpDesk();

const followUp = job("followUp", { label: "Follow up", run: () => {} });
const letters: EffectKind = {
  name: "letter",
  label: (count) => `${count} letters`,
  find: async ({ db: reader }, change) => {
    const count = await (reader as typeof db).savedReply.count({ where: { name: change } });
    return { count, first: count ? [{ text: "A letter", visibleTo: ["agent"] }] : [] };
  },
};
const open = { read: () => ({ status: "OPEN" as const }), update: true, delete: true, handOver: true };
const admin = createAdmin({
  schema: desk.admin.schema,
  roles: { agent: "Agent", clerk: "Clerk", viewer: "Viewer" },
  jobs: [followUp],
  notifications: true,
  plugins: [{ name: "letters", effects: [letters] }],
  resources: [
    resource("Ticket", {
      actions: { nothing: action("Ticket", { label: "Nothing", run: () => {} }) },
      access: { agent: { ...open, hidden: ["answer"] }, viewer: { read: true, hidden: ["title", "notes"] } },
    }),
    resource("Note", {
      pages: false,
      access: { agent: { read: { through: "ticket" } }, viewer: { read: true } },
    }),
    resource("Customer", { fields: { phone: { secret: true } }, access: { agent: { read: true } } }),
    resource("Tag", {}),
    resource("Category", {}),
  ],
});
const { context, as } = driver(admin, db);
const agent = as({ role: "agent" }).context;
const viewer = as({ role: "viewer" }).context;

type Work = (tools: Tools) => Promise<unknown>;
const run = (who: Context, work: Work) =>
  inOperation(who, { kind: "save" }, async (saving) => (await work(toolsFor(saving)), saving.change));
const tryOut = async (who: Context, work: Work, reader = who) =>
  (await dryRun(who, (dry) => run(dry, work), { reader: reader.user })).summary;

beforeEach(async () => {
  await db.$executeRaw`TRUNCATE "Tag", "Category", staple."StapleWebhook", staple."StapleDelivery" RESTART IDENTITY CASCADE`;
  await db.customer.create({ data: { name: "Ann" } });
  await db.ticket.createMany({
    data: [
      { title: "Lamp", customerId: 1 },
      { title: "Classified", customerId: 1, status: "CLOSED" },
    ],
  });
});

test("a record that is written several times is there once, and one that ends as it began is not", async () => {
  const change = await run(context, async ({ write }) => {
    for (const title of ["One", "Two"]) await write.update("Ticket", { id: 1 }, { title });
    for (const title of ["Other", "Classified"]) await write.update("Ticket", { id: 2 }, { title });
    const { id } = await write.create("Tag", { name: "first" });
    await write.update("Tag", { id }, { name: "last" });
    await write.delete("Tag", { id: (await write.create("Tag", { name: "passing" })).id });
  });
  expect((await summarizeChange(context, change)).groups).toMatchObject([
    {
      label: "1 ticket",
      actionLabel: "changed",
      records: [{ title: "Ticket “Two”", href: "/admin/tickets/1", fields: [{ old: "Lamp", now: "Two" }] }],
    },
    { label: "1 tag", records: [{ key: "1", fields: [{ label: "Name", old: "", now: "last" }] }] },
  ]);
});

test("many records say what they share, and can be paged through", async () => {
  await db.ticket.createMany({
    data: Array.from({ length: 43 }, (_, n) => ({
      title: `T${n}`,
      customerId: 1,
      priority: n < 5 ? "LOW" : "HIGH",
    })),
  });
  const change = await run(context, ({ write }) =>
    write.update("Ticket", { id: { gt: 2 } }, { status: "SOLVED", priority: "LOW", title: "Same" }),
  );
  const keys: unknown[] = [];
  for (let page: string | undefined = ""; page !== undefined;) {
    const [group] = (await summarizeChange(context, change, { page })).groups;
    expect(group?.shared).toMatchObject([
      { label: "Title", old: "", now: "Same", count: 43 },
      { label: "Status", old: "Open", now: "Solved", count: 43 },
      { label: "Priority", old: "High", now: "Low", count: 38 },
    ]);
    expect(group?.records.length).toBeLessThanOrEqual(20);
    keys.push(...group!.records.map(({ key }) => key));
    page = group?.next as string | undefined;
  }
  expect([keys.length, new Set(keys).size]).toEqual([43, 43]);
});

test("a reader gets no hidden field, secret or unreadable record, and no sign that a hidden field has changed", async () => {
  await db.ticket.create({ data: { title: "Quiet", customerId: 1 } });
  const work: Work = async ({ write }) => {
    await write.update("Ticket", {}, { answer: "Hush" });
    await write.update("Ticket", { id: { in: [1, 2] } }, { priority: "HIGH" });
    await write.update("Customer", { id: 1 }, { phone: "555" });
    await write.create("Tag", { name: "Hush" });
    await write.create("Note", { ticketId: 1, body: "A note" });
  };
  for (const read of [
    (reader: Context) => tryOut(context, work, reader),
    (
      (change) => async (reader: Context) =>
        summarizeChange(reader, await (change ??= run(context, work)))
    )(undefined as Promise<string> | undefined),
  ]) {
    const summary = await read(agent);
    expect(JSON.stringify(summary)).not.toMatch(/Hush|Answer|Classified|Quiet|555/);
    expect([summary.groups.map(({ label }) => label), summary.unseen]).toEqual([
      ["1 ticket", "1 customer", "1 note"],
      2,
    ]);
    expect(JSON.stringify(await read(viewer))).not.toMatch(/Lamp|Classified|A note/);
  }
});

test("a dry run shows a record as the reader may see it now, and a stored change as they may afterwards", async () => {
  const swap: Work = async ({ write }) => {
    await write.update("Ticket", { id: 1 }, { status: "CLOSED" });
    await write.update("Ticket", { id: 2 }, { status: "OPEN" });
  };
  expect(await tryOut(context, swap, agent)).toMatchObject({
    unseen: 1,
    groups: [{ records: [{ title: "Ticket “Lamp”" }] }],
  });
  expect(await summarizeChange(agent, await run(context, swap))).toMatchObject({
    unseen: 1,
    groups: [{ records: [{ title: "Ticket “Classified”" }] }],
  });
});

test("a delete shows what it takes along and unlinks, to who could read that", async () => {
  await db.tag.create({ data: { name: "red", tickets: { connect: [{ id: 1 }, { id: 2 }] } } });
  await db.category.create({ data: { name: "Roads", tickets: { connect: { id: 2 } } } });
  await db.note.createMany({ data: [1, 1, 2].map((ticketId) => ({ ticketId, body: `On ${ticketId}` })) });
  const lines = ({ groups }: Awaited<ReturnType<typeof tryOut>>) =>
    groups.map(
      ({ label, actionLabel, records }) => `${label} ${actionLabel}: ${records.map(({ title }) => title)}`,
    );
  expect(lines(await tryOut(context, ({ write }) => write.delete("Category", {})))).toEqual([
    "1 category deleted: Category “Roads”",
    "1 ticket unlinked: Ticket “Classified”",
  ]);

  const deleteAll: Work = ({ write }) => write.delete("Ticket", {});
  const all = await tryOut(context, deleteAll);
  expect(lines(all)).toEqual([
    "2 tickets deleted: Ticket “Lamp”,Ticket “Classified”",
    "3 notes also deleted: Note,Note,Note",
    "1 tag unlinked: Tag “red”",
  ]);
  expect(all.groups[1]?.records[0]?.fields).toContainEqual({ label: "Body", old: "On 1", now: "" });
  const narrow = await tryOut(context, deleteAll, agent);
  expect(lines(narrow)).toEqual(["1 ticket deleted: Ticket “Lamp”", "2 notes also deleted: Note,Note"]);
  expect(JSON.stringify(narrow)).not.toMatch(/Classified|On 2|“red”/);

  // Afterwards no rule can be tested, so only who deleted it sees it.
  const own = await run(agent, deleteAll);
  expect(lines(await summarizeChange(agent, own))).toEqual(lines(narrow));
  expect(await summarizeChange(as({ id: 2, role: "agent" }).context, own)).toMatchObject({
    groups: [],
    unseen: 4,
  });
});

async function sendAll({ write, sendMail, notify, queue, db: saving }: Tools, to: number) {
  const ticket = await write.create("Ticket", { title: "New", customerId: 1 });
  const about: ["Ticket", object] = ["Ticket", ticket];
  await write.update("Ticket", { id: ticket.id }, { reference: `R${1000 + ticket.id}` });
  await sendMail({
    to: "ann@example.com",
    about,
    visibleTo: ["agent"],
    subject: msg("Request {id, number}", { id: ticket.id }),
    body: [`[#${ticket.id}] costs -5`, { button: "Open", href: "https://example.com/private/key" }],
  });
  await sendMail({ to: "boss@example.com", about, subject: "Hush", body: [] });
  await notify({ to, about, message: "Hush" });
  await queue(followUp);
  await (saving as typeof db).savedReply.create({ data: { id: 1, name: write.change, body: "" } });
}

async function addListeners(): Promise<number> {
  const topics = { create: { model: "Ticket" } };
  await db.stapleWebhook.create({ data: { url: "https://example.com/hook?key=1", secret: "s", topics } });
  const { id } = await addUser("Bo", "admin");
  await db.stapleUser.update({ where: { id }, data: { profile: { update: { notifyByMail: false } } } });
  return id;
}

test("it lists mail, webhooks, notifications, jobs and a plugin's effects, and their words only for who may read them", async () => {
  const bo = await addListeners();
  const change = await run(context, (tools) => sendAll(tools, bo));
  await run(context, ({ sendMail }) => sendMail({ to: "other@example.com", subject: "Other", body: [] }));
  await db.stapleMail.updateMany({ where: { to: "ann@example.com" }, data: { state: "SENT" } });
  const effects = async (reader: Context) =>
    (await summarizeChange(reader, change)).effects.map(({ text, state }) => [text, state].join(" | "));
  expect(await effects(context)).toEqual([
    "Job: Follow up | ",
    "Mail to ann@example.com: Request 3 | Sent",
    "Mail to boss@example.com: Hush | Waiting",
    "Notification for Bo: Hush | ",
    "Webhook to example.com: tickets.created 3 | Waiting",
    "A letter | ",
  ]);
  expect(await effects(agent)).toEqual([
    "Job: Follow up | ",
    "Mail to ann@example.com: Request 3 | Sent",
    "Not shown: 1 mail | ",
    "1 notification | ",
    "1 webhook call | ",
    "A letter | ",
  ]);
  await db.ticket.update({ where: { id: 3 }, data: { status: "CLOSED" } });
  expect(await effects(agent)).toContain("2 mails | ");
});

test("a dry run leaves nothing, wakes no worker, and shows none of its ids or private links", async () => {
  const bo = await addListeners();
  // Staple's own rows are numbered, but nobody sees those numbers.
  const content = async () => (await contentOf(url)).filter((line) => !/^staple \w+_seq/.test(line));
  const before = await content();
  const wake = (wakeUp.stapleWakeWorker = vi.fn());
  for (const language of ["en", "de", "fr", "ar", "sk"]) {
    const summary = await tryOut(as({ language }).context, async (tools) => {
      expect(tools.isDryRun).toBe(true);
      await sendAll(tools, bo);
    });
    expect(JSON.stringify(summary)).not.toMatch(/\d{6}|\d{3}\D\d{3}\D\d{3}|private|key=/);
    if (language === "en")
      expect(summary.effects[1]).toEqual({
        kind: "mail",
        text: "Mail to ann@example.com: Request (new)",
        detail: expect.stringMatching(/^\[#\(new\)\] costs -5\s+Open.*https:\/\/example.com\/…$/s),
      });
  }
  await expect(
    tryOut(context, async ({ write }) => {
      throw new Refusal(`Tag ${(await write.create("Tag", { name: "x" })).id} is refused.`);
    }),
  ).rejects.toMatchObject({ message: "Tag (new) is refused.", text: "Tag (new) is refused." });
  expect([await content(), await db.$queryRaw`SELECT id FROM staple.job`, wake.mock.calls]).toEqual([
    before,
    [],
    [],
  ]);
  wakeUp.stapleWakeWorker = undefined;
});

test("a reader in one scope learns nothing of what a change did in another", async () => {
  const change = await run(as({ scope: "north" }).context, async ({ write, sendMail }) => {
    await write.update("Ticket", { id: 1 }, { title: "North" });
    await write.delete("Ticket", { id: 2 });
    await sendMail({ to: "ann@example.com", subject: "North", body: [] });
  });
  const nothing = { groups: [], unseen: 0, effects: [] };
  expect(await summarizeChange(as({ scope: "south" }).context, change)).toEqual(nothing);
  expect((await summarizeChange(as({ scope: "north" }).context, change)).effects).toEqual([
    { kind: "mail", text: "1 mail", count: 1 },
  ]);
  for (const unknown of [randomUUID(), "nonsense"])
    expect(await summarizeChange(context, unknown)).toEqual(nothing);
});
