import type { Page } from "playwright/test";
import { alert, button, expect, link, ready, signIn, test as base, visit } from "./support/test";

/** The second page of a searched, filtered and sorted list. */
const test = base.extend<{ list: string }>({
  async list({ page, db, word }, use) {
    await db.person.createMany({
      data: [..."ABCDEFG"].map((letter) => ({
        name: `${word} ${letter}`,
        status: letter === "F" ? "AWAY" : "BUSY",
      })),
    });
    await visit(page, `/admin/people?q=${word}&status=BUSY&sort=-name&size=2`);
    await page.locator('a[rel="next"]').click();
    await expect(link(page, `${word} D`)).toBeVisible();
    await use(page.url());
  },
});

async function follow(page: Page, name: string) {
  await link(page, name).click();
  await ready(page);
}

test("after an edit, through a failed save, a section's save and a reload", async ({ page, list, word }) => {
  await follow(page, `${word} C`);
  await page.getByLabel("Birth date", { exact: true }).fill("never");
  await button(page, "Save").click();
  await expect(alert(page)).toBeVisible();
  await page.getByLabel("Birth date", { exact: true }).fill("1990-01-08");
  await button(page, "Save person").click();
  await expect(page.getByRole("status")).toBeVisible();
  await page.reload();
  await page.getByLabel("Member").check();
  await button(page, "Save").click();
  await expect(page).toHaveURL(list);
  await expect(page.getByRole("row", { name: `${word} C` })).toContainText("8 Jan 1990");
  await expect(page.locator("tr[data-edited]")).toContainText(`${word} C`);
});

test("after adding two records", async ({ page, list }) => {
  await follow(page, "New person");
  await page.getByLabel("Name", { exact: true }).fill("One");
  await button(page, "Save and add another").click();
  await expect(page.getByRole("status")).toContainText("One");
  await expect(page.getByLabel("Name", { exact: true })).toHaveValue("");
  await page.getByLabel("Name", { exact: true }).fill("Two");
  await button(page, "Save").click();
  await expect(page).toHaveURL(list);
});

test("after cancelling, by the breadcrumb, and after a delete", async ({ page, db, list, word }) => {
  for (const steps of [["Cancel"], ["People"], ["Delete", "Cancel"], ["History", "People"]]) {
    await follow(page, `${word} C`);
    for (const step of steps) await link(page.getByRole("main"), step).click();
    await expect(page).toHaveURL(list);
  }
  await follow(page, `${word} C`);
  await follow(page, "Delete");
  await button(page, "Delete").click();
  await expect(page).toHaveURL(list);
  await expect(page.getByRole("status")).toContainText(`“${word} C” deleted`);
  expect(await db.person.count({ where: { name: `${word} C` } })).toBe(0);
  await page.reload();
  await expect(page.getByRole("status")).toHaveCount(0);
});

test("after moving to the next record, and after a bulk action", async ({ page, list, word }) => {
  await follow(page, `${word} C`);
  await follow(page, "Next record");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(`${word} B`);
  await follow(page, "Cancel");
  await expect(page).toHaveURL(list);

  await page.getByLabel(`Tick ${word} C`).check();
  await button(page, "Edit").click();
  await page.getByLabel("Status", { exact: true }).selectOption("Busy");
  await button(page, "Review changes").click();
  await button(page, "Change 1 person").click();
  await expect(page).toHaveURL(list);
});

test("after a fresh sign-in", async ({ page, context, list, word }) => {
  await context.clearCookies();
  await link(page, `${word} C`).click();
  await signIn(page);
  await button(page, "Save").click();
  await expect(page).toHaveURL(list);
});

test("in two tabs, each to its own", async ({ page, context, list, word }) => {
  const tab = await context.newPage();
  await follow(page, `${word} C`);
  await visit(tab, `/admin/people?q=${word}&status=AWAY`);
  await follow(tab, `${word} F`);
  await button(page, "Save").click();
  await button(tab, "Save").click();
  await expect(page).toHaveURL(list);
  await expect(tab).toHaveURL(`/admin/people?q=${word}&status=AWAY`);
});

test("never to another host", async ({ page, db, word }) => {
  const { id } = await db.person.create({ data: { name: word } });
  await visit(page, `/admin/people/${id}?return_url=${encodeURIComponent("/\\other.invalid")}`);
  await expect(link(page, "Cancel")).toHaveAttribute("href", "/admin/people");
  await page
    .locator('[name="return_url"]')
    .evaluate((input: HTMLInputElement) => (input.value = "//other.invalid"));
  await button(page, "Save").click();
  await expect(page).toHaveURL("/admin/people");
});

test("searches, filters and sorts, all in the address", async ({ page, db, word, javaScriptEnabled }) => {
  await db.person.createMany({
    data: [
      { name: `${word} A` },
      { name: `${word} B`, status: "BUSY" },
      { name: `${word} C`, status: "BUSY" },
    ],
  });
  const names = page.getByRole("row").getByRole("link", { name: word });
  await visit(page, "/admin/people");
  await page.getByRole("searchbox", { name: "Search people" }).fill(word);
  await page.keyboard.press("Enter");
  await expect(page.getByText("3 people")).toBeVisible();
  await page.getByText("Filter", { exact: true }).click();
  await page.locator("summary").getByText("Status").click();
  await page.getByRole("checkbox", { name: "Busy" }).check();
  if (javaScriptEnabled) await page.keyboard.press("Escape");
  else await button(page, "Apply").click();
  await expect(names).toHaveCount(2);
  await link(page, "Name").click();
  await expect(names).toHaveText([`${word} C`, `${word} B`]);
  await expect(page).toHaveURL(`/admin/people?q=${word}&status=BUSY&sort=-name`);
});

test("a search that finds nothing offers to clear itself", async ({ page, word }) => {
  await visit(page, `/admin/people?q=${word}`);
  await link(page, "Clear search and filters").click();
  await expect(page).toHaveURL("/admin/people");
  await expect(page.getByRole("searchbox", { name: "Search people" })).toHaveValue("");
});

test("a malformed address gets a 404 or a notice", async ({ page }) => {
  for (const path of [
    "people/abc",
    "people/99999999999",
    "people/%00",
    "people/1.5/delete",
    "nothing",
    "constructor/1",
  ]) {
    expect((await page.goto(`/admin/${path}`))!.status(), path).toBe(404);
    await expect(page.getByRole("heading", { name: "Nothing here" })).toBeVisible();
  }
  expect((await page.goto("/admin/people?after=nonsense&q=%00"))!.status()).toBe(200);
  await expect(page.getByRole("note")).toContainText("could not be found");
});

test("a customer who has tickets cannot be deleted, and the page says why", async ({ page, db, word }) => {
  const { id } = await db.customer.create({ data: { name: word, tickets: { create: { title: word } } } });
  await visit(page, `/admin/customers/${id}/delete`);
  await expect(alert(page)).toContainText("1 ticket");
  await expect(button(page, "Delete")).toHaveCount(0);
});
