import { withConnection } from "../lib/database/connection";
import type { createDatabase } from "../test/support/client";
import { builder, menu, row, titles } from "./support/conditions";
import { startServer } from "./support/server";
import { button, expect, link, ready, section, signIn, test, visit } from "./support/test";
import { inspect } from "./tour/inspect";

const listWith = (word: string, where: object) =>
  `/admin/tickets?${new URLSearchParams({ q: word, _where: JSON.stringify(where) })}`;

test("conditions that take too long are ended, and can still be edited @once", async ({ page, context }) => {
  const server = await startServer({ STAPLE_QUERY_TIMEOUT: "2" });
  try {
    await context.clearCookies();
    await page.goto(`${server.url}/admin/tickets`);
    await signIn(page);
    const query = new URLSearchParams({ _where: '{"files":{"none":{}}}' });
    await withConnection(server.databaseUrl, async (connection) => {
      await connection.query('BEGIN; LOCK "RequestFile"');
      const [grouped, exported] = await Promise.all([
        page.request.get(`${server.url}/admin/tickets?${query}&_group=status`),
        page.request.get(`${server.url}/admin/tickets/export?${query}`),
        visit(page, `${server.url}/admin/tickets?${query}`),
      ]);
      expect(await grouped.text()).toMatch(/Group by.*<p>Remove a condition, or add one/s);
      expect([exported.status(), await exported.text()]).toEqual([
        503,
        expect.stringContaining("simpler conditions"),
      ]);
    });
    await expect(page.getByRole("main")).toContainText("Remove a condition, or add one");
    await inspect(page, "conditions that took too long");
    await link(page, "Has no files").click();
    await button(page, "Remove the condition Files").click();
    await button(builder(page), "Apply").click();
    await expect(page.getByRole("main")).toContainText("No tickets yet");
  } finally {
    await server.stop();
  }
});

async function addTickets(db: ReturnType<typeof createDatabase>, word: string) {
  const customer = await db.customer.create({ data: { name: `Ada ${word}` } });
  const old = new Date(Date.now() - 50 * 86_400_000);
  for (const [title, createdAt, body] of [
    ["Pôthole", undefined, "Call back"],
    ["Pothole", old, "Call back"],
    ["Lamp", undefined, "Done"],
  ] as const)
    await db.ticket.create({
      data: { title: `${title} ${word}`, createdAt, customerId: customer.id, notes: { create: { body } } },
    });
  return customer;
}

test("builds conditions across relations, saves them as a view, and acts on all that match", async ({
  page,
  db,
  word,
}) => {
  await addTickets(db, word);
  await visit(page, `/admin/tickets?q=${word}`);
  await link(page, "Conditions").click();
  await button(builder(page), "Customer").click();
  await button(builder(page), "Apply").click();
  await expect(row(page, "Customer")).toContainText("Choose at least one.");
  const picker = row(page, "Customer");
  // With few customers, the picker has no search.
  if (await picker.getByRole("searchbox").isVisible()) {
    await picker.getByRole("searchbox").fill(word);
    await picker.getByRole("searchbox").press("Enter");
  }
  await picker.getByLabel(`Ada ${word}`).check();
  await menu(picker, "Value").click();

  await menu(builder(page), "Add a condition").click();
  await button(builder(page), "Opened").click();
  await row(page, "Opened").getByLabel("Value").selectOption("the last…");
  await row(page, "Opened").getByLabel("How many").fill("2");
  await row(page, "Opened").getByLabel("Unit of time").selectOption("weeks");
  await menu(builder(page), "Add a condition").click();
  await button(builder(page), "Notes").click();
  await row(page, "Notes").getByLabel("Comparison").selectOption("at least one matches");
  await menu(row(page, "Notes"), "Add a condition").click();
  await button(builder(page), "Body").click();
  await row(page, "Body").getByLabel("Value").fill("CALL");
  if (test.info().project.use.javaScriptEnabled !== false)
    await inspect(page, "the builder with a date and children");
  await row(page, "Body").getByLabel("Value").press("Enter");

  const sentence = `Customer is Ada ${word}, Opened is within the last 2 weeks and Has notes that match (Body contains “CALL”)`;
  await expect(link(page, sentence)).toBeVisible();
  await expect(titles(page)).toHaveText([`Pôthole ${word}`]);
  await ready(page);
  await menu(page.getByRole("main"), "Save view").click();
  await page.getByLabel("Name of the view").fill(word);
  await page.getByLabel("Name of the view").press("Enter");
  await expect(page.getByText(`View “${word}” saved.`)).toBeVisible();
  const { query } = await db.stapleView.findFirstOrThrow({ where: { name: word } });
  await db.stapleView.deleteMany({ where: { name: word } });
  expect(new URLSearchParams(query).get("_where")).toContain('"createdAt":"last 2 weeks"');

  const exported = await page.request.get(`/admin/tickets/export?format=json&${query}`);
  expect(await exported.json()).toMatchObject([{ title: `Pôthole ${word}` }]);
  await visit(
    page,
    `/admin/tickets/bulk?${new URLSearchParams({ action: "close", all: "on", return_url: `/admin/tickets?${query}` })}`,
  );
  await expect(button(page, "Change 1 ticket")).toBeVisible();

  await visit(page, `/admin/tickets?${query}`);
  await link(page, "Remove the conditions").click();
  await expect(titles(page)).toHaveCount(3);
});

test("a related list takes conditions of its own", async ({ page, db, word }) => {
  const { id } = await addTickets(db, word);
  await visit(page, `/admin/customers/${id}?_tab=tickets`);
  await link(page, "Conditions").click();
  await button(builder(page), "Title").click();
  await row(page, "Title").getByLabel("Value").fill("pothole");
  await button(builder(page), "Apply").click();
  await expect(link(section(page, "Tickets"), "Title contains “pothole”")).toBeVisible();
  await expect(titles(page)).toHaveCount(2);
  await expect(page).toHaveURL(new RegExp(`/customers/${id}\\?.*_tickets._where=`));
});

test("the builder works by keyboard, survives a lost connection, and keeps what it cannot edit @javascript", async ({
  page,
  context,
  db,
  word,
}) => {
  await addTickets(db, word);
  const kept = { NOT: { title: { startsWith: "Lamp" } } };
  await visit(page, listWith(word, kept));
  await link(page, "Conditions").press("Enter");
  await expect(menu(builder(page), "Add a condition")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(builder(page).getByRole("searchbox")).toBeFocused();
  await page.keyboard.type("prio");
  await inspect(page, "the builder's menu of fields");
  await builder(page).getByRole("searchbox").press("Enter");
  await expect(builder(page).getByLabel("Low")).toBeFocused();
  for (const key of ["ArrowDown", "Space", "Escape"]) await page.keyboard.press(key);
  await expect(menu(row(page, "Priority"), "Normal")).toBeFocused();

  await context.setOffline(true);
  await button(builder(page), "Apply").press("Enter");
  await expect(builder(page).getByRole("alert")).toContainText("Your conditions are still here");
  await context.setOffline(false);
  await page.keyboard.press("Enter");
  await expect(builder(page)).toBeHidden();
  await expect(link(page, "Conditions")).toBeFocused();
  expect(JSON.parse(new URL(page.url()).searchParams.get("_where")!)).toEqual({
    ...kept,
    priority: "NORMAL",
  });
  await page.goBack();
  await expect(link(page, "not (Title starts with “Lamp” (in this letter case))")).toBeVisible();
});
