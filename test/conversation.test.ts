import { describe, expect, test, vi } from "vitest";
import { buildSubmission } from "../lib/engine";
import { daysFromNow } from "../lib/engine/days";
import { toolsFor } from "../lib/engine/forms/tools";
import { limits } from "../lib/engine/limits";
import { countChanges } from "../lib/plugins/arrivals/count-changes";
import { clearPresence, findViewers, recordPresence } from "../lib/plugins/presence/viewers";
import { viewDashboard } from "./support/dashboard";
import { findUnread, markAsRead, viewNotifications } from "../lib/plugins/notifications/view-notifications";
import {
  openVisit,
  readVisitorsFile,
  submitPublicForm,
  viewPublicForm,
} from "../lib/plugins/public-forms/submit-public-form";
import { remindOfDeadlines } from "../lib/resources/notify-staff";
import { request } from "../lib/resources/request";
import { eventsOf, openHelpDesk } from "./support/help-desk";
import { workOn } from "./support/jobs";
import { startSmtp } from "./support/smtp";

const desk = await openHelpDesk();
const { db, receive, queued, ticket } = desk;
const { model } = desk.resource("tickets");

/** Ticket 1, from a mail, in the department of the agent who is returned. */
async function ticketOfAgent() {
  await receive({ "Message-ID": "<first@example.org>" });
  const { id: departmentId } = await db.department.create({ data: { name: "Lifts" } });
  await db.ticket.update({ where: { id: 1 }, data: { departmentId } });
  return desk.addUser("Ann Lee", "agent", departmentId);
}

const upload = (name: string) => [{ file: new File([`In ${name}`], name) }];
const textsOf = (events: any[]) =>
  events.map(({ parts, html, changes }) => changes?.[0].now ?? html?.replace(/<.*?>/g, "") ?? parts[0].text);

describe("a reply", () => {
  test("leaves with its files and CC in the customer's thread, stamps the first answer, and shows as sent", async () => {
    const smtp = await startSmtp();
    vi.stubEnv("SMTP_URL", smtp.settings.SMTP_URL);
    const agent = await ticketOfAgent();
    await db.ticket.update({
      where: { id: 1 },
      data: { title: "Lift\r\nBcc: eve@example.org", customer: { update: { name: "Sample, Ada\n<x@y>" } } },
    });
    const reply = {
      body: "Try <b>now</b>.",
      cc: '"Max, M" <max@example.org>; ada@example.org',
      attachments: upload("steps.txt"),
    };
    const page = await (await agent.open("tickets", 1)).submit({ reply }, "save_reply");
    expect(page.errors).toEqual({});
    expect(await ticket()).toMatchObject({
      status: "ANSWERED",
      answeredAt: expect.any(Date),
      answer: null,
      cc: "max@example.org",
    });

    await workOn(desk.context).idle();
    await smtp.close();
    const [acknowledgement, mail, copy] = smtp.accepted.toSorted(
      (one, other) =>
        one.attachments.length - other.attachments.length ||
        one.envelope.to.join().localeCompare(other.envelope.to.join()),
    );
    expect(copy!.envelope.to).toEqual(["max@example.org"]);
    expect(mail).toMatchObject({
      envelope: { from: "desk@example.com", to: ["ada@example.org"] },
      subject: "Re: Lift Bcc: eve@example.org [#1]",
      to: [{ address: "ada@example.org" }],
      inReplyTo: "<first@example.org>",
      references: expect.stringContaining(acknowledgement!.messageId!),
      attachments: [{ filename: "steps.txt" }],
      text: expect.stringMatching(/^Try <b>now<\/b>\.\n.*request\?token=/s),
    });
    expect([
      /^Auto-Submitted/im.test(acknowledgement!.raw),
      /^(Auto-Submitted|Bcc)/im.test(mail!.raw),
      mail!.html!.includes("<b>"),
    ]).toEqual([true, false, false]);
    expect(eventsOf(await agent.open("tickets", 1))[1]).toMatchObject({
      author: "Ann Lee",
      label: "Reply",
      delivery: { state: "SENT" },
      files: [{ label: "steps.txt" }],
    });
  });

  test("can solve the ticket, and is sent once however often its page is", async () => {
    const page = await (await ticketOfAgent()).open("tickets", 1);
    const values = { reply: { body: "Done.", solve: true } };
    await Promise.all([1, 2].map(() => page.submit(values, "save_reply")));
    await page.submit({ ...values, note: { body: "Aside" } }, "save_reply");
    expect(await ticket()).toMatchObject({
      status: "SOLVED",
      solvedAt: expect.any(Date),
      messages: [{ body: "Done." }],
    });
    expect(await queued()).toHaveLength(2);
  });

  test("is not sent by any other button, and neither a note nor the recorded answer sends anything", async () => {
    const page = await (await ticketOfAgent()).open("tickets", 1);
    const after = await page.submit(
      { reply: { body: "Half" }, note: { body: "Aside" }, resolution: { answer: "By phone" } },
      "save",
    );
    expect(after.outcome).toMatchObject({ saved: ["note", "resolution"], unsaved: ["reply"] });
    expect([after.field("reply.body").text, (await queued()).length]).toEqual(["Half", 1]);
  });

  test("waits until its writer has seen a message that arrived meanwhile, and then goes to its sender too", async () => {
    const page = await (await ticketOfAgent()).open("tickets", 1);
    await receive({ Subject: "[#1]", Cc: "max@example.org, desk@example.com" }, "Never mind.");
    const stopped = await page.submit({ reply: { body: "We are coming." } }, "save_reply");
    expect(stopped.errors).toEqual({ "section-reply": expect.stringContaining("A new message arrived") });
    expect(textsOf(eventsOf(stopped))).toContain("Never mind.");
    expect((await page.submit({ reply: { body: "We are coming." } }, "save_reply")).status).toBe("invalid");
    expect(await queued()).toHaveLength(1);
    expect((await stopped.submit({}, "save_reply")).status).toBe("saved");
    expect((await queued())[1]).toMatchObject({ cc: ["max@example.org"] });

    const noted = await page.submit({ reply: { body: "Other" }, note: { body: "Aside" } }, "save_note");
    expect(noted.section("reply").sends!.notice).toContain("A new message arrived");
  });

  test("is refused with its text kept if there is no address or a wrong one, and a clerk has no box for it", async () => {
    const page = await (await ticketOfAgent()).open("tickets", 1);
    expect(
      (await page.submit({ reply: { body: "Hi", cc: "max@example.org, nonsense" } }, "save_reply")).errors,
    ).toEqual({ "reply.cc": "“nonsense” is no email address." });
    await db.customer.updateMany({ data: { email: null } });
    const stopped = await page.submit({ reply: { body: "Hi" } }, "save_reply");
    const refused = await stopped.submit({}, "save_reply");
    expect([refused.errors["reply.body"], refused.field("reply.body").text]).toEqual([
      expect.stringContaining("no email address"),
      "Hi",
    ]);
    const clerk = await (await desk.addUser("Cy", "clerk")).open("tickets", 1);
    await clerk.submit({ reply: { body: "Hi" } }, "save_reply");
    expect([clerk.section("reply").entries, await db.message.count()]).toEqual([[], 0]);
  });

  test("can start from a saved one, whose placeholders are filled in once", async () => {
    const agent = await ticketOfAgent();
    await db.customer.updateMany({ data: { name: "{agent.name} $&" } });
    await db.savedReply.create({
      data: {
        name: "Hello",
        body: "Dear {customer.name}, {ticket.number} {ticket.title} {other}. {agent.name}",
      },
    });
    const page = await agent.open("tickets", 1);
    const text = "Dear {agent.name} $&, 1 The lift {other}. Ann Lee";
    expect(page.section("reply").templates).toEqual({
      label: "Saved replies",
      choices: [{ label: "Hello", text }],
    });
    const data = page.data({ reply: { body: "Typed" } }, "unused");
    data.set("_intent", `insert:reply.body:${text}`);
    expect((await page.send(data)).field("reply.body").text).toBe(`Typed\n\n${text}`);
    expect(
      (
        await (
          await agent.open("saved-replies")
        ).submit({ savedReply: { name: "x", body: "{customer.nam}" } })
      ).errors,
    ).toEqual({ "savedReply.body": "There is no placeholder {customer.nam}." });
  });
});

test("the page has all that happened in order, and the customer with the other tickets that the user may read", async () => {
  const agent = await ticketOfAgent();
  await (await agent.open("tickets", 1)).submit({ note: { body: "Aside" } }, "save_note");
  await (await agent.open("tickets", 1)).submit({ reply: { body: "Try now." } }, "save_reply");
  await receive({ Subject: "[#1]" }, "No luck.");
  await receive({ Subject: "Elsewhere" });
  const page = await agent.open("tickets", 1);
  expect(textsOf(eventsOf(page))).toEqual([
    "It is stuck.",
    "Aside",
    "Try now.",
    "Answered",
    "No luck.",
    "Open",
  ]);
  expect(page.section("customer").summary).toMatchObject({
    title: "Ada Sample",
    href: "/admin/customers/1",
    details: [{ text: "ada@example.org" }],
    others: undefined,
  });
  expect((await desk.open("tickets", 1)).section("customer").summary!.others!.items).toMatchObject([
    { title: "Elsewhere", badge: "Open" },
  ]);
});

test("others see who has a record open, until they leave or fall silent", async () => {
  const { context } = await ticketOfAgent();
  await recordPresence(context, model, "1");
  expect([await findViewers(desk.context, model, "1"), await findViewers(context, model, "1")]).toEqual([
    ["Ann Lee"],
    [],
  ]);
  await db.staplePresence.updateMany({ data: { seenAt: new Date(Date.now() - 31_000) } });
  expect(await findViewers(desk.context, model, "1")).toEqual([]);
  await recordPresence(context, model, "1");
  await clearPresence(context, model, "1");
  expect(await findViewers(desk.context, model, "1")).toEqual([]);
});

describe("notifications", () => {
  const messagesOf = async ({ context }: any) =>
    (await viewNotifications(context)).map(({ message }) => message);

  test("tell of an assignment and a mention, by mail unless that is turned off, and never oneself", async () => {
    const agent = await ticketOfAgent();
    const [other, outsider] = [
      await desk.addUser("Ann Cole", "clerk"),
      await desk.addUser("Zoë Out", "agent"),
    ];
    await db.stapleProfile.update({ where: { userId: agent.id }, data: { locale: "de" } });
    await (await desk.open("tickets", 1)).submit({ ticket: { assignee: agent.id } });
    await db.stapleProfile.update({ where: { userId: agent.id }, data: { notifyByMail: false } });
    await (
      await desk.open("tickets", 1)
    ).submit({ note: { body: "@ann lee, @Tester and @Zoe: write to x@ann.cole" } });
    expect(await messagesOf(agent)).toEqual(["Tester mentioned you", "Tester assigned it to you"]);
    for (const user of [other, outsider]) expect(await messagesOf(user)).toEqual([]);
    expect(await messagesOf(desk)).toEqual(["Your note did not reach @Zoë Out"]);
    expect((await queued()).slice(1)).toMatchObject([
      { to: "ann.lee@example.com", subject: "Tester hat es Ihnen zugewiesen: The lift" },
    ]);

    expect(await findUnread(agent.context)).toEqual(["/admin/tickets/1", "/admin/tickets/1"]);
    await markAsRead(agent.context, model, "1");
    expect(await findUnread(agent.context)).toEqual([]);
    await db.ticket.updateMany({ data: { departmentId: null } });
    expect(await messagesOf(agent)).toEqual([]);
  });

  test("reach an assignee once the ticket has a department, and others if the assignee has left", async () => {
    const agent = await ticketOfAgent();
    await db.ticket.updateMany({ data: { departmentId: null, assigneeId: agent.id } });
    await (await desk.open("tickets", 1)).submit({ ticket: { department: 1 } });
    expect(await messagesOf(agent)).toEqual(["Tester assigned it to you"]);
    await db.stapleUser.update({ where: { id: agent.id }, data: { active: false } });
    await receive({ Subject: "[#1]" });
    expect(await messagesOf(desk)).toEqual(["The customer has answered"]);
  });

  test("by mail are capped for each user", async () => {
    const agent = await ticketOfAgent();
    limits.notificationsByMail = 2;
    for (const body of "abc")
      await (await desk.open("tickets", 1)).submit({ note: { body: `@Ann ${body}` } });
    expect([(await messagesOf(agent)).length, (await queued()).length]).toEqual([3, 3]);
  });

  test("tell once of each deadline, and of none that is long past or solved", async () => {
    const agent = await ticketOfAgent();
    const remind = () =>
      remindOfDeadlines.run(toolsFor({ ...desk.context, user: { ...desk.context.user, id: 0 } }) as any);
    for (const [days, status, count] of [
      [2, "OPEN", 0],
      [-9, "OPEN", 0],
      [0, "SOLVED", 0],
      [0, "OPEN", 1],
      [0, "ANSWERED", 1],
      [-1, "OPEN", 2],
    ] as const) {
      const { updatedAt } = await db.ticket.update({
        where: { id: 1 },
        data: { deadline: daysFromNow(days), status },
      });
      await remind();
      expect([(await messagesOf(agent)).length, (await ticket()).updatedAt], `${days} ${status}`).toEqual([
        count,
        updatedAt,
      ]);
    }
  });
});

test("the list marks what waits and what is overdue, counts what has moved, and searches the conversation", async () => {
  const agent = await ticketOfAgent();
  await receive({ Subject: "Out of reach" }, "Zebra");
  await db.ticket.update({ where: { id: 2 }, data: { status: "ANSWERED", deadline: daysFromNow(-1) } });
  expect((await desk.list("tickets")).marks).toMatchObject([
    { label: "Waiting for us", keys: ["1"] },
    { label: "Overdue", keys: ["2"] },
  ]);

  const since = new Date();
  const changes = (user: any, query = "") =>
    countChanges(user.context, desk.resource("tickets"), new URLSearchParams(query), since);
  expect(await changes(desk)).toBe(0);
  await (await agent.open("tickets", 1)).submit({ note: { body: "Greasy pulley" } }, "save_note");
  await receive({ Subject: "[#2]" }, "Zébra crossing");
  expect([await changes(desk), await changes(agent), await changes(desk, "status=CLOSED")]).toEqual([
    2, 1, 0,
  ]);

  const found = async (user: any, q: string) =>
    (await user.list("tickets", `q=${q}`)).rows.map(([key]: string[]) => key);
  expect([
    await found(desk, "pulley stuck"),
    await found(desk, "zebra crossing"),
    await found(agent, "crossing"),
  ]).toEqual([["1"], ["2"], []]);
  await db.message.createMany({ data: Array.from({ length: 600 }, () => ({ ticketId: 2, body: "Often" })) });
  expect([await found(desk, "often"), await found(agent, "often")]).toEqual([["2"], []]);
});

test("the dashboard has the median time to a first answer, and the tickets with no department", async () => {
  const createdAt = daysFromNow(-5);
  const { id: customerId } = await db.customer.create({ data: { name: "Ada" } });
  await db.ticket.createMany({
    data: [1, 2, 3, 90, null].map((hours) => ({
      title: "x",
      customerId,
      createdAt,
      answeredAt: hours ? new Date(+createdAt + hours * 3_600_000) : null,
    })),
  });
  const figures = Object.fromEntries(
    (await viewDashboard(desk.context)).map(({ label, stats }) => [label, stats[0]?.text]),
  );
  expect(figures).toMatchObject({
    "No department": "5",
    "Median time to first answer": "2.5 hrs",
  });
});

describe("the customer's link", () => {
  async function follow(token?: string) {
    const given = token ?? /token=(\S+)/.exec((await queued())[0]!.text)![1]!;
    const context = await openVisit(desk.context, request, { language: "en" }, given);
    const view = await viewPublicForm(context, request);
    return {
      context,
      view,
      send: (values: object) =>
        submitPublicForm(context, request, buildSubmission(values, { view }), "192.0.2.1"),
    };
  }

  test("shows the state and the replies with their files, and nothing of the notes", async () => {
    const agent = await ticketOfAgent();
    await (
      await agent.open("tickets", 1)
    ).submit({
      note: { body: "Secret note", attachments: upload("secret.txt") },
      resolution: { solution: "Secret solution" },
    });
    await (
      await agent.open("tickets", 1)
    ).submit({ reply: { body: "Try now.", attachments: upload("steps.txt") } }, "save_reply");
    const { context, view } = await follow();
    expect(JSON.stringify(view)).toMatch(/Solved.*steps.txt.*Try now/);
    expect(JSON.stringify(view)).not.toMatch(/secret|stuck|Ann Lee|Lifts|\/admin/i);
    for (const { id, name } of await db.stapleFile.findMany({ where: { name: { endsWith: ".txt" } } }))
      expect(
        await readVisitorsFile(context, id).then(
          () => true,
          () => false,
        ),
        name,
      ).toBe(name === "steps.txt");
  });

  test("takes an answer, which reopens the ticket and tells its agent, and changes nothing else", async () => {
    const agent = await ticketOfAgent();
    await (await agent.open("tickets", 1)).submit({ reply: { body: "Try now.", solve: true } }, "save_reply");
    const { send } = await follow();
    await send({ ticket: { status: "CLOSED" } });
    expect(await ticket()).toMatchObject({ status: "SOLVED", messages: [{}] });
    expect(await db.stapleNotification.count()).toBe(0);
    const values = {
      answer: { body: "No luck.", kind: "REPLY", attachments: upload("photo.txt") },
      ticket: { status: "CLOSED", title: "Mine" },
    };
    for (let time = 0; time < 2; time++) expect((await send(values)).status).toBe("sent");
    expect(await ticket()).toMatchObject({
      status: "OPEN",
      title: "The lift",
      messages: [{}, { kind: "INCOMING", senderName: "Ada Sample" }],
    });
    expect(await findUnread(agent.context)).toHaveLength(1);
  });

  test("opens no other ticket, and not its own once that is another customer's", async () => {
    await ticketOfAgent();
    await receive({ From: "eve@example.org" }, "Eve’s text");
    const { context, view } = await follow();
    expect(JSON.stringify(view)).not.toContain("Eve");
    await expect(viewPublicForm({ ...context, key: "2" }, request)).rejects.toThrow("does not exist");
    await expect(readVisitorsFile(context, (await ticket(2)).originalId!)).rejects.toThrow("no such file");
    for (const token of ["", "1", "x".repeat(32), "\0".repeat(32)])
      await expect(follow(token)).rejects.toThrow("not valid");
    await db.ticket.update({ where: { id: 1 }, data: { customerId: 2 } });
    await expect(follow()).rejects.toThrow("not valid");
    await receive({ "In-Reply-To": (await queued())[0]!.messageId });
    expect(await ticket()).toMatchObject({ cc: null, messages: [{}] });
  });
});
