import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "playwright/test";
import { give, holdEditor, picture } from "./support/rich-text";
import { alert, button, expect, link, ready, section, test, visit } from "./support/test";

const replyBox = (page: Page) => page.getByLabel("Your reply");
const toolbar = (page: Page) => page.getByRole("toolbar", { name: "Formatting" });
const conversation = (page: Page) => section(page, "Conversation");

async function openTicket(page: Page, db: any, word: string, name = "Ada"): Promise<number> {
  const { id } = await db.ticket.create({
    data: {
      title: word,
      content: "It is stuck.",
      customer: { create: { name, email: `${word}@example.org` } },
    },
  });
  await visit(page, `/admin/tickets/${id}`);
  return id;
}

async function startReply(page: Page) {
  await replyBox(page).click();
  await expect(toolbar(page)).toBeVisible();
}

async function sentReply(page: Page, db: any, ticketId: number) {
  await expect(conversation(page).getByText("Reply", { exact: true })).toBeVisible();
  return db.message.findFirstOrThrow({ where: { ticketId } });
}

test("a reply is formatted by keys and buttons, and its customer sees it with its picture @javascript", async ({
  page,
  db,
  word,
}) => {
  const scripts: Promise<string>[] = [];
  page.on("response", (response) => response.url().endsWith(".js") && scripts.push(response.text()));
  const id = await openTicket(page, db, word);
  expect((await Promise.all(scripts)).join()).not.toContain("ProseMirror");

  await startReply(page);
  await page.keyboard.type("## Steps\nPress **twice**:\n- One\nTwo\n\n");
  await expect(section(page, "Reply").getByText("Unsaved")).toBeVisible();
  await page.keyboard.press("Shift+Tab");
  for (let step = 0; step < 7; step++) await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Enter");
  await page.getByLabel("URL of the link").fill("javascript:alert(1)");
  await page.keyboard.press("Enter");
  await expect(alert(page)).toContainText("starts with https://");
  await page.getByLabel("URL of the link").fill("example.org/lift");
  await page.keyboard.press("Enter");
  await page.keyboard.press("Enter");
  await button(page, "Add a table").click();
  await page.keyboard.type("Floor");
  await page.keyboard.press("Tab");
  await page.keyboard.type("Map");
  await page.keyboard.press("Tab");
  await page.keyboard.type("2");
  await page.keyboard.press("Tab");
  expect((await new AxeBuilder({ page }).include("[data-section=reply]").analyze()).violations).toEqual([]);

  // The reply waits for its picture.
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route("**/api/storage?*", (route) => released.then(() => route.continue()));
  await give(replyBox(page), "paste", await picture());
  await expect(replyBox(page).locator("img[src]")).toBeVisible();
  await page.keyboard.press("Control+Enter");
  release();
  const { html } = await sentReply(page, db, id);
  expect(html.replace(/\/api[^"]*/, "URL").split("\n")).toEqual([
    "<h2>Steps</h2>",
    "<p>Press <strong>twice</strong>:</p>",
    "<ul><li>One</li><li>Two</li></ul>",
    '<p><a href="https://example.org/lift">example.org/lift</a></p>',
    '<table><tbody><tr><th>Floor</th><th>Map</th></tr><tr><td>2</td><td><img src="URL"></td></tr><tr><td></td><td></td></tr></tbody></table>',
  ]);
  expect(await db.messageFile.count({ where: { message: { ticketId: id } } })).toBe(0);
  await expect(replyBox(page)).toHaveText("");
  await expect(replyBox(page)).toBeFocused();
  await expect(conversation(page).locator("td img")).toHaveJSProperty("naturalWidth", 120);

  await page.context().clearCookies();
  await visit(
    page,
    `/request?token=${(await db.ticketLink.findFirstOrThrow({ where: { ticketId: id } })).token}`,
  );
  await expect(page.getByRole("heading", { name: "Steps" })).toBeVisible();
  await expect(page.locator("td img")).toHaveJSProperty("naturalWidth", 120);
});

test("what is typed and inserted while the editor loads is kept, with the caret @javascript", async ({
  page,
  db,
  word,
}) => {
  await db.savedReply.create({
    data: {
      name: word,
      body: "Dear {customer.name},",
      html: "<p>Dear <strong>{customer.name}</strong>,</p>",
    },
  });
  const release = await holdEditor(page);
  const id = await openTicket(page, db, word, "<i>Ada</i>");
  await replyBox(page).focus();
  await page.keyboard.type(`/${word}\n\n\n*a* < c`);
  await page.keyboard.press("ArrowLeft");
  release();
  await expect(replyBox(page).locator("strong")).toHaveText("<i>Ada</i>");
  await page.keyboard.type("b ");
  await page.keyboard.press("End");
  await page.keyboard.type(`\n/${word}\n`);
  await button(page, "Send reply").click();
  const greeting = "<p>Dear <strong>&lt;i>Ada&lt;/i></strong>,</p>";
  expect((await sentReply(page, db, id)).html).toBe(`${greeting}\n<p>*a* &lt; b c</p>\n${greeting}`);
  await db.savedReply.delete({ where: { name: word } });
});

test("without the editor, a reply is plain text", async ({ page, db, word }) => {
  (await holdEditor(page))("abort");
  const id = await openTicket(page, db, word);
  await replyBox(page).fill("*a*\n<b>");
  await button(page, "Send reply").click();
  expect(await sentReply(page, db, id)).toMatchObject({ body: "*a*\n<b>", html: null });
  await expect(conversation(page)).toContainText("*a* <b>");
});

test("formatting survives another section's save, Back and a restored draft @javascript", async ({
  page,
  db,
  word,
}) => {
  page.on("dialog", (dialog) => dialog.accept());
  const id = await openTicket(page, db, word);
  await startReply(page);
  await page.keyboard.type("It is **mended** now");
  const bold = replyBox(page).locator("strong");
  await page.getByLabel("Title").fill(`${word} renamed`);
  await page.getByLabel("Title").press("Enter");
  await expect(page.getByRole("heading", { level: 1 })).toContainText("renamed");
  await expect(bold).toHaveText("mended");

  await link(page.getByRole("navigation").first(), "Customers").click();
  await page.waitForURL(/customers/);
  await page.goBack();
  await expect(bold).toHaveText("mended");
  await visit(page, "/admin");
  await visit(page, `/admin/tickets/${id}`);
  await page.getByRole("button", { name: /^Restore/ }).click();
  await expect(bold).toHaveText("mended");
  await button(page, "Send reply").click();
  expect(await sentReply(page, db, id)).toMatchObject({
    body: "It is mended now",
    html: "<p>It is <strong>mended</strong> now</p>",
  });
});

test("a paste loads no remote picture, a failed upload says so, and another file is attached @javascript", async ({
  page,
  db,
  word,
}) => {
  await openTicket(page, db, word);
  await startReply(page);
  const embedded = `data:image/png;base64,${(await picture()).toString("base64")}`;
  await give(
    replyBox(page),
    "paste",
    `<p><img src="https://far.example/a.png" alt="Far"> <img src="${embedded}"></p>`,
  );
  await expect(link(replyBox(page), "Far")).toHaveAttribute("href", "https://far.example/a.png");
  await expect(replyBox(page).locator("img[src]")).toHaveAttribute("src", /^\/api\/storage\//);

  await give(replyBox(page), "drop", Buffer.from("Not a picture"));
  await expect(alert(page)).toContainText("shot.png is not a readable");
  await page.context().setOffline(true);
  await give(replyBox(page), "paste", await picture());
  await expect(alert(page)).toContainText("shot.png could not be stored");
  await page.context().setOffline(false);
  await expect(replyBox(page).locator("img[src]")).toHaveCount(1);
  await give(replyBox(page), "drop", Buffer.from("Steps"), "steps.txt");
  await expect(section(page, "Reply").locator("[type=file]")).toHaveValue(/steps\.txt$/);
});

test("an old saved reply is not rewritten by opening it", async ({ page, db, word }) => {
  const body = "\n*Dear* <b>{customer.name}</b>,\r\n\r\n\r\n  1. two  spaces \n";
  const { id } = await db.savedReply.create({ data: { name: word, body } });
  await visit(page, `/admin/saved-replies/${id}`);
  if (test.info().project.use.javaScriptEnabled !== false) {
    await expect(toolbar(page)).toBeVisible();
    await page.locator("label", { hasText: /^Text$/ }).click();
    await page.keyboard.type("x");
    await expect(page.getByText("Unsaved")).toBeVisible();
    await page.keyboard.press("Control+z");
    await expect(page.getByText("Unsaved")).toHaveCount(0);
  }
  await page.getByLabel("Name").fill(`${word} renamed`);
  await page.getByLabel("Name").press("Enter");
  await expect(page.getByRole("heading", { level: 1 })).toContainText("renamed");
  expect(await db.savedReply.delete({ where: { id } })).toMatchObject({ body, html: null });
});

test("a saved reply takes typing during its save, and a colleague's formatting after a conflict @javascript", async ({
  page,
  db,
  word,
}) => {
  const { id } = await db.savedReply.create({ data: { name: word, body: "Hello" } });
  const stored = () => db.savedReply.findUniqueOrThrow({ where: { id } });
  await visit(page, `/admin/saved-replies/${id}`);
  await expect(toolbar(page)).toBeVisible();
  const text = page.getByRole("textbox", { name: "Text" });
  await text.focus();
  await page.keyboard.press("Control+End");
  await page.keyboard.type(" **you** a");
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(`**/saved-replies/${id}`, (route) => released.then(() => route.continue()));
  await page.keyboard.press("Control+Enter");
  await expect(page.getByText("Saving…")).toBeVisible();
  await page.keyboard.type("ll");
  release();
  await expect(page.getByText("Unsaved")).toBeVisible();
  await page.keyboard.press("Control+Enter");
  await expect(page.getByText("Saved", { exact: true })).toBeVisible();
  expect((await stored()).html).toBe("<p>Hello <strong>you</strong> all</p>");

  await db.savedReply.update({ where: { id }, data: { html: "<p><em>Hello you all</em></p>" } });
  await button(page, "Heading").click();
  await page.keyboard.press("Control+Enter");
  await page.getByLabel("Keep theirs").check();
  await page.getByLabel("Name").press("Enter");
  await ready(page);
  await expect(text.locator("em")).toHaveText("Hello you all");
  await db.savedReply.delete({ where: { id } });
});
