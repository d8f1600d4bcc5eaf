// Random walks through the browser's history, on the shop's forms, whose inputs the help desk lacks.
import { chromium, expect, type Page, test } from "playwright/test";
import { takeWalk, type WalkedField, type WalkedForm } from "../../../e2e/support/form-walk";
import { withBackForwardCache } from "../../../e2e/support/history";
import { query } from "../support/projects";
import { open, running } from "./open";
import { createOrder } from "./order";
import { product } from "./product-walk";

const sql = (text: string) => query(running.databaseUrl, text);

function column(table: string, where: string, name: string, spell: WalkedField["spell"]): WalkedField {
  return {
    spell,
    read: async () => (await sql(`SELECT "${name}"::text AS value FROM "${table}" WHERE ${where}`))[0].value,
    store: (text) => sql(`UPDATE "${table}" SET "${name}" = '${text}' WHERE ${where}`),
  };
}

async function order(hasScript: boolean, name: string): Promise<WalkedForm> {
  const id = await createOrder(name);
  const [line] = await sql(`SELECT id FROM "OrderLine" WHERE "orderId" = ${id}`);
  const [quantity, price] = [`lines.${line.id}.quantity`, `lines.${line.id}.unitPrice`];
  return {
    list: "/admin/orders",
    id,
    fields: {
      [quantity]: column("OrderLine", `id = ${line.id}`, "quantity", String),
      [price]: column("OrderLine", `id = ${line.id}`, "unitPrice", (number) => `${number}.00`),
      "billing.street": column("BillingAddress", `"orderId" = ${id}`, "street", (number) => `Lane ${number}`),
    },
    saves: {
      Save: "lines billing",
      "Save and continue": "lines billing",
      "Save lines": "lines",
      "Save billing": "billing",
    },
    async check(page: Page) {
      if (!hasScript) return;
      const factors = await Promise.all(
        [quantity, price].map((input) => page.locator(`[name="${input}"]`).inputValue()),
      );
      const total = (Number(factors[0]) * Number(factors[1])).toLocaleString("en");
      await expect(page.locator('[id="totals.total"]')).toContainText(`€${total}.00`);
    },
  };
}

async function article(hasScript: boolean, name: string): Promise<WalkedForm> {
  const [{ id }] = await sql(
    `INSERT INTO "Article" ("organizationId", title, body) VALUES ('pottery', '${name}', '<b>None</b>') RETURNING id`,
  );
  const text = (name: string) => column("Article", `id = ${id}`, name, (number) => `Text ${number}`);
  const editor = (page: Page) =>
    page.locator(hasScript ? '[contenteditable][id="article.body"]' : "textarea");
  return {
    list: "/admin/articles",
    id,
    fields: {
      "article.title": text("title"),
      "article.body": { ...text("body"), type: (page, typed) => editor(page).fill(typed) },
    },
    saves: { Save: "article", "Save and continue": "article" },
    async check(page: Page) {
      const sent = await page.locator('[name="article.body"]').inputValue();
      if (hasScript) await expect(editor(page)).toHaveText(sent.replace(/<.*?>/g, ""));
    },
  };
}

export function historyWalks(hasScript: boolean): void {
  for (let seed = 1; seed <= Number(process.env.STAPLE_WALKS ?? 1); seed++) {
    for (const [name, describe] of Object.entries({ article, order, product })) {
      test(`on random walk ${seed} through a shop's ${name}, no edit is lost unseen`, async () => {
        const browser = await chromium.launch(withBackForwardCache);
        try {
          const context = await browser.newContext({ javaScriptEnabled: hasScript, baseURL: running.url });
          const { signIn } = await open({ newPage: () => context.newPage() }, hasScript);
          await signIn("maya", "/admin");
          await takeWalk(
            await context.newPage(),
            await describe(hasScript, `W-${seed}-${hasScript}`),
            seed,
            40,
          );
        } finally {
          await browser.close();
        }
      });
    }
  }
}
