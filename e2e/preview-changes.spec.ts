import { button, expect, link, ready, section, test, visit } from "./support/test";

const ticketOf = (title: string) => ({
  data: { title, customer: { create: { name: "Sample Customer", email: `${title}@example.com` } } },
});

test("a preview keeps the typing and an upload, and a save after more typing shows it anew", async ({
  page,
  db,
  word,
}) => {
  const { id } = await db.ticket.create(ticketOf(word));
  const stored = () =>
    db.ticket.findUniqueOrThrow({ where: { id }, include: { messages: { include: { attachments: true } } } });
  const preview = section(page, "Preview");
  const title = page.getByLabel("Title", { exact: true });
  await visit(page, `/admin/tickets/${id}`);
  await title.fill(`${word} one`);
  await button(page, "Preview changes").click();
  await expect(preview.locator("ins")).toHaveText(`${word} one`);
  await ready(page);
  await expect(preview).toBeFocused();
  await expect(title).toHaveValue(`${word} one`);

  await title.fill(`${word} two`);
  await button(page, "Save").click();
  await expect(preview).toContainText("since you have changed the form");
  await expect(preview.locator("ins")).toHaveText(`${word} two`);
  expect((await stored()).title).toBe(word);
  await ready(page);
  await button(page, "Save").click();
  await page.waitForURL(/\/admin\/tickets(\?|$)/);
  expect((await stored()).title).toBe(`${word} two`);

  await visit(page, `/admin/tickets/${id}`);
  const reply = page.locator('[data-section="reply"]');
  await reply.getByRole("textbox").first().fill("On our way");
  await button(reply, "Add attachment").click();
  await reply
    .locator("input[type=file]")
    .first()
    .setInputFiles({ name: "plan.txt", mimeType: "text/plain", buffer: Buffer.from(word) });
  await button(page, "Preview changes").click();
  await expect(preview).toContainText(`Mail to ${word}@example.com`);
  await expect(preview).toContainText("plan.txt");
  expect((await stored()).messages).toEqual([]);
  await ready(page);
  await preview.getByRole("button").click();
  await expect(preview).toHaveCount(0);
  expect((await stored()).messages).toMatchObject([{ attachments: [{}] }]);
});

test("a delete shows its preview, and is refused if it would do more by then", async ({ page, db, word }) => {
  const { id } = await db.ticket.create(ticketOf(word));
  const addNote = () => db.note.create({ data: { ticketId: id, body: word } });
  await addNote();
  await visit(page, `/admin/tickets/${id}/delete`);
  await link(page, "Preview changes").click();
  await expect(section(page, "Preview")).toContainText("1 note also deleted");
  await addNote();
  await ready(page);
  await button(page, "Delete").click();
  await expect(page.getByRole("main").getByRole("alert")).toContainText("Nothing was deleted");
  await visit(page, `/admin/tickets/${id}/delete?preview`);
  await expect(section(page, "Preview")).toContainText("2 notes also deleted");
  await button(page, "Delete").click();
  await page.waitForURL(/\/admin\/tickets(\?|$)/);
  expect(await db.ticket.count({ where: { id } })).toBe(0);
});
