import { connectAssistant } from "../test/support/assistant";
import { sharedServer } from "./support/server";
import { button, expect, link, ready, section, test, visit } from "./support/test";

test("the message after a save offers Undo, and the log then has both operations", async ({
  page,
  db,
  word,
}) => {
  const { id } = await db.tag.create({ data: { name: word } });
  await visit(page, `/admin/tags/${id}`);
  await page.getByLabel("Name").fill(`${word} renamed`);
  await button(page, "Save").click();
  await link(page, "Undo").click();
  await expect(page.getByRole("main").locator("ins")).toHaveText(word);
  await ready(page);
  await button(page, "Undo the change").click();
  await expect(page.getByText("The change was undone.")).toBeVisible();

  await link(page.getByRole("navigation", { name: "Main" }), "Log").click();
  await expect(page.getByRole("heading", { name: "Operations" })).toBeVisible();
  const row = page.getByRole("row").filter({ hasText: `${word} renamed` });
  await expect(row).toContainText("1 tag changed");
  await row.getByRole("link").first().click();
  await expect(page.getByText("has undone this.")).toBeVisible();
  await expect(link(page, "Undo")).toHaveCount(0);
});

test("Undo after saving one section leaves what is typed in another", async ({ page, db, word }) => {
  const { id } = await db.person.create({ data: { name: word } });
  await visit(page, `/admin/people/${id}`);
  const address = section(page, "Email").getByLabel("Address");
  await address.fill("not saved yet");
  await section(page, "Person").getByLabel("Name").fill(`${word} renamed`);
  await page.locator("[name=save_person]:visible").click();
  const opened = page.context().waitForEvent("page");
  await link(page, "Undo").click();
  await expect((await opened).getByRole("main")).toContainText(`${word} renamed`);
  await expect(address).toHaveValue("not saved yet");
});

test("an assistant connects as the page of tokens says, and a session alone does not @once", async ({
  page,
  db,
  word,
}) => {
  await visit(page, "/admin/account/tokens");
  const url = await section(page, "Connect an assistant").locator("code").first().innerText();
  expect(url).toBe(`${sharedServer().url}/api/mcp`);
  expect((await page.request.post(url, { data: {} })).status()).toBe(401);
  await page.getByLabel("What it is for").fill(word);
  await button(page, "Make a token").click();
  const authorization = `Bearer ${await page.getByLabel("Token", { exact: true }).inputValue()}`;

  const { call, client } = await connectAssistant(url, { authorization });
  const { data } = await call("save", { resource: "tags", values: { tag: { name: word } }, requestId: word });
  await client.close();
  await visit(page, `/admin/operations/${data.change}`);
  await expect(page.getByRole("main")).toContainText(`with the token “${word}”`);
  await db.stapleToken.deleteMany({ where: { name: word } });
});
