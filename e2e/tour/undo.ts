import { button, link, section } from "../support/test";
import type { Walk } from "./walk";

export const undo: Walk = async ({ page, db, open, see }) => {
  await open("/admin/people/2");
  await page.getByLabel("Name", { exact: true }).fill("Bea Sample");
  await page.getByLabel("Member").click();
  await section(page, "Email").getByLabel("Address").fill("bea@example.com");
  await button(page, "Save").click();
  await page.waitForURL("**/people");
  await see("saved, with Undo", "Undo");
  await db.person.update({ where: { id: 2 }, data: { name: "Beatrice Sample" } });
  await link(page, "Undo").click();
  await see("undo", "What stays as it is");
  const { search } = new URL(page.url());
  await button(page, "Undo the change").click();
  await see("undone", "The change was undone.");
  await open(`/admin/staple-undo${search}`);
  await see("already undone", "This has already been undone");
};
