import { hashPassword } from "../lib/plugins/sign-in/passwords";
import { type MailingServer, startWithMail } from "./support/mail-server";
import { administrator } from "./support/server";
import { button, expect, link, ready, section, signIn, test, visit } from "./support/test";

// The first proposal adds a link to everyone's sidebar, so this has a server of its own.
let running: MailingServer;
test.beforeAll(async () => void (running = await startWithMail()));
test.afterAll(() => running.stop());

test("a token proposes a ticket, which is declined, proposed again and approved", async ({
  page,
  context,
  request,
  word,
}) => {
  const { server, db } = running;
  const owner = { email: `${word}@example.com`, password: administrator.password };
  const passwordHash = await hashPassword(owner.password);
  await db.stapleUser.create({
    data: { email: owner.email, passwordHash, role: "admin", profile: { create: { name: `Owner ${word}` } } },
  });
  async function openAs(user: typeof owner, path: string) {
    await context.clearCookies();
    await visit(page, server.url + path);
    await signIn(page, user);
    await page.waitForURL(server.url + path);
    await ready(page);
  }

  await openAs(owner, "/admin/account/tokens");
  await page.getByLabel("What it is for").fill("Assistant");
  await page.getByLabel("Rights").selectOption("Read and propose");
  await button(page, "Make a token").click();
  const headers = {
    Authorization: `Bearer ${await page.getByRole("textbox", { name: "Token" }).inputValue()}`,
  };
  const data = { customer: { name: `Cy ${word}` }, ticket: { title: `No light ${word}` } };
  const answer = await request.post(`${server.url}/api/v1/tickets`, { headers, data });
  expect(answer.status()).toBe(202);
  const { proposal } = await answer.json();

  await openAs(administrator, "/admin/notifications");
  await page.locator(`main a[href^="${proposal.url}"]`).click();
  await expect(page.getByRole("main")).toContainText(`No light ${word}`);
  await page.getByLabel("Reason for declining").fill("Which street?");
  await button(page, "Decline").click();
  await expect(page.getByRole("status")).toContainText("Declined.");
  const state = await request.get(server.url + answer.headers().location, { headers });
  expect((await state.json()).data).toMatchObject({ state: "declined", reason: "Which street?" });

  await openAs(owner, proposal.url);
  await link(page, "Edit and propose again").click();
  await page.waitForURL(/edit/);
  await ready(page);
  await expect(page.locator('[name="ticket.title"]')).toHaveValue(`No light ${word}`);
  await page.locator('[name="ticket.title"]').fill(`No light on Elm Street ${word}`);
  await button(page, "Save").click();
  await expect(button(page, "Withdraw")).toBeVisible();
  await expect(button(page, "Approve")).toHaveCount(0);

  await openAs(administrator, page.url().replace(server.url, ""));
  await button(page, "Approve").click();
  await expect(page.getByRole("status")).toContainText("Approved and saved.");
  const { id } = await db.ticket.findFirstOrThrow({ where: { title: `No light on Elm Street ${word}` } });

  const note = { note: { body: "Sent a crew." } };
  await request.patch(`${server.url}/api/v1/tickets/${id}`, { headers, data: note });
  await visit(page, `${server.url}/admin/tickets/${id}`);
  await expect(page.getByText("A proposal for this record waits")).toBeVisible();
  await section(page, "Proposals").getByRole("link").click();
  await expect(page.getByRole("main")).toContainText("Sent a crew.");
  await visit(page, `${server.url}/admin/tickets/${id}/history`);
  await expect(page.getByRole("main")).toContainText(`Owner ${word}, approved by`);
});
