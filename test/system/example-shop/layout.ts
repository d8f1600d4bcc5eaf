// The organization's pages: tabs, the shop's own components, the page for reading, and the brand.
import { type Browser, expect, type Page, test } from "playwright/test";
import { alert, button, link, section } from "../../../e2e/support/test";
import { inspect } from "../../../e2e/tour/inspect";
import { query } from "../support/projects";
import { open, running } from "./open";

const PAGE = "/admin/organizations/paper";
const TAGLINE = "Notebooks and desk things, bound and boxed upstairs.";

const sql = (text: string) => query(running.databaseUrl, text);
const tab = (page: Page, name: string) => page.getByRole("radio", { name });
const tagline = (page: Page) => page.getByRole("textbox", { name: "Tagline" });
const cell = (page: Page, name: string) => section(page, "Coupons").getByRole("textbox", { name }).last();
const storedTagline = async () =>
  (await sql(`SELECT tagline FROM "Organization" WHERE id = 'paper'`))[0].tagline;

async function openAsOmar(browser: Browser, hasScript: boolean, address: string) {
  const opened = await open(browser, hasScript);
  await opened.signIn("omar", address);
  return opened;
}

export function layoutTests(hasScript: boolean): void {
  test.describe("an organization", () => {
    test.afterEach(() =>
      sql(`UPDATE "Organization" SET tagline = '${TAGLINE}' WHERE id = 'paper';
        DELETE FROM "Coupon" WHERE code LIKE 'TABS%'`),
    );
    tabTests(hasScript);
    readingTests(hasScript);
    if (hasScript) scriptTests();
  });
}

function tabTests(hasScript: boolean): void {
  test("has tabs that lose nothing, show their errors, and stay open", async ({ browser }) => {
    const { page, ready } = await openAsOmar(browser, hasScript, `${PAGE}?_edit=`);
    await tagline(page).fill("");
    await tab(page, "Coupons").check();
    await expect(tagline(page)).toBeHidden();
    await button(page, "Add coupon").click();
    // With JavaScript, the field was checked when it was left.
    await expect(tab(page, "Storefront")).toHaveAccessibleName(hasScript ? /Needs attention/ : /Unsaved/);
    await cell(page, "Code").fill("TABS");
    await cell(page, "Discount").fill("many");
    await button(page, "Save and continue").click();

    // The open tab has an error of its own, so it stays.
    await expect(tab(page, "Storefront")).toHaveAccessibleName(/Needs attention/);
    await expect(cell(page, "Discount")).toHaveValue("many");
    if (hasScript) await inspect(page, "tabs with errors");
    await cell(page, "Discount").fill("5");
    await alert(page)
      .getByRole("link", { name: /Tagline/ })
      .click();
    await expect(tagline(page)).toBeFocused();
    await expect(section(page, "Coupons")).toBeHidden();
    await page.locator(".tab", { hasText: "Coupons" }).click();
    await expect(cell(page, "Discount")).toHaveValue("5");

    await button(page, "Save and continue").click();
    await expect(alert(page)).toContainText("One thing");
    await expect(tab(page, "Storefront")).toBeChecked();
    await tagline(page).fill("Paper, mostly.");
    await tab(page, "Coupons").check();
    await button(page, "Save and continue").click();
    await expect(page.getByText("“Quill Paper Goods” saved.")).toBeVisible();
    expect(await storedTagline()).toBe("Paper, mostly.");
    await page.reload();
    await ready();
    await expect(cell(page, "Code")).toHaveValue("TABS");
  });
}

function readingTests(hasScript: boolean): void {
  test("opens for reading, and a card's form leads back there and on to the list", async ({ browser }) => {
    const list = "/admin/organizations?q=quill";
    const { page, ready } = await openAsOmar(browser, hasScript, list);
    await link(page, "Quill Paper Goods").last().click();
    await ready(/\/paper\?/);
    const [{ count }] = await sql(
      `SELECT count(*) FROM "Order" WHERE "organizationId" = 'paper' AND status = 'OPEN'`,
    );
    await expect(page.locator("dt:text('Open orders') + dd")).toHaveText(String(count));
    await expect(section(page, "Organization").getByRole("textbox")).toHaveCount(0);
    await expect(page).toHaveTitle(/^Quill Paper Goods/);
    if (hasScript) await inspect(page, "an organization for reading");

    await link(page, "Edit Organization").click();
    await ready(/_edit=organization/);
    await expect(section(page, "Coupons")).toBeHidden();
    await tagline(page).fill("Mine.");
    if (hasScript) await inspect(page, "the form for one card");
    await sql(`UPDATE "Organization" SET tagline = 'Theirs.' WHERE id = 'paper'`);
    await tagline(page).press("Enter");
    await page.getByRole("radio", { name: /Keep mine/ }).check();
    await button(page, "Save").click();
    await ready(/\/paper\?(?!.*_edit)/);
    await expect(section(page, "Organization").getByRole("definition").last()).toHaveText("Mine.");

    await tab(page, "Coupons").check();
    await link(page, "Edit Coupons").click();
    await ready(/_edit=coupons/);
    await button(page, "Add coupon").click();
    await cell(page, "Code").fill("TABS");
    await cell(page, "Discount").fill("7");
    await button(page, "Save").click();
    await ready(/\/paper\?(?!.*_edit)/);
    await expect(section(page, "Coupons").getByText("TABS")).toBeVisible();
    if (hasScript) await inspect(page, "rows for reading");
    await page.getByRole("navigation", { name: "Breadcrumb" }).getByRole("link").click();
    await expect(page).toHaveURL(list);
  });
}

function scriptTests(): void {
  test("has components that follow the typing, and fill in their row", async ({ browser }) => {
    const { page } = await openAsOmar(browser, true, `${PAGE}?_edit=`);
    await expect(page.getByRole("figure")).toContainText(`${TAGLINE}Visitors see this.`);
    await expect(button(page, "Save organization")).toHaveClass(/button-quiet/);
    await tagline(page).fill("Typed just now");
    await expect(page.getByRole("figure")).toContainText("Typed just nowVisitors see this once you save.");
    await expect(button(page, "Save organization")).not.toHaveClass(/button-quiet/);
    await inspect(page, "an own component");

    await tab(page, "Coupons").check();
    await expect(tab(page, "Storefront")).toHaveAccessibleName(/Unsaved/);
    await button(page, "Add coupon").click();
    await cell(page, "Code").fill("TABS15");
    await page.keyboard.press("Tab");
    await expect(cell(page, "Discount")).toHaveValue("15");
    await expect(cell(page, "Discount")).toBeFocused();
    await cell(page, "Discount").fill("12");
    await cell(page, "Code").fill("TABS20");
    await button(page, "Save coupons").click();
    await expect(section(page, "Coupons").getByText("Saved")).toBeVisible();
    expect(await sql(`SELECT "percentOff"::int FROM "Coupon" WHERE code = 'TABS20'`)).toEqual([
      { percentOff: 12 },
    ]);

    // Back restores the typing, although the tab has changed the URL since the page was opened.
    await tab(page, "Storefront").check();
    page.once("dialog", (dialog) => void dialog.accept());
    await link(page, "Orders").click();
    await page.waitForURL("/admin/orders");
    await page.goBack();
    await expect(tagline(page)).toHaveValue("Typed just now");
  });

  test("prints in light, with the cards of every tab and with no buttons or empty cards", async ({
    browser,
  }) => {
    const { page, visit } = await openAsOmar(browser, true, PAGE);
    await page.emulateMedia({ media: "print", colorScheme: "dark" });
    await expect(section(page, "Organization")).toHaveCSS("background-color", "rgb(255, 255, 255)");
    await expect(section(page, "Coupons")).toBeVisible();
    await expect(page.locator(":is(button, input, .button, header):visible")).toHaveCount(0);

    const moveCoupons = (to: string) =>
      sql(`UPDATE "Coupon" SET "organizationId" = '${to}' WHERE code LIKE 'QP-%'`);
    await moveCoupons("pottery");
    await visit(PAGE).finally(() => moveCoupons("paper"));
    await expect(section(page, "Organization")).toBeVisible();
    await expect(section(page, "Coupons")).toBeHidden();
  });

  test("has the shop's colour and font, in light and dark", async ({ browser }) => {
    const { page } = await openAsOmar(browser, true, PAGE);
    const edit = link(page, "Edit");
    await expect(edit).toHaveCSS("background-color", "rgb(160, 74, 36)");
    await expect(edit).toHaveCSS("font-family", /^"Figtree Variable"/);
    await page.keyboard.press("Tab");
    await edit.focus();
    for (const colorScheme of ["light", "dark"] as const) {
      await page.emulateMedia({ colorScheme });
      const ring = await edit.evaluate((element) => getComputedStyle(element).outlineColor);
      const [red = 0, , blue = 0] = ring.match(/\d+/g)!.map(Number);
      expect(red).toBeGreaterThan(blue + 30);
      expect(red > 180).toBe(colorScheme === "dark");
    }
  });
}
