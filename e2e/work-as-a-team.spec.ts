import { Client } from "./support/requests";
import { sharedServer } from "./support/server";
import { alert, button, expect, link, ready, section, test, visit } from "./support/test";

test("invites a viewer, who joins by the link, sees no way to edit, and changes their password", async ({
  page,
  context,
  db,
  word,
}) => {
  const email = `${word}@example.com`;
  await visit(page, "/admin/users/new");
  await page.getByLabel("Name").fill(word);
  await page.getByLabel("Email").fill(email.toUpperCase());
  await page.getByLabel("Role").selectOption("Viewer");
  await button(page, "Save and continue").click();
  await link(page, "Sign-in link").click();
  await button(page, "Make a link").click();
  const invitation = await page.getByRole("textbox", { name: "Link" }).inputValue();

  await context.clearCookies();
  await visit(page, invitation);
  await page.getByLabel("Password").fill("first password");
  await button(page, "Set password").click();
  await expect(page.getByRole("status")).toHaveText("Your password is set.");
  await expect(link(page, "Users")).toHaveCount(0);
  const { id } = await db.person.create({ data: { name: `${word} P` } });
  await visit(page, `/admin/people/${id}`);
  await expect(section(page, "Person")).toContainText(`${word} P`);
  await expect(
    page.getByRole("main").locator("button, input:not([type=hidden]), select, textarea"),
  ).toHaveCount(0);

  const elsewhere = new Client(sharedServer().url);
  await elsewhere.signIn(email, "first password");
  await visit(page, "/admin/account");
  await page.getByLabel("Time zone").selectOption("Europe/Berlin");
  for (const current of ["not my password", "first password"]) {
    await page.getByLabel("Current password").fill(current);
    await page.getByLabel("New password").fill("second password");
    await button(page, "Save").click();
    await expect(current === "first password" ? page.getByRole("status") : alert(page)).toBeVisible();
    expect(await page.content()).not.toContain("second password");
  }
  await expect(page.getByLabel("Time zone")).toHaveValue("Europe/Berlin");
  expect([
    (await elsewhere.send("/admin")).status,
    (await elsewhere.signIn(email, "second password")).status,
  ]).toEqual([307, 303]);

  await page.goto(invitation);
  await expect(alert(page)).toContainText("has been used");
});

test("reads a change in the history, and reverts it", async ({ page, db, word }) => {
  const { id } = await db.person.create({
    data: { name: word, email: { create: { address: `${word}@old.example` } } },
  });
  await visit(page, `/admin/people/${id}`);
  await section(page, "Email").getByLabel("Address").fill(`${word}@new.example`);
  await button(page, "Save email").click();
  await expect(page.getByRole("status")).toBeVisible();
  await link(page, "History").click();
  await expect(page.getByRole("deletion")).toHaveText(`${word}@old.example`);
  await link(page, "Revert").click();
  await ready(page);
  await button(page, "Save").click();
  await expect(page.getByRole("status")).toBeVisible();
  expect(await db.email.findUnique({ where: { personId: id } })).toMatchObject({
    address: `${word}@old.example`,
  });
});

test("undoes a delete from its message, is told why another cannot be restored, and erases that", async ({
  page,
  db,
  word,
}) => {
  const address = `${word}@example.com`;
  const { id } = await db.person.create({ data: { name: word, email: { create: { address } } } });
  async function deletePerson() {
    await visit(page, `/admin/people/${id}/delete`);
    await expect(section(page, "Going with it")).toContainText(address);
    await button(page, "Delete").click();
    await expect(page.getByRole("status")).toContainText("deleted");
  }
  await deletePerson();
  await button(page, "Undo").click();
  await expect(page.getByRole("status")).toHaveText(`“${word}” restored.`);

  await deletePerson();
  await db.person.create({ data: { name: "Other", email: { create: { address } } } });
  await visit(page, `/admin/trash?q=${word}`);
  await button(page, "Restore").click();
  await expect(alert(page)).toContainText("Another person already has this address");
  await visit(page, `/admin/trash?q=${word}`);
  await page.getByText("Erase", { exact: true }).click();
  await button(page, "Erase for good").click();
  await expect(page.getByRole("status")).toContainText("Erased");
  expect(await db.stapleEdit.count({ where: { title: word } })).toBe(0);
});
