import { resource } from "staple/core";
import { richText } from "staple/plugins/rich-text";

export const articles = resource("Article", {
  icon: "newspaper",
  group: "Storefront",
  title: "title",
  fields: { body: { kind: richText({ pictures: { public: true } }) } },
  list: { columns: ["title", "publishedOn"], search: ["title", "body"], filters: ["publishedOn"] },
  form: (section) => ({ article: section.own(["title", "body", "publishedOn"]) }),
});
