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
};
