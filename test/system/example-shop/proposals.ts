// The clerk, whose orders need approval, and refunds of over 500.
import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "playwright/test";
import { button, link, section } from "../../../e2e/support/test";
import { query } from "../support/projects";
import { Member } from "./member";
import { open, running } from "./open";
import { createOrder } from "./order";

const sql = (text: string) => query(running.databaseUrl, text);

export function proposalTests(hasScript: boolean): void {
  test("a clerk's order and a large refund wait for an administrator of the same organization", async ({
    browser,
  }) => {
    const number = `AP-proposed-${hasScript}`;
    const id = await createOrder(number);
    const [payment] = await sql(
      `INSERT INTO "Payment" ("orderId", reference, amount) VALUES (${id}, 'PAY-${number}', 900) RETURNING id`,
    );
    const stored = async () =>
      (
        await sql(
          `SELECT total, refunded FROM "Order" o JOIN "Payment" ON "orderId" = o.id WHERE o.id = ${id}`,
        )
      )[0];
    const [carl, maya] = [await open(browser, hasScript), await open(browser, hasScript)];

    await carl.signIn("carl", `/admin/orders/${id}`);
    await expect(carl.page.getByText("Saving sends your changes for approval.")).toBeVisible();
    await section(carl.page, "Lines").getByRole("textbox", { name: "Quantity" }).first().fill("3");
    await button(carl.page, "Save and continue").click();
    await carl.ready(/proposals\?id=/);
    await expect(button(carl.page, "Withdraw")).toBeVisible();
    const address = carl.page.url().replace(running.url, "");
    const omar = await Member.signIn(running.url, "omar", "paper");
    expect((await omar.send("GET", address)).text).not.toContain(number);

    await carl.visit(`/admin/payments/${payment.id}/action?name=refund`);
    await carl.page.getByLabel("Amount").fill("600");
    await carl.page.getByLabel("Reason").fill("Broken");
    await button(carl.page, "Refund").click();
    await expect(carl.page.getByText("Proposed. Nothing changes")).toBeVisible();
    expect(await stored()).toEqual({ total: "84.00", refunded: "0.00" });

    await maya.signIn("maya", `/admin/orders/${id}`);
    await section(maya.page, "Proposals").getByRole("link").click();
    await maya.ready(/proposals\?id=/);
    await expect(maya.page.getByRole("main")).toContainText("€126.00");
    if (hasScript)
      expect(
        (await new AxeBuilder({ page: maya.page }).setLegacyMode().include("main").analyze()).violations,
      ).toEqual([]);
    await link(maya.page, "Edit").click();
    await maya.ready(/proposals\/edit/);
    await section(maya.page, "Lines").getByRole("textbox", { name: "Quantity" }).first().fill("4");
    await button(maya.page, "Save").click();
    await expect(maya.page.getByText("Edited by")).toBeVisible();
    await button(maya.page, "Approve").click();
    await expect(maya.page.getByText("Approved and saved.")).toBeVisible();

    await maya.visit("/admin/proposals");
    await maya.page.getByRole("link", { name: `Refund: PAY-${number}` }).click();
    await maya.ready(/proposals\?id=/);
    await button(maya.page, "Approve").click();
    await expect(maya.page.getByText("Approved and saved.")).toBeVisible();
    expect(await stored()).toEqual({ total: "168.00", refunded: "600.00" });
  });
}
