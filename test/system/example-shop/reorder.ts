// The order of the products, which the storefront follows.
import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "playwright/test";
import { alert, button, section } from "../../../e2e/support/test";
import { query } from "../support/projects";
import { open, running } from "./open";

const sql = (text: string) => query(running.databaseUrl, text);
const stored = async (): Promise<string[]> =>
  (
    await sql(
      `SELECT name FROM "Product" WHERE "organizationId" = 'pottery' AND "deletedAt" IS NULL ORDER BY position, name, id`,
    )
  ).map(({ name }) => name);

export function reorderTests(hasScript: boolean): void {
  test("products are put in order, also across pages, and a colleague's move is kept", async ({
    browser,
  }) => {
    const { page, visit, signIn } = await open(browser, hasScript);
    const titles = page.locator("[data-record]");
    const [a = "", b = "", c = "", d = ""] = await stored();
    const expectOrder = async (shown: string[], first = shown) => {
      await expect(titles).toHaveText(shown);
      await expect.poll(async () => (await stored()).slice(0, first.length)).toEqual(first);
    };
    await signIn("maya", "/admin/products?size=3");
    await button(page, `Move ${a} down`).click();
    await expect(page.getByText(`“${a}” is now after “${b}”.`)).toBeAttached();
    await expectOrder([b, a, c]);

    if (hasScript) {
      await expect(button(page, `Move ${a} down`)).toBeFocused();
      await page.keyboard.press("Shift+ArrowDown");
      await page.keyboard.press("Shift+ArrowUp");
      await page.keyboard.press("Shift+ArrowUp");
      await expectOrder([a, b, c]);
      await page.locator("[data-grip]").first().hover();
      await page.mouse.down();
      await page.mouse.move(600, (await titles.nth(1).boundingBox())!.y + 20, { steps: 4 });
      await page.mouse.up();
      await expectOrder([b, a, c]);
      expect((await new AxeBuilder({ page }).setLegacyMode().include("main").analyze()).violations).toEqual(
        [],
      );
      await visit("/admin/products?size=3");
    }

    await button(page, `Move ${c} down`).click();
    await expect(titles.first()).toHaveText(c);
    if (hasScript) await expect(button(page, `Move ${c} down`)).toBeFocused();
    expect((await stored()).slice(0, 4)).toEqual([b, a, d, c]);

    await visit("/admin/products?size=3");
    await sql(`UPDATE "Product" SET position = -1 WHERE name = '${a}'`);
    await button(page, `Move ${a} down`).click();
    await expect(alert(page)).toContainText("The order has changed");
    await expectOrder([a, b, d]);

    await sql(`UPDATE "Product" SET position = 0`);
    await visit("/admin/organizations/pottery?_tab=products&_products.size=2");
    const related = section(page, "Products").locator("[data-record]");
    await button(page, `Move ${b} up`).click();
    await expect(related).toHaveText([b, a]);
    // The rows move before the server has answered.
    await expect.poll(async () => (await stored()).slice(0, 2)).toEqual([b, a]);
    await visit(page.url());
    await button(page, `Move ${a} down`).click();
    await expect(related).toHaveText([a, d]);
    await expect(page).toHaveURL(/_products\.after=/);
    await sql(`UPDATE "Product" SET position = 0`);
  });
}
