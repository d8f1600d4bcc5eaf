// The shop demands a preview before prices change.
import { expect, test } from "playwright/test";
import { button, link, section } from "../../../e2e/support/test";
import { query } from "../support/projects";
import { createProduct } from "./fields";
import { open, running } from "./open";

const sql = (text: string) => query(running.databaseUrl, text);

export function previewTests(hasScript: boolean): void {
  test("a change of prices is saved only once its preview has been seen", async ({ browser }) => {
    const id = await createProduct(`Urn ${hasScript ? "scripted" : "unscripted"}`);
    await sql(
      `INSERT INTO "Variant" ("productId", sku, name, price) VALUES (${id}, 'URN-${id}', 'Tall', 20)`,
    );
    const price = () => sql(`SELECT price FROM "Variant" WHERE sku = 'URN-${id}'`);
    const { page, ready, visit, signIn } = await open(browser, hasScript);
    await signIn("maya", "/admin/products");
    await visit(`/admin/products/${id}`);
    await link(page, "Change prices").click();
    await ready(/action/);
    await page.getByLabel("Percent").fill("10");
    await page.keyboard.press("Enter");
    await expect(section(page, "Preview").locator("ins").last()).toContainText("22.00");
    expect(await price()).toEqual([{ price: "20.00" }]);
    await ready(/action/);
    await button(page, "Change prices").click();
    await ready(new RegExp(`products/${id}(\\?|$)`));
    expect(await price()).toEqual([{ price: "22.00" }]);
  });
}
