import { button, section } from "../support/test";
import type { Walk } from "./walk";

export const forms: Walk = async ({ page, db, open, see }) => {
  await open("/admin/tickets/new");
  await see("new ticket", "Existing customer");
  await page.getByRole("combobox", { name: "Existing customer" }).fill("brandt");
  await page.getByRole("listbox").getByRole("option").first().waitFor();
  await see("picking a record", "Brandt");
  await page.getByLabel("Deadline", { exact: true }).fill("some day");
  await button(page, "Save").click();
  await see("form in error", "your attention");
  await open(`/admin/tickets/138?return_url=${encodeURIComponent("/admin/tickets?status=ANSWERED")}`);
  await see("ticket", "Internal note");
  await open("/admin/people/5");
  await see("person", "Districts");

  await open("/admin/people/3");
  await section(page, "Bio").getByLabel("Text").fill("Looks after the keys.");
  await button(page, "Remove address 2").click();
  await page.route("**/people/3", (route) => see("saving", "Saving…").finally(() => route.continue()), {
    times: 1,
  });
  const answered = page.waitForResponse("**/people/3", { timeout: 0 });
  await button(page, "Save bio").click();
  await answered;
  await see("one section saved and one not", /^Saved\W?$/);
  await db.person.update({ where: { id: 3 }, data: { name: "Chloé Fontaine-Ito" } });
  await page.getByLabel("Name", { exact: true }).fill("Chloe Fontaine");
  await button(page, "Save person").click();
  await see("conflict", "Keep theirs");

  await open("/admin/people/new?steps");
  await page.getByLabel("Name", { exact: true }).fill("Sample Person");
  await see("wizard", "Where they live");
  for (const step of [2, 3, 4]) {
    await button(page, "Next").click();
    await page.getByRole("list", { name: `Step ${step} of` }).waitFor();
  }
  await see("wizard's review", "Nothing entered");
  await open("/admin/organise");
  await see("form of a page of its own", "Tag merges");
};

export const longText: Walk = async ({ db, open, see }) => {
  const [word, words] = ["Unbroken".repeat(12), "A title that goes on and on, and on. ".repeat(5)];
  const { id } = await db.ticket.create({
    data: {
      title: words,
      content: `${word.repeat(4)}\n\n${words.repeat(8)}`,
      customer: { create: { name: word, email: `${word}@example.com`, company: words.slice(0, 100) } },
      tags: { create: { name: word.slice(0, 40) } },
      notes: { create: { body: word.repeat(4) } },
    },
  });
  await open("/admin/tickets?q=Unbroken");
  await see("list with long text", "goes on and on");
  await open(`/admin/tickets/${id}`);
  await see("form with long text", "goes on and on");
  await open(`/admin/tickets/${id}/delete`);
  await see("deleting long text", "goes to the trash");
};
