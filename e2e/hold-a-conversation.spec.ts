import { type Page } from "playwright/test";
import { createDatabase } from "../test/support/client";
import { multipart, rawMail } from "../test/support/raw-mail";
import { startSmtp } from "../test/support/smtp";
import { administrator, type Server, startServer } from "./support/server";
import { spawnStaple } from "./support/server-process";
import { alert, button, expect, link, ready, section, signIn, test, visit } from "./support/test";

let server: Server;
let smtp: Awaited<ReturnType<typeof startSmtp>>;
let db: ReturnType<typeof createDatabase>;
const colleague = { ...administrator, email: "bo@example.com" };

test.beforeAll(async () => {
  smtp = await startSmtp();
  server = await startServer(smtp.settings);
  db = createDatabase(server.databaseUrl);
  const { passwordHash } = await db.stapleUser.findFirstOrThrow();
  await db.stapleUser.create({
    data: { email: colleague.email, role: "admin", passwordHash, profile: { create: { name: "Bo Sample" } } },
  });
  await db.savedReply.createMany({
    data: ["Ask", "Thanks"].map((name) => ({ name, body: `${name}, {customer.name}.` })),
  });
});
test.afterAll(async () => {
  await db.$disconnect();
  await server.stop();
  await smtp.close();
});

async function openAs(page: Page, path: string, user = administrator) {
  await page.context().clearCookies();
  await page.goto(server.url + path);
  await signIn(page, user);
  await ready(page);
}

const newTicket = (word: string) =>
  db.ticket.create({
    data: {
      title: word,
      content: "It is stuck.",
      customer: { create: { name: "Ada", email: `${word}@example.org` } },
    },
  });
const replyBox = (page: Page) => page.getByLabel("Your reply");
const replyText = (page: Page) => page.locator("[name='reply.body']");
const conversation = (page: Page) => section(page, "Conversation");
const mailTo = (word: string) =>
  smtp.accepted.filter(({ envelope }) => envelope.to.includes(`${word}@example.org`));
/** As when the user comes back to the tab, which saves waiting for the next poll. */
const lookAgain = (page: Page) => page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));

test("a piped mail is answered from the page, and the customer answers by their link", async ({
  page,
  word,
}) => {
  const [type, body] = multipart([
    "\r\nIt is stuck.\r\n\r\n> An earlier mail",
    'Content-Disposition: attachment; filename="plan.txt"\r\n\r\nFloor 2',
  ]);
  const { child, ended, output } = spawnStaple(["receive"], {
    ...smtp.settings,
    DATABASE_URL: server.databaseUrl,
    AUTH_URL: server.url,
  });
  child.stdin.end(rawMail({ ...type, From: `${word}@example.org`, Subject: word }, body));
  expect(await ended, output()).toBe(0);

  await openAs(page, `/admin/tickets?q=${word}`);
  await link(page, word).click();
  await ready(page);
  await expect(link(page, "plan.txt")).toBeVisible();
  await expect(conversation(page).getByText("An earlier mail")).toBeVisible();
  await page.getByLabel("New note").fill("Secret aside");
  await button(page, "Add note").click();
  await expect(conversation(page)).toContainText("Secret aside");

  await ready(page);
  await page.getByRole("main").getByText("Saved replies").click();
  await page.getByRole("button", { name: /^Thanks/ }).click();
  await expect(replyText(page)).toHaveValue(`Thanks, ${word}@example.org.`);
  await ready(page);
  await button(section(page, "Reply"), "Add attachment").click();
  await page
    .locator("[type=file]")
    .setInputFiles({ name: "steps.txt", mimeType: "text/plain", buffer: Buffer.from("Press twice") });
  await page.getByLabel("Solve the ticket too").check();
  await button(page, "Send reply").click();
  await expect(page.getByLabel("Status")).toHaveValue("SOLVED");
  await expect(replyText(page)).toHaveValue("");
  await expect.poll(() => mailTo(word).length).toBe(2);
  if (test.info().project.use.javaScriptEnabled !== false)
    await expect(conversation(page).getByText("Sent", { exact: true })).toBeVisible();

  await page.context().clearCookies();
  await visit(page, /http\S+/.exec(mailTo(word).find(({ text }) => text!.startsWith("Thanks"))!.text!)![0]);
  await expect(page.getByRole("main")).toContainText(/Solved.*Thanks/s);
  expect(await page.content()).not.toContain("Secret aside");
  const file = (await link(page, "steps.txt").getAttribute("href"))!;
  expect(await (await page.request.get(server.url + file)).text()).toContain("Press twice");
  expect((await page.request.get(server.url + file.replace("token=", "token=x"))).status()).toBe(404);
  await page.getByLabel("Message").fill("Stuck again.");
  await button(page, "Send").click();
  await expect(page.getByRole("status")).toContainText("We have your answer");
  await expect(page.getByRole("main")).toContainText(/Open.*Stuck again/s);
  expect((await page.goto(`${server.url}/request?token=${"x".repeat(32)}`))?.status()).toBe(404);
  await expect(page.getByRole("main")).toHaveText(/This link is not valid any more\.$/);
});

test("a reply is not sent by Enter, nor past a message that arrived while it was written", async ({
  page,
  word,
}) => {
  const { id } = await newTicket(word);
  await openAs(page, `/admin/tickets/${id}`);
  await replyBox(page).fill("We are coming.");
  await page.getByLabel("CC").press("Enter");
  await page.getByLabel("Title").fill(`${word} renamed`);
  await page.getByLabel("Title").press("Enter");
  await expect(page.getByRole("heading", { level: 1 })).toContainText("renamed");
  await ready(page);

  await db.message.create({ data: { ticketId: id, kind: "INCOMING", body: "Never mind." } });
  await button(page, "Send reply").click();
  await expect(alert(page)).toContainText("A new message arrived");
  await expect(conversation(page)).toContainText("Never mind.");
  expect(await db.message.count({ where: { ticketId: id, kind: "REPLY" } })).toBe(0);
  await ready(page);
  await button(page, "Send reply").click();
  await expect(conversation(page)).toContainText("We are coming.");
});

test("Close waits for a new message, and a draft on a merged ticket keeps its text and links to the survivor", async ({
  page,
  word,
}) => {
  const [survivor, duplicate] = [await newTicket(word), await newTicket(`other${word}`)];
  await openAs(page, `/admin/tickets/${duplicate.id}`);
  await replyBox(page).fill("We are coming.");
  await db.message.create({ data: { ticketId: duplicate.id, kind: "INCOMING", body: "Wait!" } });
  await button(page, "Close").click();
  await expect(alert(page)).toContainText("A new message has arrived");
  await expect(conversation(page)).toContainText("Wait!");
  await ready(page);

  const merging = await page.context().newPage();
  await visit(merging, `${server.url}/admin/tickets/${survivor.id}/merge?with=${duplicate.id}`);
  await expect(
    merging.getByText(`Replies will go to all of ${word}@example.org, other${word}@`),
  ).toBeVisible();
  await button(merging, "Merge").click();
  await expect(conversation(merging)).toContainText(/Merged request.*Wait!/s);
  await expect(merging.getByLabel("CC")).toHaveValue(`other${word}@example.org`);

  await button(page, "Send reply").click();
  await expect(alert(page)).toContainText("This record was merged into another.");
  await expect(replyText(page)).toHaveValue("We are coming.");
  await expect(link(page, "Open that record in a new tab")).toHaveAttribute(
    "href",
    `/admin/tickets/${survivor.id}`,
  );
  expect(await db.message.count({ where: { ticketId: survivor.id, kind: "REPLY" } })).toBe(0);
});

test("a refused reply is marked, and is sent again to the corrected address", async ({ page, word }) => {
  const { id, customerId } = await newTicket(`wrong${word}`);
  smtp.refuse.recipient = (address) => address.startsWith("wrong") && 550;
  await openAs(page, `/admin/tickets/${id}`);
  await replyBox(page).fill("It works again.");
  await page.getByLabel("CC").fill(`copy${word}@example.org`);
  await button(page, "Send reply").click();
  await expect.poll(() => db.ticket.count({ where: { id, hasFailedReply: true } })).toBe(1);
  await expect.poll(() => mailTo(`copy${word}`).length).toBe(1);

  await visit(page, `${server.url}/admin/customers/${customerId}`);
  await section(page, "Customer").getByLabel("Email").fill(`${word}@example.org`);
  await button(page, "Save customer").click();
  await expect(page.getByRole("status")).toContainText("saved");
  await visit(page, `${server.url}/admin/tickets/${id}`);
  await expect(conversation(page)).toContainText(/Partly delivered.*wrong.*Not delivered: 550.*copy.*Sent/s);
  await button(page, "Send again").click();
  await expect(page.getByRole("status")).toContainText(`on its way to ${word}@example.org`);
  await expect.poll(() => mailTo(word).length).toBe(1);
  await expect(button(page, "Send again")).toBeHidden();
});

test("an open page shows new messages and colleagues, and still stops a reply that was begun before @javascript", async ({
  page,
  browser,
  word,
}) => {
  const { id } = await newTicket(word);
  await openAs(page, `/admin/tickets/${id}`);
  const other = await browser.newPage();
  await openAs(other, `/admin/tickets/${id}`, colleague);
  await replyBox(page).fill("Mine");
  await replyBox(other).fill("Theirs");
  await replyBox(other).press("Control+Enter");
  await expect(async () => {
    await lookAgain(page);
    await expect(page.getByText("Also here: Bo Sample")).toBeVisible({ timeout: 1000 });
    await expect(conversation(page)).toContainText("Theirs", { timeout: 1000 });
  }).toPass();
  await expect(replyText(page)).toHaveValue("Mine");
  await button(page, "Send reply").click();
  await expect(alert(page)).toContainText("A new message arrived");
  await other.close();
});

test("a saved reply is two keys away, and a slash that means none stays text @javascript", async ({
  page,
  word,
}) => {
  await openAs(page, `/admin/tickets/${(await newTicket(word)).id}`);
  await page.keyboard.press("Alt+r");
  await expect(page.getByRole("toolbar")).toBeVisible();
  await page.keyboard.type("/\n a/b\n/tha\n\n/usr\n");
  await expect(replyText(page)).toHaveValue("Ask, Ada. a/b\n\nThanks, Ada.\n\n/usr");
});

test("a mention reaches the colleague's notifications, and opening the ticket reads it", async ({
  page,
  word,
}) => {
  await openAs(page, `/admin/tickets/${(await newTicket(word)).id}`);
  await page.getByLabel("New note").fill("Over to @Bo.");
  await button(page, "Add note").click();
  await expect(conversation(page)).toContainText("Over to");
  await openAs(page, "/admin", colleague);
  await link(page, "Notifications 1").click();
  await page.getByRole("link", { name: new RegExp(`Unread.*${word}.*mentioned you`) }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(word);
  await expect(link(page, "Notifications")).toBeVisible();
});

test("a list says that a ticket has arrived, and moves no row until asked @javascript", async ({
  page,
  word,
}) => {
  await newTicket(`${word}a`);
  await openAs(page, `/admin/tickets?q=${word}`);
  const place = await link(page, `${word}a`).boundingBox();
  await newTicket(`${word}b`);
  await lookAgain(page);
  await expect(button(page, "1 new or changed: show")).toBeVisible();
  expect(await link(page, `${word}a`).boundingBox()).toEqual(place);
  await button(page, "1 new or changed: show").click();
  await expect(link(page, `${word}b`)).toBeVisible();
  await expect(page.getByText("new or changed")).toHaveCount(0);
});

test.describe("typing that was never saved @javascript", () => {
  const hasDraft = (page: Page, text: string) =>
    page.evaluate((wanted) => JSON.stringify({ ...localStorage }).includes(wanted), text);

  test("is offered after a crash, meets the conflict check, and is gone once saved", async ({
    context,
    page,
    word,
  }) => {
    const { id } = await newTicket(word);
    const address = `${server.url}/admin/tickets/${id}`;
    await openAs(page, `/admin/tickets/${id}`);
    await page.getByLabel("Title").fill("My title");
    await page.getByLabel("New note").fill("A long story");
    await expect.poll(() => hasDraft(page, "A long story")).toBe(true);
    const crashed = page.waitForEvent("crash");
    void (await context.newCDPSession(page)).send("Page.crash").catch(() => {});
    await crashed;
    await db.ticket.update({ where: { id }, data: { title: "Their title" } });

    const again = await context.newPage();
    await visit(again, address);
    await button(again, "Restore").click();
    await expect(again.getByLabel("New note")).toHaveValue("A long story");
    await button(again, "Save and continue").click();
    await again.getByText("Keep mine").click();
    await button(again, "Save and continue").click();
    await expect(conversation(again)).toContainText("A long story");
    await expect.poll(() => hasDraft(again, "A long story")).toBe(false);
  });

  test("holds no secret, can be discarded, and is cleared on signing out", async ({ page, word }) => {
    page.on("dialog", (dialog) => void dialog.accept());
    await openAs(page, "/admin/account");
    await page.getByLabel("New password").fill("A secret password");
    await page.getByLabel("Name").fill(word);
    await expect.poll(() => hasDraft(page, word)).toBe(true);
    expect(await hasDraft(page, "A secret password")).toBe(false);
    await page.reload();
    await button(page, "Discard").click();
    expect(await hasDraft(page, word)).toBe(false);

    await page.getByLabel("Name").fill(word);
    await expect.poll(() => hasDraft(page, word)).toBe(true);
    await button(page, "Sign out").click();
    await page.waitForURL(/sign-in/);
    expect(await hasDraft(page, word)).toBe(false);
  });
});
