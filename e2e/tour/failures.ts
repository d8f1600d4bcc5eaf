import { button } from "../support/test";
import type { Walk } from "./walk";

export const failures: Walk = async ({ page, db, open, see }) => {
  await open("/admin/tickets/999999");
  await see("record not found", "Nothing here");
  await open("/nowhere");
  await see("page not found", "Nothing here");

  await open("/admin/tags/1");
  await page.getByLabel("Name").fill("call back");
  // Without this table, every request fails as it does without the database.
  await db.$executeRaw`ALTER TABLE staple."StapleSession" RENAME TO "Away"`;
  try {
    await button(page, "Save").click();
    await see("save that failed", "What you typed is still here");
    await open("/admin/tickets");
    await see("database unavailable", "could not be loaded");
  } finally {
    await db.$executeRaw`ALTER TABLE staple."Away" RENAME TO "StapleSession"`;
  }
};
