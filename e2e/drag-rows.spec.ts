import type { Page } from "playwright/test";
import { button, expect, section, test, visit } from "./support/test";

async function openPerson(page: Page, db: any, name: string) {
  const addresses = ["A", "B", "C"].map((label, position) => ({
    label,
    position,
    street: "1 Quay",
    city: "Saltby",
    postalCode: "1",
  }));
  const { id } = await db.person.create({ data: { name, addresses: { create: addresses } } });
  await visit(page, `/admin/people/${id}`);
  const rows = section(page, "Addresses").getByRole("group");
  await rows.nth(1).evaluate((row) => row.scrollIntoView({ block: "center" }));
  return {
    rows,
    async grip(index: number) {
      const { x, y, width, height } = (await rows.nth(index).getByTitle("Drag to reorder").boundingBox())!;
      return { x: x + width / 2, y: y + height / 2 };
    },
    shown: () =>
      rows
        .getByRole("textbox", { name: "Label" })
        .evaluateAll((inputs: HTMLInputElement[]) => inputs.map(({ value }) => value)),
    stored: async () =>
      (await db.address.findMany({ where: { personId: id }, orderBy: { position: "asc" } })).map(
        ({ label }: any) => label,
      ),
  };
}

test("a mouse drags a row with what is typed in it, and Escape cancels @javascript", async ({
  page,
  db,
  word,
}) => {
  const { rows, grip, shown, stored } = await openPerson(page, db, word);
  async function hold(from: number, over: number) {
    const [start, end] = [await grip(from), await grip(over)];
    await page.mouse.move(start.x, start.y);
    await page.mouse.down();
    await page.mouse.move(end.x, end.y, { steps: 4 });
  }
  await hold(2, 0);
  await page.keyboard.press("Escape");
  await page.mouse.up();
  expect(await shown()).toEqual(["A", "B", "C"]);
  await expect(page.getByText("Unsaved")).toHaveCount(0);

  await rows.first().getByRole("textbox", { name: "Label" }).fill("Typed");
  await hold(0, 2);
  await page.mouse.up();
  expect([await shown(), await stored()]).toEqual([
    ["B", "C", "Typed"],
    ["A", "B", "C"],
  ]);
  await button(page, "Save addresses").click();
  await expect(page.getByRole("status")).toHaveText("Addresses saved.");
  expect(await stored()).toEqual(["B", "C", "Typed"]);
});

test.describe(() => {
  test.use({ hasTouch: true, viewport: { width: 375, height: 900 } });

  test("a finger drags a row too @javascript", async ({ page, db, word, context }) => {
    const { grip, shown } = await openPerson(page, db, word);
    const device = await context.newCDPSession(page);
    const [start, end] = [await grip(1), await grip(0)];
    await device.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [start] });
    for (const y of [start.y - 30, end.y])
      await device.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [{ ...start, y }] });
    await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect.poll(shown).toEqual(["B", "A", "C"]);
    await expect(section(page, "Addresses").getByText("Unsaved")).toBeVisible();
  });
});
