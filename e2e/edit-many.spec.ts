import { alert, button, expect, link, pick, ready, section, test, visit } from "./support/test";

test("a selection gets a customer and loses its deadline, and no colleague is overwritten", async ({
  page,
  db,
  word,
}) => {
  const customer = await db.customer.create({ data: { name: `${word} new` } });
  const old = await db.customer.create({ data: { name: `${word} old` } });
  const ticket = { title: word, customerId: old.id, deadline: new Date("2027-03-01") };
  const [first] = await db.ticket.createManyAndReturn({
    data: [ticket, ticket, { ...ticket, customerId: customer.id }],
  });
  await visit(page, `/admin/tickets?q=${word}`);
  for (const box of await page.locator("[name=ids]").all()) await box.check();
  await button(page, "Edit").click();
  await page.waitForURL(/bulk/);
  await ready(page);

  await page.getByLabel("Priority").selectOption("High");
  await page.getByLabel("Clear deadline").check();
  await page.getByLabel("Deadline", { exact: true }).fill("2027-04-01");
  await pick(page, "Customer", `${word} new`);
  await button(page, "Review changes").click();
  await expect(alert(page).first()).toContainText("Either enter a value or clear the field");
  await page.getByLabel("Deadline", { exact: true }).fill("");
  await button(page, "Review changes").click();
  const review = page.getByRole("table", { name: /^Customer/ });
  await expect(review).toContainText("To change: 2 tickets. Already that way: 1 ticket.");
  await expect(review.getByRole("row", { name: `${word} old 2` })).toBeVisible();
  await expect(page.getByLabel("Clear deadline")).toBeHidden();

  await db.ticket.update({ where: { id: first!.id }, data: { priority: "URGENT" } });
  await button(page, "Change 3 tickets").click();
  await expect(alert(page)).toContainText("have changed since they were shown");
  await expect(page.getByRole("row", { name: "Urgent 1" })).toBeVisible();
  await button(page, "Change 3 tickets").click();
  await expect(page).toHaveURL(`/admin/tickets?q=${word}`);
  const where = { title: word, customerId: customer.id, priority: "HIGH", deadline: null } as const;
  expect(await db.ticket.count({ where })).toBe(3);
});

test("a large edit that one record refuses leads back to what was typed", async ({ page, db, word }) => {
  const customer = await db.customer.create({ data: { name: word } });
  const elsewhere = await db.department.create({ data: { name: `${word} elsewhere` } });
  const agent = { create: { department: { create: { name: word } } } };
  await db.stapleUser.create({
    data: { email: `${word}@example.com`, role: "agent", agent, profile: { create: { name: word } } },
  });
  const ticket = { title: word, customerId: customer.id };
  await db.ticket.createMany({
    data: [{ ...ticket, departmentId: elsewhere.id }, ...Array.from({ length: 500 }, () => ticket)],
  });
  await visit(
    page,
    `/admin/tickets/bulk?action=edit-many&all=on&return_url=${encodeURIComponent(`/admin/tickets?q=${word}`)}`,
  );
  await page.getByLabel("Assignee", { exact: true }).selectOption(word);
  await page.getByLabel("Solution", { exact: true }).fill("Filled in\nand rolled");
  await button(page, "Review changes").click();
  await button(page, "Change 501 tickets").click();
  await expect(alert(page)).toContainText("stopped this. Assignee", { timeout: 60_000 });
  await link(page, "Back to the form").click();
  await expect(page.getByLabel("Solution", { exact: true })).toHaveValue("Filled in\nand rolled");
  await ready(page);
  await page.getByLabel("Assignee", { exact: true }).selectOption("");
  await button(page, "Review changes").click();
  await button(page, "Change 501 tickets").click();
  await expect(page.getByText("501 tickets updated.").first()).toBeVisible({ timeout: 60_000 });
  await db.ticket.deleteMany({ where: ticket });
});

test("likely duplicates are merged into the one that the user chooses", async ({ page, db, word }) => {
  // With all three in common, they come first whatever other tests have left.
  const digits = String(parseInt(word.slice(1), 16))
    .padEnd(7, "1")
    .slice(0, 7);
  const made = await db.customer.createManyAndReturn({
    data: [
      { name: `Zoë ${word}`, phone: `+1 (617) ${digits}`, email: `${word}@example.com` },
      { name: `${word}, Zoe`, phone: `617-${digits}`, email: `${word}+a@example.com`, company: "Acme" },
      { name: `ZOE ${word}`, phone: `617${digits}`, email: `${word}+b@example.com` },
    ],
  });
  await visit(page, "/admin/customers");
  await link(page, "Duplicates").click();
  const set = page.locator("form", { hasText: word });
  await expect(set.getByRole("heading")).toHaveText("Same email, phone and name 3 customers");
  await button(set, "Merge").click();
  await page.waitForURL(/merge/);
  await ready(page);
  await link(section(page, "Which record stays?"), "Keep this one").last().click();
  await expect(page.getByText(`old links will open Customer ${made[2]!.id}`)).toBeVisible();
  await ready(page);
  await section(page, "Which values stay?")
    .getByRole("radiogroup", { name: "Name" })
    .getByLabel(`Zoë ${word}`)
    .check();
  await button(page, "Merge").click();
  await expect(page).toHaveURL("/admin/customers/_duplicates");
  await expect(page.getByText(`Merged 2 customers into “ZOE ${word}”.`).first()).toBeVisible();
  expect(await db.customer.findMany({ where: { name: { contains: word } } })).toMatchObject([
    { id: made[2]!.id, name: `Zoë ${word}`, company: "Acme" },
  ]);
});
