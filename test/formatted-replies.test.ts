import sharp from "sharp";
import { describe, expect, test, vi } from "vitest";
import { keepName } from "../lib/engine/forms/names";
import { writeRecord } from "../lib/plugins/api/operations";
import { openVisit, readVisitorsFile, viewPublicForm } from "../lib/plugins/public-forms/submit-public-form";
import { findColumn } from "../lib/plugins/storage/declaration";
import { storeUpload } from "../lib/plugins/storage/store-upload";
import { uploadIdsIn } from "../lib/plugins/storage/values";
import { request } from "../lib/resources/request";
import { eventsOf, openHelpDesk } from "./support/help-desk";
import { workOn } from "./support/jobs";
import { startSmtp } from "./support/smtp";

const desk = await openHelpDesk();
const { db, context, receive, queued } = desk;

const callApi = (name: string, key: string | null, json: object) =>
  writeRecord(context, desk.resource(name), {
    key,
    json,
    query: new URLSearchParams(),
    idempotencyKey: null,
  });
const reply = async (values: object, id = 1) =>
  (await desk.open("tickets", id)).submit({ reply: values }, "save_reply");
const lastMail = async () => (await queued()).at(-1)!;

describe("a reply", () => {
  test("arrives as HTML and as plain text, with its picture inline and on the page of its recipient alone", async () => {
    const smtp = await startSmtp();
    vi.stubEnv("SMTP_URL", smtp.settings.SMTP_URL);
    await receive({});
    const bytes = await sharp({ create: { width: 4, height: 2, channels: 3, background: "teal" } })
      .png()
      .toBuffer();
    const src = await storeUpload(
      context,
      findColumn(context.admin, { model: "SavedReply", field: "html" })!,
      "a.png",
      bytes,
    );
    const html = `<p>Try <strong>now</strong></p>\n<ul><li><img src="${src}"></li></ul>`;
    const page = await reply({ body: "Try now\n\n- [image]", html });
    expect(page.errors).toEqual({});
    expect(eventsOf(page).find((post) => post.html).html).toContain(
      `<strong>now</strong></p>\n<ul dir="auto"><li><img src="${src}"`,
    );

    await workOn(context).idle();
    await smtp.close();
    const mail = smtp.accepted.find(({ text }) => text!.startsWith("Try now"))!;
    expect(mail.text).toMatch(/^Try now\s+- \[image\]\s/);
    expect(mail.attachments).toMatchObject([{ mimeType: "image/png", disposition: "inline", related: true }]);
    expect(mail.html).toContain(`<img src="cid:${mail.attachments[0]!.contentId!.slice(1, -1)}"`);
    expect(mail.html).toContain("<strong>now</strong>");

    await db.ticket.update({ where: { id: 1 }, data: { cc: "other@example.org" } });
    await db.ticketLink.create({
      data: { ticketId: 1, address: "other@example.org", token: "x".repeat(32) },
    });
    const [own, other] = await Promise.all(
      (await db.ticketLink.findMany({ orderBy: { address: "asc" } })).map(({ token }) =>
        openVisit(context, request, { language: "en" } as never, token),
      ),
    );
    const [id] = uploadIdsIn(src);
    expect(JSON.stringify(await viewPublicForm(own!, request))).toContain("<strong>now</strong>");
    expect((await readVisitorsFile(own!, id!)).type).toBe("image/png");
    await expect(readVisitorsFile(other!, id!)).rejects.toThrow("no such file");
  });

  test("that a program or an earlier release's page sends as body stays plain text", async () => {
    await receive({});
    const body = "*Not* <b>bold</b>\n  # 1 &amp; 2";
    await callApi("tickets", "1", { reply: { body } });
    const page = await desk.open("tickets", 1);
    const data = page.data({ reply: { body: `${body}!` } }, "save_reply");
    for (const name of [...data.keys()]) if (name.includes("reply.html")) data.delete(name);
    const after = await page.send(data);
    expect(
      (await db.message.findMany({ where: { kind: "REPLY" }, orderBy: { id: "asc" } })).map(
        ({ body, html }) => [body, html],
      ),
    ).toEqual([
      [body, null],
      [`${body}!`, null],
    ]);
    expect(eventsOf(after).findLast(({ parts }) => parts).parts).toEqual([{ text: `${body}!` }]);
    expect((await lastMail()).html).toContain("*Not* &#60;b&#62;bold&#60;/b&#62;<br>");
  });

  test("that a program sends as html is cleaned, and gets its plain text", async () => {
    await receive({});
    await callApi("tickets", "1", { reply: { html: '<a href="https://a.example" onclick="x()">Here</a>' } });
    expect(await db.message.findFirst({ where: { kind: "REPLY" } })).toMatchObject({
      body: "Here (https://a.example)",
      html: '<p><a href="https://a.example">Here</a></p>',
    });
  });

  test("is folded where the customer's answer quotes it", async () => {
    await receive({ "Message-ID": "<first@example.org>" });
    const html =
      '<p>Please read <a href="https://a.example/guides/lifts/first-steps">the guide</a> before you call us.</p>' +
      '<ul><li>Press <a href="https://a.example/guides/lifts/the-red-button">the button</a> twice</li></ul>';
    await callApi("tickets", "1", { reply: { html } });
    const headers = { "In-Reply-To": "<first@example.org>", "Content-Type": "text/html" };
    await receive(headers, `<p>That helped.</p><blockquote type="cite">${html}</blockquote>`);
    expect(eventsOf(await desk.open("tickets", 1)).findLast(({ parts }) => parts).parts).toMatchObject([
      { html: expect.not.stringContaining("guide") },
      { isQuote: true, html: expect.stringContaining("twice") },
    ]);
  });

  test("shows its plain text once another program has changed that", async () => {
    await receive({});
    await reply({ body: "Secret", html: "<p><b>Secret</b></p>" });
    await db.message.updateMany({ where: { kind: "REPLY" }, data: { body: "Removed" } });
    expect(JSON.stringify(eventsOf(await desk.open("tickets", 1)))).not.toContain("Secret");
  });
});

describe("a saved reply", () => {
  const FORMATTED = { name: "A", body: "Dear Ada", html: "<p>Dear <strong>Ada</strong></p>" };
  const stored = async () => (({ body, html }) => [body, html])((await db.savedReply.findFirst())!);
  const open = () => desk.open("saved-replies", 1);

  test("keeps a customer's name as text, also in a link", async () => {
    await receive({});
    await db.customer.updateMany({ data: { name: '<img src="/a"> & *B*' } });
    const html = '<p><a href="/c?{customer.name}">Dear {customer.name}</a></p>';
    await callApi("saved-replies", null, { savedReply: { name: "A", html } });
    expect((await desk.open("tickets", 1)).section("reply").templates!.choices[0]!.html).toBe(
      '<p><a href="/c?%3Cimg%20src%3D%22%2Fa%22%3E%20%26%20*B*">Dear &lt;img src="/a"> &amp; *B*</a></p>',
    );
  });

  test("loses its formatting when its words are changed without the editor, and not before", async () => {
    await db.savedReply.create({ data: FORMATTED });
    await (await open()).submit({ savedReply: { name: "B" } });
    expect(await stored()).toEqual([FORMATTED.body, FORMATTED.html]);
    await (await open()).submit({ savedReply: { body: "Dear *Bo*" } });
    expect(await stored()).toEqual(["Dear *Bo*", null]);
    const { change } = (await db.stapleEdit.findFirst({ orderBy: { id: "desc" } }))!;
    await (await desk.open("saved-replies", 1, { revert: change })).submit();
    expect(await stored()).toEqual([FORMATTED.body, FORMATTED.html]);
    await callApi("saved-replies", "1", { savedReply: { body: "Other" } });
    expect(await stored()).toEqual(["Other", null]);
  });

  test("is shown once, and formatted, to someone who may only read it", async () => {
    await db.savedReply.create({ data: FORMATTED });
    const page = await desk.as({ role: "viewer" }).open("saved-replies", 1);
    expect([page.field("savedReply.body").html, page.field("savedReply.html")]).toEqual([
      expect.stringContaining(FORMATTED.html),
      undefined,
    ]);
  });

  const words = (text: string) => ({ body: text, html: `<p><em>${text}</em></p>` });
  describe.for([
    ["both change the words", words("Theirs"), words("Mine"), "body"],
    ["they change the words and I the formatting", words("Theirs"), words("Dear Ada"), "body"],
    ["they change the formatting and I the words", words("Dear Ada"), words("Mine"), "body"],
    [
      "they change the formatting and I the words, without the editor",
      words("Dear Ada"),
      { body: "Mine", html: undefined },
      "body",
    ],
    [
      "both change only the formatting",
      words("Dear Ada"),
      { body: "Dear Ada", html: "<h2>Dear Ada</h2>" },
      "html",
    ],
  ] as const)("when %s", ([, theirs, mine, field]) => {
    test.for(["replace", "giveWay"] as const)(
      "there is one conflict, and %s keeps that side whole",
      async (choice) => {
        await db.savedReply.create({ data: FORMATTED });
        const page = await open();
        await (await open()).submit({ savedReply: theirs });
        const first = await page.submit({ savedReply: mine.html ? mine : { body: mine.body } });
        const again = await first.submit();
        const name = `savedReply.${field}`;
        expect([Object.keys(first.errors), Object.keys(again.errors)]).toEqual([[name], [name]]);
        const data = again.data();
        data.set(keepName(name), again.field(name).conflict![choice]);
        expect((await again.send(data)).errors).toEqual({});
        const kept = choice === "replace" ? mine : theirs;
        expect(await stored()).toEqual([kept.body, kept.html ?? null]);
      },
    );
  });
});
