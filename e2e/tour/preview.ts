import { button, section } from "../support/test";
import type { Walk } from "./walk";

export const preview: Walk = async ({ page, db, open, see }) => {
  const { id } = await db.ticket.findFirstOrThrow({
    where: { status: "OPEN" },
  });
  await open(`/admin/tickets/${id}`);
  await page.getByLabel("Status").selectOption("Solved");
  await button(page, "Preview changes").click();
  await see("preview of a form", "Nothing has been saved or sent yet");

  await open("/admin/tickets/bulk?action=edit-many&all=on");
  await page.getByLabel("Priority").selectOption("High");
  await button(page, "Preview changes").click();
  await section(page, "Preview").locator("summary").first().click();
  await see("preview of editing many", "Nothing has been saved or sent yet");
  await open(`/admin/tickets/${id}/delete?preview`);
  await see("preview of a delete", "deleted");
};
