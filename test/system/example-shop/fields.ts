// A product's choices, amounts, tags, colours and JSON, and a payment's currency.
import { type Browser, expect, type Page, test } from "playwright/test";
import { button, link, section } from "../../../e2e/support/test";
import { inspect } from "../../../e2e/tour/inspect";
import { query } from "../support/projects";
import { open, running } from "./open";

const sql = (text: string) => query(running.databaseUrl, text);
const box = (page: Page, name: string) => page.getByRole("textbox", { name, exact: true });

const DETAILS = { weight: 300, legacy: 7, care: [{ step: "Rinse", icon: "drop" }, { step: "Dry" }] };

/** An unpublished product, whose category is no longer offered. */
export async function createProduct(name: string): Promise<number> {
  const [{ id }] = await sql(`WITH made AS (
      INSERT INTO "Product" ("organizationId", name, slug, category, tags, details)
      VALUES ('pottery', '${name}', 'own', 'garden', '{old}', '${JSON.stringify(DETAILS)}') RETURNING id
    ) INSERT INTO "Variant" ("productId", sku, name, price, cost) SELECT id, 'AP-' || id, '${name}', 1234.5, 99 FROM made RETURNING "productId" AS id`);
  return id;
}

async function openProduct(browser: Browser, hasScript: boolean, name: string) {
  const id = await createProduct(name);
  const tab = await open(browser, hasScript);
  await tab.signIn("maya", `/admin/products/${id}`);
  const stored = async () =>
    (await sql(`SELECT * FROM "Product" p JOIN "Variant" ON "productId" = p.id WHERE p.id = ${id}`))[0];
  return { ...tab, id, stored };
}

export function fieldTests(hasScript: boolean): void {
  const word = hasScript ? "scripted" : "unscripted";

  test("a product takes a choice, tags, a colour, amounts and typed JSON, and keeps what it does not know", async ({
    browser,
  }) => {
    const { page, ready, stored } = await openProduct(browser, hasScript, `Planter ${word}`);
    await expect(page.getByRole("radio", { name: "garden (not on offer)" })).toBeChecked();
    await page.getByRole("radio", { name: "Decor" }).check();
    await box(page, "Tags").fill(hasScript ? "gift, unfinished" : "old, gift, unfinished");
    await box(page, "Tax rate").fill("7,5 %");
    await box(page, "Colour").fill("F0A");
    await box(page, "Cost").fill("€1,200");
    await box(page, "Width").fill("8,5");
    await button(page, "Move row 2 up").click();
    await button(page, "Add row").click();
    await box(page, "Step").nth(2).fill("Oil");
    await box(page, "Every").nth(2).fill("999");
    await box(page, "Data for other programs").fill('{"a": 1,\n "b": }');
    await button(page, "Save").click();

    await expect(box(page, "Height")).toHaveAccessibleDescription(/cm Fill this in/);
    await expect(box(page, "Every").nth(2)).toHaveAccessibleDescription(/365 or less/);
    await expect(box(page, "Data for other programs")).toHaveAccessibleDescription(/line 2, column 7/);
    if (hasScript) await inspect(page, "a product with errors");
    await box(page, "Height").fill("9");
    await box(page, "Every").nth(2).fill("30");
    await box(page, "Data for other programs").fill('{"a": 1}');
    await button(page, "Save").click();
    await ready(/\/admin\/products(\?|$)/);

    const care = [{ step: "Dry" }, { step: "Rinse", icon: "drop" }, { step: "Oil", everyDays: 30 }];
    expect(await stored()).toMatchObject({
      category: "decor",
      tags: ["old", "gift", "unfinished"],
      taxRate: "7.50",
      colour: "#ff00aa",
      cost: 120_000,
      extra: { a: 1 },
    });
    expect((await stored()).details).toEqual({
      ...DETAILS,
      fragile: false,
      size: { width: 8.5, height: 9 },
      care,
    });
    await expect(page.getByRole("row", { name: `Planter ${word}` }).getByText("Decor")).toHaveAttribute(
      "data-tone",
      "success",
    );
  });

  test("a payment's amount is read in the currency that is chosen beside it, and shown as the user's language does", async ({
    browser,
  }) => {
    const { page, ready, signIn } = await open(browser, hasScript);
    const [order] = await sql(`SELECT id FROM "Order" WHERE number = 'AP-1002'`);
    await signIn("maya", `/admin/payments/new?payment.order=${order.id}`);
    await box(page, "Reference").fill(`YEN-${word}`);
    await box(page, "Amount").fill("1,200.50");
    await page.getByLabel("Currency").selectOption("JPY");
    if (hasScript) await expect(box(page, "Amount")).toHaveAccessibleDescription(/¥/);
    await button(page, "Save").click();
    await expect(box(page, "Amount")).toHaveAccessibleDescription(/¥ Enter a whole number/);
    await box(page, "Amount").fill("1,200");
    await button(page, "Save").click();
    await ready(/\/admin\/payments(\?|$)/);

    const german = await open(
      { newPage: (options) => browser.newPage({ ...options, locale: "de" }) },
      hasScript,
    );
    await german.signIn("maya", "/admin/payments?currency=JPY&amount.from=1.000");
    const amount = german.page
      .getByRole("row", { name: `YEN-${word}` })
      .getByRole("cell", { name: "1.200 ¥" });
    await expect(amount).toHaveCSS("text-align", /right|end/);
  });

  if (!hasScript) return;

  test("tags, colours and JSON work by keyboard, count as unsaved, and come back after a reload", async ({
    browser,
  }) => {
    const { page, ready, stored } = await openProduct(browser, true, "Saucer");
    page.on("dialog", (dialog) => dialog.accept());
    const extra = box(page, "Data for other programs");
    await box(page, "Tags").pressSequentially("one\ntwo,thre");
    await button(page, "Remove old").press("Enter");
    await expect(box(page, "Tags")).toBeFocused();
    await page.getByLabel("Choose a colour").fill("#123456");
    await extra.fill('{"n":[1.10]}');
    await extra.press("Tab");
    await page.keyboard.press("Enter");
    await expect(extra).toHaveValue('{\n  "n": [\n    1.10\n  ]\n}');
    for (const name of ["Product", "Variants", "Extra"])
      await expect(section(page, name)).toContainText("Unsaved");

    await page.reload();
    await ready();
    await page.getByRole("button", { name: /^Restore/ }).click();
    await expect(button(page, "Remove thre")).toBeVisible();
    await expect(box(page, "Colour")).toHaveValue("#123456");
    await box(page, "Tags").press("Backspace");
    await page.keyboard.type("e");
    await button(page, "Save and continue").click();
    await expect
      .poll(stored)
      .toMatchObject({ tags: ["one", "two", "three"], colour: "#123456", extra: { n: [1.1] } });
    await expect(page.getByText("Unsaved")).toHaveCount(0);
  });

  test("what is typed into tags and a JSON row during a slow save is kept", async ({ browser }) => {
    const { page, stored } = await openProduct(browser, true, "Tile");
    const { promise, release } = gate();
    await page.route("**/admin/products/*", async (route) => {
      if (route.request().postData()?.includes("save_continue")) await promise;
      await route.fallback();
    });
    await box(page, "Step").first().fill("Soak");
    await button(page, "Save and continue").click();
    await box(page, "Tags").pressSequentially("late");
    await box(page, "Every").first().pressSequentially("5");
    release();
    await expect.poll(async () => (await stored()).details.care[0]).toEqual({ step: "Soak", icon: "drop" });
    await expect(page.getByRole("status").filter({ hasText: "saved" })).toBeVisible();
    await page.keyboard.type("0");
    await button(page, "Save and continue").click();
    await expect.poll(stored).toMatchObject({
      tags: ["old", "late"],
      details: { care: [{ step: "Soak", everyDays: 50, icon: "drop" }, { step: "Dry" }] },
    });
  });

  test("a product, its list and its history pass axe at both widths", async ({ browser }) => {
    const { page, ready, visit, signIn } = await open(browser, true);
    const [{ id }] = await sql(`SELECT id FROM "Product" WHERE name = 'Morning mug'`);
    await signIn("maya", `/admin/products/${id}`);
    await inspect(page, "a product");
    await page.getByRole("radio", { name: "Decor" }).check();
    await box(page, "Weight").fill("330");
    await button(page, "Save and continue").click();
    await expect(page.getByRole("status").filter({ hasText: "saved" })).toBeVisible();
    await link(page, "History").click();
    await ready(/history/);
    // The tests of reordering have moved it before.
    await expect(page.getByRole("insertion").filter({ hasNotText: /^\d$/ })).toHaveText(["Decor", "330"]);
    await inspect(page, "a product's history");
    await visit("/admin/products?open=category");
    await inspect(page, "products");
  });
}

function gate() {
  let release = (): void => undefined;
  const promise = new Promise<void>((resolve) => (release = resolve));
  return { promise, release };
}
