// A product as the random walk through the browser's history sees it.
import type { WalkedField, WalkedForm } from "../../../e2e/support/form-walk";
import { query } from "../support/projects";
import { createProduct } from "./fields";
import { running } from "./open";

const sql = (text: string) => query(running.databaseUrl, text);

export async function product(hasScript: boolean, name: string): Promise<WalkedForm> {
  const id = await createProduct(name);
  const [variant] = await sql(`UPDATE "Variant" SET price = 5 WHERE "productId" = ${id} RETURNING id`);
  const field = (
    table: string,
    value: string,
    spell: WalkedField["spell"],
    set: (text: string) => string,
  ): WalkedField => {
    const where = `WHERE id = ${table === "Product" ? id : variant.id}`;
    return {
      spell,
      read: async () => (await sql(`SELECT (${value})::text AS value FROM "${table}" ${where}`))[0].value,
      store: (text) => sql(`UPDATE "${table}" SET ${set(text)} ${where}`),
    };
  };
  const typeTag: WalkedField["type"] = async (page, text) => {
    const old = page.locator('[data-field="product.tags"]').getByRole("button");
    const box = page.getByRole("textbox", { name: "Tags" });
    await box.fill(text);
    if (hasScript && (await old.count()) > 0) await old.click();
  };
  return {
    list: "/admin/products",
    id,
    fields: {
      "product.tags": {
        ...field(
          "Product",
          "tags",
          (number) => `tag ${number}`,
          (text) => `tags = '{${text}}'`,
        ),
        type: typeTag,
      },
      [`variants.${variant.id}.colour`]: field(
        "Variant",
        "colour",
        (number) => `#aaa${number}`,
        (text) => `colour = '${text}'`,
      ),
      [`variants.${variant.id}.cost`]: field(
        "Variant",
        "cost / 100",
        (number) => `${number}.00`,
        (text) => `cost = ${text} * 100`,
      ),
      "details.weight": field(
        "Product",
        "details -> 'weight'",
        String,
        (text) => `details = details || '{"weight": ${text}}'`,
      ),
      "extra.extra": field("Product", "extra", String, (text) => `extra = '${text}'`),
    },
    saves: {
      Save: "product variants details extra",
      "Save and continue": "product variants details extra",
      "Save variants": "variants",
      "Save details": "details",
    },
  };
}
