import { button, expect, link, ready, test, visit } from "./support/test";

test("a list is grouped and totalled, and a figure leads to its records and back", async ({
  page,
  db,
  word,
  javaScriptEnabled,
}) => {
  const customer = await db.customer.create({ data: { name: word } });
  const tickets = [
    ["OPEN", "2026-01-10", null],
    ["SOLVED", "2026-01-20", "2026-01-23"],
    ["SOLVED", "2026-03-05", "2026-03-10"],
  ] as const;
  await db.ticket.createMany({
    data: tickets.map(([status, created, solved]) => ({
      title: `${word} of ${created}`,
      status,
      customerId: customer.id,
      createdAt: new Date(created),
      solvedAt: solved && new Date(solved),
    })),
  });
  async function choose(name: string, label: string) {
    await page.getByRole("combobox", { name, exact: true }).selectOption({ label });
    if (!javaScriptEnabled)
      await button(page.getByRole("form", { name: "Group and total" }), "Apply").click();
  }
  const rows = page.getByRole("table").getByRole("row");

  await visit(page, `/admin/tickets?q=${word}`);
  await link(page, "Group and total").click();
  await ready(page);
  await choose("Add a total", "Time from “Opened” to “First solved” (median)");
  await expect(rows.last()).toContainText("4 days");
  await choose("Totals", "Time from “Opened” to “First solved” (most)");
  await expect(rows.last()).toContainText("5 days");
  await choose("Group by", "Opened (month)");
  await expect(rows).toHaveText([
    /^Opened/,
    /^Jan 2026\s*2\s*3 days/,
    /^Feb 2026\s*0\s*–/,
    /^Mar 2026\s*1\s*5 days/,
    /^All\s*3/,
  ]);
  await choose("Then by", "Status");
  await expect(page.getByRole("table", { name: /and Status/ })).toBeVisible();
  await choose("Compare", "Tickets");
  await expect(rows.nth(1)).toHaveText(/^Jan 2026\s*1\s*1\s*2\s*$/);
  const grouped = page.url();

  await rows.nth(1).getByRole("link", { name: "1", exact: true }).last().click();
  await expect(page.locator("[data-record]")).toHaveText([`${word} of 2026-01-20`]);
  await page.goBack();
  await expect(page).toHaveURL(grouped);
  await ready(page);
  await expect(page.getByRole("combobox", { name: "Then by" })).toHaveValue("status");

  // The toolbar keeps the grouping.
  await page.getByRole("searchbox", { name: "Search tickets" }).fill(`${word} 03-05`);
  await page.keyboard.press("Enter");
  await expect(rows).toHaveText([/^Opened/, /^Mar 2026/, /^All/]);
  await link(page, "Remove groups and totals").click();
  await expect(page.locator("[data-record]")).toHaveText([`${word} of 2026-03-05`]);
});
