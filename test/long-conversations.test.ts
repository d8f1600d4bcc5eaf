import { expect, test } from "vitest";
import { NotFound } from "../lib/engine/refusal";
import { writerFor } from "../lib/engine/writes/writer";
import { reportPresence } from "../lib/plugins/presence/report-presence";
import { viewConversation } from "../lib/plugins/conversations/view";
import { openVisit, viewPublicForm } from "../lib/plugins/public-forms/submit-public-form";
import { request } from "../lib/resources/request";
import { eventsOf, openHelpDesk } from "./support/help-desk";

const desk = await openHelpDesk();
const { db } = desk;
const tickets = desk.resource("tickets");
const ANN = "ann@example.org";
const TOKEN = "a-token-that-is-long-enough";

async function addTicket(messages: string[], notes: string[] = []) {
  const at = (index: number) => new Date(Date.UTC(2030, 0, 1, 0, index));
  const { id, customerId } = await db.ticket.create({
    data: {
      title: "Printer",
      content: "First",
      customer: { connectOrCreate: { where: { email: ANN }, create: { name: "Ann", email: ANN } } },
      // Pairs of them have the same time.
      messages: {
        createMany: {
          data: messages.map((body, index) => ({
            body,
            kind: "INCOMING" as const,
            senderEmail: ANN,
            createdAt: at(index >> 1),
          })),
        },
      },
      notes: {
        createMany: { data: notes.map((body, index) => ({ body, isMarkdown: true, createdAt: at(index) })) },
      },
    },
  });
  await db.ticketLink.create({ data: { ticketId: id, customerId, token: TOKEN + id } });
}

const numbered = (name: string, count: number) =>
  Array.from({ length: count }, (_, index) => `${name} ${index}`);
const textOf = (post: any): string =>
  post.html?.replace(/<.*?>/g, "") ?? post.parts.map(({ text }: any) => text).join("\n");
const queryOf = (href: string) => new URLSearchParams(href.split("?")[1]);

async function asStaff(context = desk.context) {
  const { timeline } = (await desk.open("tickets", 1)).section("conversation");
  const follow = async (href: string) =>
    (await viewConversation(context, tickets.form, "1", queryOf(href))).timeline;
  return { timeline: timeline!, follow };
}

async function asCustomer() {
  const visit = await openVisit(desk.context, request, {}, `${TOKEN}1`);
  const { timeline } = (await viewPublicForm(visit, request)).sections.find((each) => each.timeline)!;
  const follow = async (href: string) =>
    (await viewConversation(visit, request.form, "1", queryOf(href))).timeline;
  return { timeline: timeline!, follow };
}

async function allTexts({ timeline, follow }: Awaited<ReturnType<typeof asStaff>>): Promise<string[]> {
  expect(timeline.events.length).toBeLessThanOrEqual(50);
  const earlier = timeline.earlier
    ? await allTexts({ timeline: await follow(timeline.earlier), follow })
    : [];
  return [...earlier, ...timeline.events.map(textOf)];
}

test("the links to earlier messages reach each one once and in order, and a customer's reach no note", async () => {
  const messages = numbered("Message", 130);
  const notes = numbered("Note", 70);
  await addTicket(messages, notes);
  const all = await allTexts(await asStaff());
  expect(all).toHaveLength(201);
  expect(all[0]).toBe("First");
  expect(all.filter((text) => text.startsWith("Message"))).toEqual(messages);
  expect(all.filter((text) => text.startsWith("Note"))).toEqual(notes);
  expect(await allTexts(await asCustomer())).toEqual(messages);
});

test("a page of long messages is small, and links to the whole of each", async () => {
  const long = `${"word ".repeat(19_000)}end`;
  await addTicket(Array(20).fill(long));
  for (const { timeline, follow } of [await asStaff(), await asCustomer()]) {
    expect(JSON.stringify(timeline).length).toBeLessThan(130_000);
    expect(timeline.earlier).toBeDefined();
    const whole = await follow((timeline.events.at(-1) as any).whole);
    expect(whole.events.map(textOf)).toEqual([long]);
  }
});

test("a link opens no post of another ticket, none that is not the reader's, and nothing that is malformed", async () => {
  await addTicket(["Mine"], ["Internal"]);
  await addTicket(["Another's"]);
  const [staff, customer] = [await asStaff(), await asCustomer()];
  const wrong = ["post=1-2", "post=1-%00", "post=9-1", "post=", "skip=1", "skip=1-1-1-1-1-99999999999"];
  for (const { follow } of [staff, customer])
    for (const query of wrong)
      await expect(follow(`?conversation=conversation&${query}`)).rejects.toThrow(NotFound);
  await expect(customer.follow("?conversation=conversation&post=2-1")).rejects.toThrow(NotFound);
  const agent = await desk.addUser("Al", "agent");
  await expect((await asStaff(agent.context)).follow("?conversation=conversation")).rejects.toThrow(NotFound);
});

async function poll(checksum: string, context = desk.context) {
  return (await reportPresence(context, tickets, "1", checksum)).view;
}

test("a poll that finds nothing new reads no message's text", async () => {
  await addTicket(["Hello"], ["A log"]);
  const selected: string[] = [];
  const watched = db.$extends({
    query: {
      $allOperations: ({ args, query }) => (selected.push(...Object.keys(args.select ?? {})), query(args)),
    },
  });
  expect(await poll((await asStaff()).timeline.checksum, { ...desk.context, db: watched })).toBeUndefined();
  expect(selected).toContain("id");
  expect(selected).not.toContain("body");
});

test("a poll finds a new, an edited and a removed post, a changed field and a delivery", async () => {
  await addTicket(["Hello"], ["A log"]);
  const write = writerFor(desk.context);
  const changes = [
    () => db.note.create({ data: { ticketId: 1, body: "New" } }),
    () =>
      db.$transaction((inner) =>
        writerFor({ ...desk.context, db: inner }).update("Note", { id: 1 }, { body: "Edited" }),
      ),
    () => db.note.delete({ where: { id: 2 } }),
    () => write.update("Ticket", { id: 1 }, { content: "Second" }),
    () => write.update("Ticket", { id: 1 }, { status: "SOLVED" }),
    async () => {
      await db.customer.updateMany({ data: { email: "ann@example.org" } });
      await (await desk.open("tickets", 1)).submit({ reply: { body: "Done" } }, "save_reply");
    },
    () => db.stapleMail.updateMany({ data: { state: "SENT" } }),
  ];
  for (const change of changes) {
    const { checksum } = (await asStaff()).timeline;
    expect(await poll(checksum)).toBeUndefined();
    await change();
    expect(await poll(checksum), String(change)).toBeDefined();
  }
  expect(eventsOf(await desk.open("tickets", 1)).some(({ delivery }) => delivery?.state === "SENT")).toBe(
    true,
  );
});
