import { button, expect, section, test, visit } from "./support/test";

test("a ticket gets new tags, which are stored with it or not at all", async ({ page, db, word }) => {
  await db.tag.create({ data: { name: `old ${word}` } });
  const { id } = await db.ticket.create({ data: { title: word, customer: { create: { name: word } } } });
  const names = page.getByRole("group", { name: "New tag" }).getByRole("textbox", { name: "Name" });
  await visit(page, `/admin/tickets/${id}`);
  for (const [index, name] of ["new", "dropped", "old"].entries()) {
    await button(page, "New tag").click();
    await names.nth(index).fill(`${name} ${word}`);
  }
  await button(page, "Remove New tag").nth(1).click();
  await expect(names).toHaveCount(2);
  await button(page, "Save ticket").click();
  await expect(names.last()).toHaveAccessibleDescription("Another tag already has this name.");
  expect(await db.tag.count({ where: { name: { endsWith: word } } })).toBe(1);

  await names.last().fill(`other ${word}`);
  await button(page, "Save ticket").click();
  await expect(names).toHaveCount(0);
  await expect(section(page, "Ticket").getByText(`other ${word}`).filter({ visible: true })).toBeVisible();
  const tags = await db.tag.findMany({ where: { tickets: { some: { id } } }, orderBy: { id: "asc" } });
  expect(tags.map(({ name }) => name)).toEqual([`new ${word}`, `other ${word}`]);
});
