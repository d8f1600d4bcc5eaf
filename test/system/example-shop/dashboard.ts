// The shop's revenue on its dashboard, and each organization's pins.
import { expect, test } from "playwright/test";
import { button, link, section } from "../../../e2e/support/test";
import { query } from "../support/projects";
import { open, running } from "./open";

export function dashboardTests(hasScript: boolean): void {
  test("the dashboard shows the revenue by month, and a pin stays in its organization", async ({
    browser,
  }) => {
    const { page, ready, visit, signIn } = await open(browser, hasScript);
    const months = await query(
      running.databaseUrl,
      `SELECT sum(total) AS revenue, count(*)::int AS orders FROM "Order"
       WHERE "organizationId" = 'pottery' AND status <> 'CANCELLED'
       GROUP BY date_trunc('month', "placedAt") ORDER BY min("placedAt")`,
    );
    await signIn("maya", "/admin/orders");
    await visit("/admin?wait=true");
    const bars = section(page, "Revenue by month").getByRole("group").getByRole("link");
    const euros = new Intl.NumberFormat("en", { style: "currency", currency: "EUR" });
    await expect(bars).toContainText(months.map(({ revenue }) => euros.format(revenue)));
    // The styles for a host must leave the drawing's attributes alone.
    await expect(section(page, "Revenue by month").locator("text").first()).toHaveCSS(
      "text-anchor",
      "middle",
    );
    await expect(section(page, "Orders shipped")).toContainText(/\d+ of \d+ have left/);
    await bars.first().click();
    await expect(page.locator("[data-record]")).toHaveCount(months[0].orders);

    const name = `First month, ${hasScript ? "scripted" : "unscripted"}`;
    await link(page, "Pin").click();
    await ready(/pins\/new/);
    await page.getByLabel("Name").fill(name);
    await button(page, "Save").click();
    await expect(section(page, name)).toBeVisible();
    await page.locator("summary", { hasText: "Alder Pottery" }).filter({ visible: true }).click();
    await button(page, "Quill Paper Goods").click();
    await expect(page.locator("summary", { hasText: "Quill Paper Goods" }).first()).toBeAttached();
    await expect(section(page, "Revenue by month")).toBeVisible();
    await expect(section(page, name)).toHaveCount(0);
  });
}
