// The shop's order, whose prices, totals and shipping address follow what is typed.
import { type Browser, expect, type Page, type Route, test } from "playwright/test";
import { button, link, section } from "../../../e2e/support/test";
import { query } from "../support/projects";
import { open, running } from "./open";
import { rowsOf } from "./tenant-data";

const sql = (text: string) => query(running.databaseUrl, text);
const cell = (page: Page, name: string, row = 0) =>
  section(page, "Lines").getByRole("textbox", { name }).nth(row);
const total = (page: Page) => page.locator('[id="totals.total"]');

async function pick(page: Page, hasScript: boolean, label: string, name: string, index = 0): Promise<void> {
  const field = page.locator(`[data-field$=".${label.toLowerCase()}"]`).nth(index);
  await field.getByRole("combobox").fill(name);
  if (hasScript) return page.getByRole("option", { name }).click();
  await field.getByRole("combobox").press("Enter");
  await field.getByRole("radio", { name }).check();
}

async function fillAddress(page: Page, name: string): Promise<void> {
  const texts = { street: `${name} Street 1`, postalCode: "1000", city: "Eastmere" };
  for (const [field, text] of Object.entries(texts))
    await page.locator(`[name="${name}.${field}"]`).fill(text);
}

/** An open order of two tall vases at 42 each. */
export async function createOrder(number: string): Promise<number> {
  const [{ id }] = await sql(`WITH made AS (
      INSERT INTO "Order" ("organizationId", number, "customerId", total, warehouse) VALUES ('pottery', '${number}', 1, 84, 'SOUTH') RETURNING id
    ), address AS (INSERT INTO "BillingAddress" ("orderId", street, "postalCode", city) SELECT id, 'Kiln Lane 2', '1000', 'Eastmere' FROM made)
    INSERT INTO "OrderLine" ("orderId", "variantId", quantity, "unitPrice")
    SELECT made.id, variant.id, 2, price FROM made, "Variant" variant WHERE sku = 'AP-VASE-1' RETURNING "orderId" AS id`);
  return id;
}

async function openOrder(browser: Browser, hasScript: boolean, number: string) {
  const id = await createOrder(number);
  const tab = await open(browser, hasScript);
  await tab.signIn("maya", `/admin/orders/${id}`);
  const stored = async () =>
    (
      await sql(
        `SELECT total, quantity, "unitPrice" FROM "Order" o JOIN "OrderLine" ON "orderId" = o.id WHERE o.id = ${id}`,
      )
    )[0];
  return { ...tab, id, stored };
}

export function orderTests(hasScript: boolean): void {
  const word = hasScript ? "scripted" : "unscripted";
  const update = async (page: Page) => hasScript || button(page, "Update the form").click();

  test("a new order fills in its prices and total, asks for a second address, and encrypts its door code", async ({
    browser,
  }) => {
    const { page, ready, visit, signIn } = await open(browser, hasScript);
    const doorCode = `Code ${word}`;
    await signIn("maya", "/admin/orders/new");
    await page.getByRole("textbox", { name: "Number" }).fill(`AP-${word}`);
    await pick(page, hasScript, "Customer", "Lena Moreau");
    await page.getByLabel("Door code").fill(doorCode);
    await fillAddress(page, "billing");
    await expect(page.locator('[name="shipping.street"]')).toBeVisible({ visible: !hasScript });
    await page.getByLabel("Ship to the billing address").uncheck();

    await button(page, "Add line").click();
    for (const [index, name] of ["Stem vase, tall", "Round teapot, ochre"].entries()) {
      await cell(page, "Quantity", index).fill(String(index + 2));
      await pick(page, hasScript, "Variant", name, index);
    }
    await update(page);
    await expect(cell(page, "Unit price", 1)).toHaveValue("68.00");
    await expect(total(page)).toContainText("288.00");
    await cell(page, "Unit price").fill("40");
    await page.getByLabel("Coupon").selectOption("AP-SAVE25");
    await update(page);
    await expect(total(page)).toContainText("213.00");

    await button(page, "Save").click();
    await expect(page.getByRole("alert").filter({ hasText: "3 things" })).toContainText(
      "Street: Fill this in.",
    );
    await fillAddress(page, "shipping");
    await button(page, "Save").click();
    await expect(page.getByRole("row", { name: `AP-${word}` })).toContainText(/Lena Moreau.*213\.00/);

    const [order] = await sql(`SELECT * FROM "Order" WHERE number = 'AP-${word}'`);
    expect(order).toMatchObject({
      organizationId: "pottery",
      total: "213.00",
      doorCode: expect.stringMatching(/^\S{40,}$/),
    });
    expect(
      await sql(`SELECT quantity, "unitPrice" FROM "OrderLine" WHERE "orderId" = ${order.id} ORDER BY id`),
    ).toEqual([
      { quantity: 2, unitPrice: "40.00" },
      { quantity: 3, unitPrice: "68.00" },
    ]);

    await link(page, `AP-${word}`).click();
    await ready(/orders\/\d+/);
    await expect(page.getByLabel("Door code")).toHaveValue(doorCode);
    await page.getByLabel("Door code").fill(`${doorCode} again`);
    await button(page, "Save").click();
    await expect(page.getByRole("status")).toContainText("saved");
    await visit("/admin/packing");
    await expect(section(page, `AP-${word}`)).toContainText(
      new RegExp(`shipping Street 1.*${doorCode} again`),
    );
    // The log is among these rows.
    expect(JSON.stringify(await rowsOf(running.databaseUrl, "pottery"))).not.toContain(doorCode);
  });

  test("an order's total counts a colleague's price, and their quantity is a conflict", async ({
    browser,
  }) => {
    const { page, id, stored } = await openOrder(browser, hasScript, `C-${word}`);
    const colleague = await open(browser, hasScript);
    await colleague.signIn("maya", `/admin/orders/${id}`);
    await cell(colleague.page, "Unit price").fill("50");
    await cell(colleague.page, "Quantity").fill("5");
    await button(colleague.page, "Save").click();
    await colleague.ready(/orders$/);

    await cell(page, "Quantity").fill("3");
    await update(page);
    await expect(total(page)).toContainText("150.00");
    await expect(cell(page, "Unit price")).toHaveValue("50.00");
    await button(page, "Save").click();
    await page.getByRole("radio", { name: "Keep mine" }).check();
    expect(await stored()).toMatchObject({ total: "250.00" });
    await button(page, "Save").click();
    await page.waitForURL(/orders$/);
    expect(await stored()).toEqual({ total: "150.00", quantity: 3, unitPrice: "50.00" });
  });

  if (hasScript) scriptedOrderTests();
}

/** Keeps the answers to a page's questions back, as a slow network does, until `release` is called. */
async function holdAnswers(page: Page, intent: string) {
  let [hold, release] = [() => {}, () => {}];
  const held = new Promise<void>((resolve) => (hold = resolve));
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route("**/admin/orders/**", async (route: Route) => {
    if (!route.request().postData()?.includes(`\r\n${intent}\r\n`)) return route.fallback();
    const response = await route.fetch();
    hold();
    await released;
    await route.fulfill({ response });
  });
  return { held, release };
}

function scriptedOrderTests(): void {
  test("a late suggestion does not replace a price that was typed meanwhile", async ({ browser }) => {
    const { page, stored } = await openOrder(browser, true, "SLOW-1");
    const { held, release } = await holdAnswers(page, "ask:");
    await pick(page, true, "Variant", "Round teapot, ochre");
    await held;
    await cell(page, "Unit price").fill("60");
    release();
    await expect(total(page)).toContainText("120.00");
    await expect(cell(page, "Unit price")).toHaveValue("60");
    await button(page, "Save").click();
    await page.waitForURL(/orders$/);
    expect(await stored()).toMatchObject({ total: "120.00", unitPrice: "60.00" });
  });

  test("a save that does not wait for the suggestion stores it all the same", async ({ browser }) => {
    const { page, stored } = await openOrder(browser, true, "SLOW-2");
    const { held, release } = await holdAnswers(page, "ask:");
    await pick(page, true, "Variant", "Round teapot, ochre");
    await held;
    await button(page, "Save").click();
    release();
    await page.waitForURL(/orders$/);
    expect(await stored()).toMatchObject({ total: "136.00", unitPrice: "68.00" });
  });

  test("a coupon that is created in place counts as it is typed", async ({ browser }) => {
    const { page, stored } = await openOrder(browser, true, "NEW-COUPON");
    await button(page, "New coupon").click();
    const coupon = page.getByRole("group", { name: "New coupon" });
    await coupon.getByRole("textbox", { name: "Code" }).fill("HALF");
    await expect(page.locator("[data-live=current]")).toBeAttached();
    await coupon.getByRole("textbox", { name: "Discount" }).fill("50");
    await expect(total(page)).toContainText("42.00");
    await button(page, "Save").click();
    await page.waitForURL(/orders$/);
    expect(await stored()).toMatchObject({ total: "42.00" });
  });

  test("a taken number is refused on leaving its field, unless it has been corrected since", async ({
    browser,
  }) => {
    const { page } = await openOrder(browser, true, "SLOW-3");
    const number = page.getByRole("textbox", { name: "Number" });
    await number.fill("AP-1001");
    await number.blur();
    await expect(number).toHaveAccessibleDescription(/already has this number/);
    await number.fill("SLOW-4");
    await number.blur();
    await expect(number).toHaveAccessibleDescription("");

    const { held, release } = await holdAnswers(page, "check:order.number");
    await number.fill("AP-1002");
    await number.blur();
    await held;
    await number.fill("SLOW-5");
    release();
    // Answers come in order, so the check has been answered by the time that this one is.
    await cell(page, "Quantity").fill("1");
    await expect(total(page)).toContainText("42.00");
    await expect(number).toHaveAccessibleDescription("");
  });

  test("without a connection the page says that its total may be old, and it catches up afterwards", async ({
    browser,
  }) => {
    const { page } = await openOrder(browser, true, "SLOW-6");
    await expect(page.locator("[data-live]")).toBeAttached();
    await page.context().setOffline(true);
    await cell(page, "Quantity").fill("3");
    await expect(page.getByText("may be out of date")).toBeVisible();
    await page.context().setOffline(false);
    await expect(total(page)).toContainText("126.00");
    await expect(page.getByText("may be out of date")).toHaveCount(0);
    await button(page, "Remove line 1").click();
    await expect(total(page)).not.toContainText("126.00");
  });
}
