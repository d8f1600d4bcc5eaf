// Editing several products at once, and merging a shop's duplicate customers.
import { expect, test } from "playwright/test";
import { button, link } from "../../../e2e/support/test";
import { inspect } from "../../../e2e/tour/inspect";
import { query } from "../support/projects";
import { createProduct } from "./fields";
import { open, running } from "./open";

const sql = (text: string) => query(running.databaseUrl, text);

export function manyTests(hasScript: boolean): void {
  const word = hasScript ? "scripted" : "unscripted";

  test("several products get a tag, a tax rate and a key of their JSON, and keep the rest", async ({
    browser,
  }) => {
    const ids = [await createProduct(`Ewer ${word}`), await createProduct(`Cup ${word}`)];
    const { page, ready, visit, signIn } = await open(browser, hasScript);
    await signIn("maya", "/admin/products");
    await visit(`/admin/products/bulk?action=edit-many&ids=${ids.join("&ids=")}`);
    await page.getByRole("textbox", { name: "Tags", exact: true }).fill("sale");
    await page.getByRole("textbox", { name: "Tax rate", exact: true }).fill("7.5");
    await page.getByRole("textbox", { name: "Details: Weight", exact: true }).fill("450");
    if (hasScript) await inspect(page, "editing many products");
    await button(page, "Review changes").click();
    await expect(page.getByRole("table")).toHaveCount(3);
    await expect(page.getByRole("row", { name: "300 2" })).toBeVisible();
    await button(page, "Change 2 products").click();
    await ready(/products$/);
    const saved = {
      tags: ["old", "sale"],
      taxRate: "7.50",
      description: null,
      details: { weight: 450, legacy: 7 },
    };
    expect(await sql(`SELECT * FROM "Product" WHERE id IN (${ids.join()})`)).toMatchObject([saved, saved]);
  });

  test("a shop's duplicate customers are found and merged, without their namesake in the other shop", async ({
    browser,
  }) => {
    await sql(`INSERT INTO "Customer" ("organizationId", name, email) VALUES ('pottery', 'Ida ${word}', 'ida-${word}@example.org'),
      ('pottery', '${word}, Ida', 'ida-${word}@example.net'), ('paper', 'Ida ${word}', 'ida-${word}@example.com')`);
    const { page, ready, signIn } = await open(browser, hasScript);
    await signIn("maya", "/admin/customers");
    await link(page, "Duplicates").click();
    const set = page.locator("form", { hasText: `ida-${word}@` });
    await expect(set.getByRole("heading")).toHaveText("Same name 2 customers");
    await button(set, "Merge").click();
    await ready(/merge\?/);
    await button(page, "Merge").click();
    await ready(/duplicates$/);
    await expect(set).toHaveCount(0);
    expect(await sql(`SELECT FROM "Customer" WHERE email LIKE 'ida-${word}@%'`)).toHaveLength(2);
  });
}
