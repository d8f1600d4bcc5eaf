// An order's new customer, and the lists on a customer's and an organization's page.
import { expect, test } from "playwright/test";
import { button, link, section } from "../../../e2e/support/test";
import { query } from "../support/projects";
import { open, running } from "./open";
import { createOrder } from "./order";

const sql = (text: string) => query(running.databaseUrl, text);

export function relatedTests(hasScript: boolean): void {
  const word = hasScript ? "scripted" : "unscripted";

  test("an order creates its customer, whose page then attaches another order", async ({ browser }) => {
    const [id] = [await createOrder(`R1-${word}`), await createOrder(`R2-${word}`)];
    const { page, ready, visit, signIn } = await open(browser, hasScript);
    const added = page.getByRole("group", { name: "New customer" });
    await signIn("maya", `/admin/orders/${id}`);
    if (hasScript) {
      await page.getByRole("combobox", { name: "Customer" }).fill(`Nora ${word}`);
      await page.getByRole("option", { name: `New customer Nora ${word}` }).waitFor();
      await page.keyboard.press("Enter");
      await expect(added.getByLabel("Name")).toBeFocused();
    } else {
      await button(page, "New customer").click();
      await added.getByLabel("Name").fill(`Nora ${word}`);
    }
    await button(page, "Save order").click();
    await expect(added.getByLabel("Email")).toHaveAccessibleDescription("Fill this in.");
    await added.getByLabel("Email").fill(`nora-${word}@example.org`);
    await button(page, "Save order").click();
    await expect(added).toHaveCount(0);
    const [customer] = await sql(
      `SELECT * FROM "Customer" WHERE id = (SELECT "customerId" FROM "Order" WHERE id = ${id})`,
    );
    expect(customer).toMatchObject({ name: `Nora ${word}`, organizationId: "pottery" });

    const orders = section(page, "Orders");
    await visit(`/admin/customers/${customer.id}`);
    await page.getByRole("radio", { name: "Orders 1" }).check();
    await link(orders, "Attach").click();
    const picker = orders.getByRole("combobox", { name: "Orders" });
    await picker.fill(`R2-${word}`);
    if (hasScript) await page.getByRole("option", { name: `R2-${word}` }).click();
    else {
      await picker.press("Enter");
      await orders.getByRole("checkbox", { name: new RegExp(`R2-${word}`) }).check();
      await button(orders, "Save").click();
      // The record's own form has not taken that answer for its own.
      await expect(page.locator('[name="customer.name"]')).toHaveValue(`Nora ${word}`);
    }
    await orders.getByLabel("Move here").check();
    await button(orders, "Save").click();
    await expect(page.getByRole("radio", { name: "Orders 2" })).toBeChecked();

    await orders.locator("[data-record]").first().click();
    await ready(/orders\/\d+/);
    await link(page.getByRole("navigation", { name: "Breadcrumb" }), "Back").click();
    await expect(orders.locator("[data-record]")).toHaveCount(2);
  });

  test("an organization's two lists keep their states apart", async ({ browser }) => {
    const { page, ready, signIn } = await open(browser, hasScript);
    const [customers, members] = [section(page, "Customers"), section(page, "Members")];
    const [{ name }] = await sql(`SELECT name FROM "Customer" WHERE id = 1`);
    await signIn("maya", "/admin/organizations/pottery?_tab=people");
    for (const [list, text] of [
      [customers, name],
      [members, "pia"],
    ] as const) {
      await list.getByRole("searchbox").fill(text);
      await list.getByRole("searchbox").press("Enter");
      await expect(list.locator("[data-record]")).toHaveCount(1);
    }
    await page.reload();
    await ready();
    await expect(customers.locator("[data-record]")).toHaveText([name]);
    await expect(members.locator("[data-record]")).toHaveText([/^Pia/]);
  });
}
