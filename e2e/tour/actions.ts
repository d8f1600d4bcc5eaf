import { button, link } from "../support/test";
import type { Walk } from "./walk";

export const actions: Walk = async ({ page, db, open, see }) => {
  await open("/admin/tickets");
  await link(page, "Actions").nth(1).click();
  await see("a row's actions", "Merge");
  const { id } = await db.ticket.findFirstOrThrow({ where: { status: "SOLVED" } });
  await open(`/admin/tickets/${id}/action?name=reopen`);
  await page.getByLabel("Note").fill("It is **back**.");
  await button(page, "Preview").click();
  await page.locator("strong").waitFor();
  await see("action with a preview", "It is added to the notes");
  await open("/admin/customers/1/merge");
  await see("merge's first step", "Nothing changes until");
  await open("/admin/customers/1/merge?with=2");
  await see("merge", "Which values stay?");
  await open("/admin/customers/1/merge?with=2&with=3");
  await see("merge of several", "Which record stays?");
  await open("/admin/tags/_duplicates");
  await see("no duplicates", "No duplicates were found");
  const { name, phone } = await db.customer.findFirstOrThrow({ where: { phone: { not: null } } });
  const twin = await db.customer.create({ data: { name: name.toUpperCase(), phone } });
  await open("/admin/customers/_duplicates");
  await see("duplicates", "Same phone");
  await db.customer.delete({ where: { id: twin.id } });

  await open("/admin/tickets/bulk?action=edit-many&all=on");
  await see("editing many", "An empty field is left as it is");
  await page.getByLabel("Priority").selectOption("High");
  await page.getByLabel("Clear deadline").check();
  await page.getByRole("group", { name: "Tags" }).getByRole("checkbox").first().check();
  await button(page, "Review changes").click();
  await see("review of editing many", "What will change");
};
