import type { Page } from "playwright/test";
import { button, expect, link, pick, ready, section, test, visit } from "./support/test";

/** A customer whose tickets are "Leak 1", "Jam 2", "Leak 3" and so on, the last being the newest. */
function addCustomer(db: any, name: string, count: number) {
  const tickets = Array.from({ length: count }, (_, n) => ({
    title: `${n % 2 ? "Jam" : "Leak"} ${n + 1}`,
    createdAt: new Date(2020, 0, n + 1),
  }));
  return db.customer.create({ data: { name, tickets: { create: tickets } } });
}

const list = (page: Page) => section(page, "Tickets");
const titles = (page: Page) => list(page).locator("[data-record]");
const row = (page: Page, title: string) =>
  list(page)
    .getByRole("row")
    .filter({ has: link(page, title) });
const tab = (page: Page, name: string) => page.getByRole("radio", { name: new RegExp(`^${name}`) });

async function search(page: Page, text: string) {
  await list(page).getByRole("searchbox").fill(text);
  await list(page).getByRole("searchbox").press("Enter");
}

test("pages, searches, sorts and filters a customer's tickets, and comes back to them", async ({
  page,
  db,
  word,
}) => {
  const { id } = await addCustomer(db, word, 12);
  await addCustomer(db, `Other ${word}`, 1);
  await visit(page, `/admin/customers/${id}`);
  await expect(titles(page)).toHaveCount(10);
  await link(list(page), "Next page").click();
  await expect(titles(page)).toHaveText(["Jam 2", "Leak 1"]);

  await search(page, '"leak 1"');
  await expect(titles(page)).toHaveText(["Leak 11", "Leak 1"]);
  await link(list(page), "Title").click();
  await expect(titles(page)).toHaveText(["Leak 1", "Leak 11"]);
  const url = /[?&]_tickets.q=%22leak\+1%22&_tickets.sort=title(#|$)/;
  await expect(page).toHaveURL(url);

  await link(list(page), "Leak 11").click();
  await link(page.getByRole("navigation", { name: "Breadcrumb" }), "Back").click();
  await expect(titles(page)).toHaveText(["Leak 1", "Leak 11"]);
  await expect(page).toHaveURL(url);

  await ready(page);
  await list(page).getByText("Filter", { exact: true }).click();
  await list(page).locator("summary").getByText("Status").click();
  await list(page)
    .getByRole("checkbox", { name: /^Closed/ })
    .check();
  if (test.info().project.use.javaScriptEnabled === false) await button(list(page), "Apply").first().click();
  await expect(list(page).getByText("No tickets match")).toBeVisible();
});

test("changes everything that matches, which is only this customer's", async ({ page, db, word }) => {
  const [{ id }, other] = [await addCustomer(db, word, 12), await addCustomer(db, `Other ${word}`, 1)];
  await visit(page, `/admin/customers/${id}?_tab=tickets&_tickets.q=leak`);
  await list(page).getByLabel("Tick Leak 1", { exact: true }).check();
  await list(page).getByLabel("Everything that matches").check();
  await button(list(page), "Edit").click();
  await page.waitForURL(/bulk/);
  await page.getByLabel("Priority").selectOption("High");
  await button(page, "Review changes").click();
  await button(page, "Change 6 tickets").click();
  await expect(row(page, "Leak 3")).toContainText("High");
  const where = { priority: "HIGH", customerId: { in: [id, other.id] } } as const;
  expect(await db.ticket.count({ where })).toBe(6);
});

test("edits a cell, runs an action, adds a ticket and attaches another's", async ({ page, db, word }) => {
  const { id } = await addCustomer(db, word, 1);
  await db.ticket.create({ data: { title: `Stray ${word}`, customer: { create: { name: "Somebody" } } } });
  const ticket = await db.ticket.findFirstOrThrow({ where: { customerId: id } });
  await visit(page, `/admin/customers/${id}?_tab=tickets&_tickets.edit=${ticket.id}`);
  await list(page).getByRole("combobox", { name: "Priority" }).selectOption("High");
  await button(list(page), "Save").click();
  await expect(link(list(page), "Priority: High. Change")).toBeVisible();
  await link(row(page, "Leak 1"), "Actions").click();
  await button(list(page).getByRole("table"), "Close").click();
  await expect(row(page, "Leak 1")).toContainText("Closed");

  await link(list(page), "Attach").click();
  await pick(page, "Tickets", `Stray ${word}`);
  await button(list(page), "Save").click();
  await expect(list(page).getByText("Confirm the move").first()).toBeVisible();
  await expect(list(page).getByText(`“Stray ${word}” belongs to “Somebody”.`)).toBeVisible();
  await page.getByLabel("Move here").check();
  await button(list(page), "Save").click();
  await expect(titles(page)).toHaveText([`Stray ${word}`, "Leak 1"]);
  await expect(tab(page, "Tickets 2")).toBeChecked();

  await link(list(page), "New ticket").click();
  await page.getByLabel("Title").fill("Added");
  await button(page, "Save").click();
  await expect(titles(page)).toHaveText(["Added", `Stray ${word}`, "Leak 1"]);
});

test("keeps what is typed in the customer's form, whatever is done in the list @javascript", async ({
  page,
  db,
  word,
  context,
}) => {
  const { id } = await addCustomer(db, word, 12);
  const dialogs: string[] = [];
  page.on("dialog", (dialog) => void (dialogs.push(dialog.type()), dialog.accept()));
  await visit(page, `/admin/customers/${id}`);
  await page.getByLabel("Company").fill("Unsaved Ltd");

  await link(list(page), "Next page").click();
  await expect(titles(page)).toHaveText(["Jam 2", "Leak 1"]);
  await link(row(page, "Jam 2"), "Priority: Normal. Change").click();
  await row(page, "Jam 2").getByRole("combobox").selectOption("High");
  await expect(page.getByRole("status")).toContainText("saved");
  await link(row(page, "Leak 1"), "Actions").click();
  await button(list(page).getByRole("table"), "Close").click();
  await expect(row(page, "Leak 1")).toContainText("Closed");

  // A colleague's edit of the same cell continues in the row's editor.
  await db.ticket.updateMany({ where: { customerId: id, title: "Jam 2" }, data: { priority: "LOW" } });
  await link(row(page, "Jam 2"), "Priority: High. Change").click();
  await row(page, "Jam 2").getByRole("combobox").selectOption("Normal");
  await list(page).getByLabel("Keep mine").check();
  await button(list(page), "Save").click();
  await expect(link(row(page, "Jam 2"), "Priority: Normal. Change")).toBeVisible();

  await context.setOffline(true);
  await search(page, "jam");
  await expect(list(page).getByRole("alert")).toContainText("could not be loaded");
  await context.setOffline(false);
  await list(page).getByRole("searchbox").press("Enter");
  await expect(titles(page)).toHaveCount(6);
  expect(dialogs).toEqual([]);

  // Leaving the page asks first, and Back restores the text although the URL has changed.
  await link(list(page), "Jam 4").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Jam 4");
  await page.goBack();
  await ready(page);
  await expect(titles(page)).toHaveCount(6);
  await expect(page.getByLabel("Company")).toHaveValue("Unsaved Ltd");
  expect(dialogs).toEqual(["beforeunload"]);
});

test("closes the list while the form has unsaved text @no-javascript", async ({ page, db, word }) => {
  const { id } = await addCustomer(db, word, 12);
  const notice = page.getByText("Save your changes before you use this list");
  async function expectClosed() {
    await tab(page, "Tickets").check();
    await list(page).locator("[rel=next]").click({ force: true });
    await expect(notice).toBeVisible();
    await expect(page.getByLabel("Company")).toHaveValue("Unsaved Ltd");
  }
  await visit(page, `/admin/customers/${id}`);
  await page.getByLabel("Company").fill("Unsaved Ltd");
  await expectClosed();
  await tab(page, "Other addresses").check();
  await button(page, "Add address").click();
  await expectClosed();
  await button(page, "Save and continue").click();
  await tab(page, "Tickets").check();
  await expect(titles(page).first()).toBeVisible();
  await expect(notice).toBeHidden();
});

test("a category attaches and detaches others", async ({ page, db, word }) => {
  const { id } = await db.category.create({ data: { name: word, children: { create: { name: "Old" } } } });
  await db.category.create({ data: { name: `Free ${word}` } });
  await visit(page, `/admin/categories/${id}`);
  await page.getByRole("checkbox", { name: /^Detach.*Old/ }).check();
  await pick(page, "Attach categories", `Free ${word}`);
  await button(page, "Save subcategories").click();
  await expect(section(page, "Subcategories").getByRole("listitem")).toHaveText([new RegExp(`Free ${word}`)]);
  expect(await db.category.findMany({ where: { parentId: id } })).toMatchObject([{ name: `Free ${word}` }]);
});

test("a page loads the code of related lists and of dragging only if it has them @javascript", async ({
  browser,
  session,
  db,
  word,
}) => {
  const { id } = await addCustomer(db, word, 1);
  const person = await db.person.create({ data: { name: word } });
  async function marksOn(path: string) {
    const page = await browser.newPage();
    await page.context().addCookies(session);
    const scripts: Promise<string>[] = [];
    page.on("response", (response) => response.url().endsWith(".js") && scripts.push(response.text()));
    await visit(page, path);
    const code = (await Promise.all(scripts)).join();
    await page.close();
    return ["/api/related/", "Tick every row", ".dataset.dragged"].filter((mark) => code.includes(mark));
  }
  expect(await marksOn(`/admin/customers/${id}`)).toEqual(["/api/related/", "Tick every row"]);
  expect(await marksOn(`/admin/people/${person.id}`)).toEqual([".dataset.dragged"]);
});
