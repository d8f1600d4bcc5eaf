import { button, link, section } from "../support/test";
import { menu, type Walk } from "./walk";

export const history: Walk = async ({ page, db, open, see }) => {
  await open("/admin/people/6/history");
  await see("empty history", "No changes yet");
  await open("/admin/people/6");
  await section(page, "Email").getByLabel("Address").fill("corrected@example.com");
  await page.getByLabel("Member").click();
  await button(page, "Save").click();
  await page.waitForURL("**/people");
  await open("/admin/people/6/history");
  await see("history", "corrected@example.com");

  await open("/admin/operations");
  await see("operations", "Operations");
  const operation = await db.stapleOperation.findFirstOrThrow({ where: { model: "Person", key: "6" } });
  await open(`/admin/operations/${operation.id}`);
  await see("operation", "corrected@example.com");

  await open("/admin/customers/1/delete");
  await see("delete that is blocked", "cannot be deleted");
  await open(`/admin/people/6/delete?return_url=${encodeURIComponent("/admin/people?q=farid")}`);
  await see("delete", "Going with it");
  await button(page, "Delete").click();
  await see("deleted", "Undo");
  await open("/admin/trash");
  await menu(page, "Erase").first().click();
  await see("trash", "Erase for good");

  await open("/admin/log");
  await see("log", /^Member\W?$/);
  const entry = await db.stapleEdit.findFirstOrThrow({ where: { model: "Person", action: "DELETED" } });
  await open(`/admin/log/${entry.id}`);
  await menu(page, "Erase").click();
  await see("log entry", "Erase for good");
  await button(page, "Erase for good").click();
  await see("erased", /^Erased/);
};

export const importing: Walk = async ({ page, open, see }) => {
  await open("/admin/tickets/import");
  await see("import", "Upload and check");
  const rows = `Title;Customer name;Status;Deadline;Room
Door sticks;Ada Sample;Done;03/04/2027;4
Lamp flickers;Ada Sample;open;;2
;Ada Sample;open;;`;
  await page
    .getByLabel("File")
    .setInputFiles({ name: "calls.csv", mimeType: "text/csv", buffer: Buffer.from(rows) });
  await button(page, "Upload and check").click();
  await see("import with a question", "Day first");
  await page.getByLabel("Day first").check();
  await button(page, "Check again").click();
  await see("import checked", "To create");
  const checked = page.url().replace(/^.*(?=\/admin\/)/, "");
  await open("/admin/tickets/import");
  const update = "No.,Subject,Tags,Priority\n2,Lamp flickers,lighting,High\n3,Door sticks,,Low";
  await page
    .getByLabel("File")
    .setInputFiles({ name: "update.csv", mimeType: "text/csv", buffer: Buffer.from(update) });
  await button(page, "Upload and check").click();
  await see("import that asks about numbers", "Yes: overwrite");
  await page.getByLabel("Yes: overwrite").check();
  await button(page, "Check again").click();
  await see("import that would update", "What would change");
  await open(checked);
  await button(page, "Import only the valid rows").click();
  await link(page, "Back to the list").waitFor();
  await see("import done", "The import is done");
};
