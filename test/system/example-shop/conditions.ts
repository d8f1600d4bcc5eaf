// Conditions on a product's Json, its tags and its variants' amounts.
import { expect, test } from "playwright/test";
import { button, link } from "../../../e2e/support/test";
import { inspect } from "../../../e2e/tour/inspect";
import { createProduct } from "./fields";
import { open } from "./open";

export function conditionTests(hasScript: boolean): void {
  test("conditions find a product by a key of its JSON and by a variant's amount in cents", async ({
    browser,
  }) => {
    const name = hasScript ? "Scripted urn" : "Plain urn";
    await createProduct(name);
    const { page, ready, signIn } = await open(browser, hasScript);
    await signIn("maya", "/admin/products");
    const builder = page.getByRole("form", { name: "Conditions" });
    const row = (label: string) => builder.getByRole("group", { name: label, exact: true });
    const add = { hasText: "Add a condition" };

    await link(page, "Conditions").click();
    await button(builder, "Weight").click();
    await row("Weight").getByLabel("Value").fill("300");
    await builder.locator("summary", add).click();
    await button(builder, "Variants").click();
    await row("Variants").getByLabel("Comparison").selectOption("at least one matches");
    await row("Variants").locator("summary", add).click();
    await button(builder, "Cost").click();
    await row("Cost").getByLabel("Value").fill("0.99");
    if (hasScript) await inspect(page, "conditions on products");
    await button(builder, "Apply").click();
    await ready(/_where=/);
    await expect(link(page, "Weight is 300 and Has variants that match (Cost is €0.99)")).toBeVisible();
    await expect(link(page, name)).toBeVisible();
    expect(JSON.parse(new URL(page.url()).searchParams.get("_where")!)).toEqual({
      details: { path: ["weight"], equals: 300 },
      variants: { some: { cost: 99 } },
    });
  });
}
