// An assistant in the shop, with the MCP SDK's own client.
import { expect, test } from "playwright/test";
import { Client } from "../../../e2e/support/requests";
import { button } from "../../../e2e/support/test";
import { PASSWORD } from "../../../examples/shop/apps/web/scripts/invented";
import { connectAssistant } from "../../support/assistant";
import { query } from "../support/projects";
import { open, running } from "./open";

const sql = (text: string) => query(running.databaseUrl, text);
const mcpUrl = () => `${running.url}/admin/api/mcp`;

/** The shop's own sign-in gives a program its token. */
async function connect(name: string, headers = {}) {
  const client = new Client(running.url);
  await client.signIn(`${name}@example.com`, PASSWORD);
  const authorization = `Bearer ${decodeURIComponent(client.cookies.get("better-auth.session_token")!)}`;
  return connectAssistant(mcpUrl(), { authorization, ...headers });
}

export function assistantTests(): void {
  test("an assistant finds a customer and proposes an order with lines, which an administrator approves", async ({
    browser,
  }) => {
    await sql(`INSERT INTO "Customer" ("organizationId", name, email) VALUES
      ('paper', 'Noor Assisted', 'noor@example.org'), ('pottery', 'Noor Assisted', 'noor@example.net')`);
    const { call } = await connect("omar");
    const { form } = (await call("describe", { resource: "orders" })).data;
    expect(form.lines.fields.variant.type).toContain('products with "include": ["variants"]');
    const customers = (await call("search", { resource: "customers", q: "Noor Assisted" })).data.records;
    expect(customers).toMatchObject([{ email: "noor@example.org" }]);
    const products = await call("search", { resource: "products", fields: ["name"], include: ["variants"] });
    const [first, second] = products.data.records.flatMap(({ variants }: any) => variants);

    const values = {
      order: { number: "QP-ASSISTED", customer: customers[0].id },
      lines: [
        { variant: first.id, quantity: 2, unitPrice: "10.00" },
        { variant: second.id, quantity: 0, unitPrice: "5.50" },
      ],
      billing: { street: "1 Mill Lane", postalCode: "1234", city: "Eastwick" },
    };
    const save = () => call("save", { resource: "orders", values, requestId: "order-for-noor" });
    expect((await save()).data.errors).toMatchObject([
      { path: "lines.1.quantity", message: "Enter 1 or more." },
    ]);
    values.lines[1]!.quantity = 1;
    const { status, proposal } = (await save()).data;
    expect([status, (await save()).data.proposal]).toEqual(["proposed", proposal]);
    const stored = () =>
      sql(`SELECT total::text, quantity FROM "Order" JOIN "OrderLine" ON "orderId" = "Order".id
        WHERE number = 'QP-ASSISTED' AND "customerId" = ${customers[0].id} ORDER BY quantity`);
    expect(await stored()).toEqual([]);

    const { page, visit, signIn } = await open(browser, true);
    await signIn("maya", "/admin/orders");
    await page.context().addCookies([{ name: "staple.tenant", value: "paper", url: running.url }]);
    await visit(proposal.url);
    await expect(page.getByRole("main")).toContainText("Noor Assisted");
    await button(page, "Approve").click();
    await expect.poll(stored).toEqual([1, 2].map((quantity) => ({ total: "25.50", quantity })));
    const { state, key } = (await call("read", { proposal: proposal.id })).data.proposal;
    expect(state).toBe("approved");
    await visit(`/admin/orders/${key}/history`);
    await expect(page.getByRole("main")).toContainText(
      "Omar Haddad, with the token “MCP”, approved by Maya Lindqvist",
    );

    // The operation is the paper shop's.
    const operations = async (tenant: string) =>
      (await (await connect("maya", { "staple-tenant": tenant })).call("search", { resource: "operations" }))
        .text;
    expect(await operations("paper")).toContain("QP-ASSISTED");
    expect(await operations("pottery")).not.toContain("QP-ASSISTED");

    const withSession = await page.request.post(mcpUrl(), {
      headers: { authorization: "Bearer any" },
      data: {},
    });
    expect(withSession.status()).toBe(401);
  });

  test("an assistant keeps to its user's tenant and role", async () => {
    const [{ id }] = (await sql(`SELECT id FROM "Order" WHERE "organizationId" = 'pottery' LIMIT 1`)) as [
      any,
    ];
    const omar = await connect("omar");
    expect(await omar.call("read", { resource: "orders", id })).toMatchObject({ isError: true });
    await expect(connect("omar", { "staple-tenant": "pottery" })).rejects.toThrow("not a member");

    const { call } = await connect("pia");
    const { records } = (await call("search", { resource: "orders", include: ["customer", "lines"] })).data;
    expect(new Set(records.map(({ warehouse }: any) => warehouse))).toEqual(new Set(["NORTH"]));
    expect(JSON.stringify(records)).not.toMatch(/"(total|email|unitPrice)"/);
    expect((await call("describe", { resource: "orders" })).text).not.toMatch(/"total"|unitPrice/);
    expect((await call("ask", { resource: "orders", totals: ["total.sum"] })).isError).toBe(true);
  });
}
