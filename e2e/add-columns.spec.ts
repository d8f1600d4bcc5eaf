import { readFileSync } from "node:fs";
import { button, expect, link, ready, test, visit } from "./support/test";

test("adds a customer's phone to the list, sorts by it, and exports what is shown", async ({
  page,
  db,
  word,
  javaScriptEnabled,
}) => {
  for (const [name, phone] of [
    ["Ada", "555 0102"],
    ["Bo", "555 0101"],
  ] as const)
    await db.ticket.create({ data: { title: `${word} ${name}`, customer: { create: { name, phone } } } });
  const menu = (name: string) => page.locator("summary", { hasText: name }).first();
  const phone = page.getByRole("checkbox", { name: "Customer phone" });
  const heading = page.getByRole("columnheader", { name: "Customer phone" });
  await visit(page, `/admin/tickets?q=${word}&columns=title`);
  await menu("Display").click();
  await menu("More columns").click();
  if (javaScriptEnabled)
    await page.getByRole("group", { name: "More columns" }).getByRole("searchbox").fill("phone");
  else await button(page, "Show choices").click();
  await phone.check();
  if (javaScriptEnabled) await page.keyboard.press("Escape");
  else await button(page, "Apply").click();
  await heading.getByRole("link").click();
  await expect(page).toHaveURL(/sort=customer.phone&columns=title,customer.phone$/);
  await ready(page);

  await menu("Export").click();
  const [download] = await Promise.all([page.waitForEvent("download"), link(page, "CSV, as shown").click()]);
  expect(readFileSync(await download.path(), "utf8")).toBe(
    `\uFEFFTitle,Customer phone\r\n${word} Bo,555 0101\r\n${word} Ada,555 0102\r\n`,
  );
  await menu("Export").click();

  await menu("Display").click();
  if (!javaScriptEnabled) await menu("More columns").click();
  await phone.uncheck();
  if (javaScriptEnabled) await expect(page).toHaveURL(/columns=title$/);
  else await button(page, "Apply").click();
  await expect(heading).toHaveCount(0);
});
