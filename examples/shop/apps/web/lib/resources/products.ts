import { action, plainField, Refusal, resource } from "staple/core";
import { choices, colour, money, percent, tags } from "staple/plugins/field-kinds";
import { richText } from "staple/plugins/rich-text";
import { upload } from "staple/plugins/storage";
import { price } from "./kinds";
import { details } from "./product-details";

const category = choices([
  { value: "tableware", label: "Tableware", tone: "accent" },
  { value: "decor", label: "Decor", tone: "success" },
  { value: "stationery", label: "Stationery", tone: "warning" },
]);

const slugOf = (name: string): string =>
  name
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[\p{L}\d]+/gu)
    ?.join("-") ?? "";

const changePrices = action("Product", {
  label: "Change prices",
  icon: "percent",
  // Each product has several variants, and each price is rounded, so staff see them all first.
  preview: "required",
  fields: [plainField("percent", "decimal", { required: true, help: "Enter -10 for a tenth less." })],
  async run({ record, values, db, write }) {
    if (!values.percent?.gt(-100)) throw new Refusal("Enter more than -100.");
    const factor = values.percent.div(100).plus(1);
    for (const { id, price: old } of await db.variant.findMany({
      where: { productId: record.id },
      orderBy: { id: "asc" },
    }))
      await write.update("Variant", { id }, { price: old.times(factor).toDecimalPlaces(2) });
  },
});

export const products = resource("Product", {
  icon: "package",
  group: "Storefront",
  title: "name",
  softDelete: "deletedAt",
  fields: {
    slug: { prefix: "/products/", copy: false },
    description: { kind: richText({ format: "markdown", pictures: { public: true } }) },
    category: { kind: category, input: "radio", width: "full" },
    tags: { kind: tags(), placeholder: "gift, handmade", width: "full" },
    taxRate: {
      kind: percent(),
      width: "full",
      rule: (rate) => (rate.isNegative() ? "Enter 0 or more." : undefined),
    },
    published: { width: "full" },
    details: { kind: details },
    extra: { label: "Data for other programs", help: "JSON, which the shop passes on as it is." },
  },
  actions: { changePrices },
  list: {
    columns: [
      "name",
      "images",
      { field: "category", editable: true },
      "tags",
      { count: "variants" },
      { field: "published", editable: true },
    ],
    search: ["name", "variants.sku"],
    filters: ["published", "category", "tags"],
    // Staff drag the products into the order of the storefront.
    sort: ["position", "name"],
  },
  form: (section) => ({
    product: section.own(["name", "slug", "description", "tags"], { width: "two-thirds" }),
    listing: section.own(["category", "taxRate", "published"], { width: "third" }),
    images: section.rows("images", ["url", "alt"], { position: "position" }),
    variants: section.rows("variants", ["sku", "name", "colour", "price", "cost"], { min: 1 }),
    details: section.json("details", { width: "two-thirds" }),
    extra: section.own(["extra"], { width: "third" }),
  }),
  live({ sections: { product }, suggest }) {
    suggest(product, "slug", slugOf(product.name ?? ""));
  },
  access: { clerk: { read: true, pages: false } },
});

export const productImages = resource("ProductImage", {
  label: "Image",
  pages: false,
  fields: {
    url: { label: "Image", kind: upload({ accept: "image", public: true }) },
    alt: { label: "What it shows" },
  },
});

export const variants = resource("Variant", {
  title: ["name", "sku"],
  pages: false,
  fields: {
    sku: { label: "SKU" },
    colour: { kind: colour() },
    price: { kind: price, rule: (amount) => (amount.isNegative() ? "Enter 0 or more." : undefined) },
    cost: { kind: money({ currency: ({ user }) => user.attributes?.currency, cents: true }), help: "" },
  },
  access: {
    packer: { read: true, hidden: ["price", "cost"] },
    clerk: { read: true, hidden: ["cost"], pages: false },
  },
});
