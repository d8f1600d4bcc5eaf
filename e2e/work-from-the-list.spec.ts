import type { Locator, Page } from "playwright/test";
import { alert, button, expect, link, ready, section, test as base, visit } from "./support/test";

/** Three tickets of one customer, and their list open. */
const test = base.extend<{ ids: number[] }>({
  async ids({ page, db, word }, use) {
    const create = [
      { title: `${word} a` },
      { title: `${word} b`, priority: "HIGH" as const },
      { title: `${word} c`, status: "SOLVED" as const },
    ];
    const { tickets } = await db.customer.create({
      data: { name: `${word} Ltd`, tickets: { create } },
      include: { tickets: { orderBy: { title: "asc" } } },
    });
    await visit(page, `/admin/tickets?q=${word}&sort=title`);
    await use(tickets.map(({ id }) => id));
  },
});

const titles = (page: Page) => page.locator("a[data-record]");
const menu = (page: Page, name: string) => page.locator("summary").getByText(name, { exact: true });

async function apply(page: Page, withScript: boolean) {
  if (withScript) await page.keyboard.press("Escape");
  else await button(page, "Apply").filter({ visible: true }).click();
}

test("filters by a searched relation, sees counts, and removes the chip", async ({
  page,
  ids,
  word,
  javaScriptEnabled,
}) => {
  await menu(page, "Filter").click();
  await menu(page, "Customer").click();
  if (!javaScriptEnabled) await button(page, "Show choices").filter({ visible: true }).click();
  await page.getByRole("searchbox", { name: "Find" }).fill(word);
  if (!javaScriptEnabled) await button(page, "Find").click();
  await page.getByRole("checkbox", { name: `${word} Ltd 3` }).check();
  await apply(page, javaScriptEnabled);
  await expect(page).toHaveURL(/customer=\d+/);
  await expect(titles(page)).toHaveCount(ids.length);

  await link(page, "Remove the filter Customer").click();
  await expect(page).toHaveURL(`/admin/tickets?q=${word}&sort=title`);
});

test("chooses columns, size and a second sort, and keeps them as a view", async ({
  page,
  ids,
  word,
  javaScriptEnabled,
}) => {
  await menu(page, "Display").click();
  await page.getByLabel("Sort by").selectOption("-status");
  await page.getByRole("combobox", { name: "Then by", exact: true }).selectOption("-title");
  await page.getByLabel("Rows on a page").selectOption("25");
  await page.getByRole("group", { name: "Columns" }).getByLabel("Notes").check();
  await apply(page, javaScriptEnabled);
  await expect(page).toHaveURL(/sort=-status,-title&size=25&columns=.*notes$/);
  await expect(titles(page)).toHaveText([/c$/, /b$/, /a$/]);

  await menu(page, "Save view").click();
  await page.getByLabel("Name of the view").fill(word);
  await button(page, "Save this view").click();
  await expect(page.getByRole("status")).toContainText("saved");
  await link(page, "All").click();
  await expect(page).toHaveURL("/admin/tickets");
  await link(page.getByRole("navigation", { name: "Views" }), word).click();
  await expect(page.getByRole("columnheader", { name: "Notes" })).toBeVisible();
  await expect(titles(page)).toHaveCount(ids.length);
  await menu(page, "Edit view").click();
  await page.getByLabel("Show it to everyone").check();
  await button(page, "Save this view").click();
  await expect(page.getByRole("status")).toContainText("updated");

  await visit(page, `/admin/tickets?q=${word}`);
  await menu(page, "Save view").click();
  await page.getByLabel("Name of the view").fill(word);
  await button(page, "Save this view").click();
  await expect(page.getByText("Replace it for everyone")).toBeVisible();
  await button(page, "Replace it").click();
  await expect(page.getByRole("status")).toContainText("updated");
  await menu(page, "Edit view").click();
  await expect(page.getByLabel("Show it to everyone")).toBeChecked();
  await button(page, "Delete view").click();
  await expect(page.getByRole("status")).toHaveText("View deleted.");
});

test("edits a cell, and meets a colleague's change to it", async ({
  page,
  db,
  ids,
  word,
  javaScriptEnabled,
}) => {
  const row = page.getByRole("row", { name: `${word} a` }).first();
  async function change(label: string, to: string, meanwhile?: () => Promise<unknown>) {
    await row.getByRole("link", { name: `${label}:` }).click();
    const select = page.getByRole("table").getByRole("combobox", { name: label });
    await select.waitFor();
    await meanwhile?.();
    await select.selectOption(to);
    if (!javaScriptEnabled) await button(page, "Save").click();
  }
  await change("Assignee", "admin");
  await expect(page.getByRole("status")).toContainText("saved");
  await expect(row).toContainText("admin");

  await change("Priority", "Urgent", () =>
    db.ticket.update({ where: { id: ids[0] }, data: { priority: "LOW" } }),
  );
  await page.getByRole("radio", { name: "Keep mine Urgent" }).check();
  await button(page, "Save").click();
  await expect(page.locator("tr[data-edited]")).toContainText("Urgent");
  await expect(page).toHaveURL(`/admin/tickets?q=${word}&sort=title`);
  expect(await db.ticket.findUnique({ where: { id: ids[0] } })).toMatchObject({
    priority: "URGENT",
    assigneeId: expect.any(Number),
  });
});

test("a row that is unticked is spared by everything that matches", async ({ page, db, ids, word }) => {
  for (const letter of "abc") await page.getByLabel(`Tick ${word} ${letter}`).check();
  await page.getByLabel("Everything that matches").check();
  await page.getByLabel(`Tick ${word} b`).uncheck();
  await db.ticket.create({
    data: { title: `${word} on another page`, customer: { create: { name: "Other" } } },
  });
  await button(page, "Delete").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Delete: 3 tickets");
  await expect(page.getByText("This leaves out the 1 ticket that you did not tick.")).toBeVisible();
  await button(page, "Delete 3 tickets").click();
  await expect(page.getByRole("status")).toContainText("3 tickets deleted.");
  expect(await db.ticket.findMany({ where: { title: { contains: word } } })).toMatchObject([{ id: ids[1] }]);
});

test("everything that matches ticks the rows, and all but one can be unticked @javascript", async ({
  page,
  ids,
  word,
}) => {
  await page.getByLabel(`Tick ${word} a`).check();
  await page.getByLabel("Everything that matches").check();
  await expect(page.locator('[name="ids"]:checked')).toHaveCount(ids.length);
  for (const letter of "ab") await page.getByLabel(`Tick ${word} ${letter}`).uncheck();
  await button(page, "Delete").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Delete: 1 ticket");
});

test("closes everything that matches, and leaves out a closed ticket", async ({ page, db, ids, word }) => {
  await db.ticket.update({ where: { id: ids[1] }, data: { status: "CLOSED" } });
  await page.getByLabel(`Tick ${word} a`).check();
  await page.getByLabel("Everything that matches").check();
  await button(page, "Close with a note").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Close with a note: 2 tickets");
  await expect(page.getByText("This leaves out what it does not apply to: 1 ticket.")).toBeVisible();
  await page.getByRole("textbox", { name: "Note" }).fill("Tidied up");
  await button(page, "Change 2 tickets").click();
  await expect(page.getByRole("status")).toHaveText("2 tickets updated.");
  expect(await db.note.count({ where: { ticketId: { in: ids }, ticket: { status: "CLOSED" } } })).toBe(2);
});

test("goes from the search page to a customer, and opens a ticket for them", async ({
  page,
  db,
  ids,
  word,
}) => {
  await visit(page, `/admin/search?q=${word}`);
  await link(section(page, "Customers"), `${word} Ltd`).click();
  await expect(section(page, "Tickets").locator("a[data-record]")).toHaveCount(ids.length);
  await link(page, "New ticket").click();
  await ready(page);
  await page.getByLabel("Title").fill(`${word} d`);
  await button(page, "Save").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(`${word} Ltd`);
  expect(await db.ticket.count({ where: { customer: { name: `${word} Ltd` } } })).toBe(4);
});

test("finds a ticket with Ctrl-K @javascript", async ({ page, ids, word }) => {
  await page.keyboard.press("Control+k");
  await page.getByRole("combobox", { name: "Search everything" }).fill(`"${word} b"`);
  await expect(page.getByRole("dialog").getByRole("option")).toHaveCount(1);
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(`/admin/tickets/${ids[1]}`);
});

test("keys that come before a search is answered go to its first match @javascript", async ({
  page,
  ids,
  word,
}) => {
  /** The server's answers wait until all the keys are pressed. */
  async function typeAhead(box: Locator, text: string) {
    let release = () => {};
    const pressed = new Promise<void>((resolve) => (release = resolve));
    await page.route("**", (route) => pressed.then(() => route.continue()));
    await box.fill(text);
    for (const key of ["ArrowDown", "Enter"]) await page.keyboard.press(key);
    release();
  }
  await typeAhead(page.getByRole("searchbox", { name: "Search tickets" }), `"${word} c"`);
  await expect(page).toHaveURL(new RegExp(`/admin/tickets/${ids[2]}\\b`));

  await ready(page);
  await page.keyboard.press("Control+k");
  await expect(page.getByRole("dialog").getByRole("option").first()).toBeVisible();
  await typeAhead(page.getByRole("combobox", { name: "Search everything" }), `"${word} b"`);
  await expect(page).toHaveURL(`/admin/tickets/${ids[1]}`);

  await visit(page, "/admin/tickets/new");
  await typeAhead(page.getByRole("combobox", { name: "Existing customer" }), word);
  await expect(button(page, `Remove ${word} Ltd`)).toBeVisible();
  await expect(page.getByRole("combobox", { name: "Existing customer" })).toHaveValue("");
});

test("the list stays when an edit cannot be saved, and says so @javascript", async ({
  page,
  context,
  db,
  ids,
}) => {
  const url = page.url();
  async function choosePriority() {
    await page.getByRole("link", { name: "Priority: Normal" }).first().click();
    await page.getByRole("table").getByRole("combobox").selectOption("Low");
  }
  await context.setOffline(true);
  await choosePriority();
  await expect(alert(page)).toContainText("the change was not saved");
  await alert(page).click();
  await page
    .getByRole("link", { name: /^Assignee:/ })
    .first()
    .click();
  await expect(alert(page)).toContainText("did not answer");
  await alert(page).click();
  await menu(page, "Save view").click();
  await page.getByLabel("Name of the view").fill("Mine");
  await button(page, "Save this view").click();
  await expect(page.locator(".menu:visible")).toContainText("the change was not saved");
  await expect(page.getByLabel("Name of the view")).toHaveValue("Mine");
  await menu(page, "Save view").click();

  await context.setOffline(false);
  await context.clearCookies();
  await choosePriority();
  await expect(alert(page)).toContainText("Your session has ended, so nothing was saved.");
  await expect(page.getByRole("link", { name: /^Priority:/ })).toHaveText(["Normal", "High", "Normal"]);
  expect([page.url(), await db.ticket.count({ where: { id: { in: ids }, priority: "LOW" } })]).toEqual([
    url,
    0,
  ]);
});

test("follows a count on the dashboard to its list", async ({ page, ids }) => {
  await visit(page, "/admin?wait=true");
  await expect(section(page, "Tickets by week").getByRole("link").last()).toBeVisible();
  await page.getByRole("link", { name: /^Open tickets/ }).click();
  await expect(page).toHaveURL("/admin/tickets?status=OPEN");
  await expect(page.locator(`a[data-record][href^="/admin/tickets/${ids[0]}?"]`)).toBeVisible();
});

test("saves one ticket after another, though each save moves it in the list", async ({ page, ids, word }) => {
  const list = `/admin/tickets?q=${word}&sort=title`;
  await link(page, `${word} a`).click();
  await page.waitForURL(/tickets\/\d+/);
  for (const [index, letter] of ["z", "y"].entries()) {
    await ready(page);
    await page.getByLabel("Title").fill(`${word} ${letter}`);
    await button(page, "Save and open next").click();
    await expect(page).toHaveURL(new RegExp(`/tickets/${ids[index + 1]}\\?`));
    await expect(page.getByRole("status")).toContainText(`Ticket ${ids[index]},`);
  }
  await visit(page, list);
  await link(page, `${word} z`).click();
  await ready(page);
  await page.getByLabel("Priority").selectOption("Low");
  await button(page, "Save and open next").click();
  await expect(page).toHaveURL(list);
});
