import { withConnection } from "../lib/database/connection";
import { sharedServer } from "./support/server";
import { alert, button, expect, link, ready, section, test, visit } from "./support/test";

test("a large delete shows its progress, is cancelled, is retried from the page of jobs, and is undone", async ({
  page,
  db,
  word,
}) => {
  test.slow();
  const count = test.info().project.use.javaScriptEnabled === false ? 502 : 501;
  await db.tag.createMany({
    data: Array.from({ length: count }, (_, index) => ({ name: `${word} ${index}` })),
  });
  const left = () => db.tag.count({ where: { name: { startsWith: word } } });
  const list = `/admin/tags?q=${word}`;
  await visit(page, `/admin/tags/bulk?action=delete&all=on&return_url=${encodeURIComponent(list)}`);

  await withConnection(sharedServer().databaseUrl, async (connection) => {
    // This keeps the job from its end.
    await connection.query("BEGIN");
    await connection.query('SELECT FROM "Tag" WHERE name = $1 FOR UPDATE', [`${word} 7`]);
    await button(page, `Delete ${count} tags`).click();
    await expect(page.getByText("It goes on if you leave this page.")).toBeVisible();
    await button(page, "Cancel").click();
    await expect(alert(page)).toHaveText("This was cancelled. Nothing was changed.");
  });
  const progress = page.url();
  expect(await left()).toBe(count);

  await ready(page);
  await link(page, "Jobs").click();
  await ready(page);
  const row = section(page, "Ended in the last week")
    .getByRole("listitem")
    .filter({ hasText: `Delete: ${count} tags` })
    .first();
  await expect(row).toContainText("Cancelled on");
  await button(row, "Retry").click();
  await expect(page.getByRole("status")).toContainText("will run in a moment");

  await page.goto(progress);
  await expect(page.getByRole("status")).toHaveText(`${count} tags deleted.`, { timeout: 60_000 });
  expect(await left()).toBe(0);
  await ready(page);
  await button(page, "Undo").click();
  await expect(page).toHaveURL(list, { timeout: 60_000 });
  expect(await left()).toBe(count);
  await db.tag.deleteMany({ where: { name: { startsWith: word } } });
});
