import { expect } from "playwright/test";
import type { Answer, Member } from "./member";
import { markOf, rowsOf } from "./tenant-data";

/** Gives a tenant a private file, a history, a trash, a shared view and pin, and a checked import. */
export async function furnish(member: Member, databaseUrl: string): Promise<void> {
  const mark = markOf(member.tenant);
  const { orders, products } = await rowsOf(databaseUrl, member.tenant);
  const upload = await member.send("POST", "/admin/api/storage?model=Order&field=invoice&name=a.pdf", mark);
  const [, invoice] = /"value":"(.*?)"/.exec(upload.text)!;
  const article = { article: { title: `Article ${mark}`, body: mark } };
  await member.api("PATCH", `orders/${orders[0].id}`, {
    order: { invoice },
    billing: { street: `Street ${mark}` },
  });
  for (let count = 0; count < 4; count++) await member.api("POST", "articles", article);
  const { articles } = await rowsOf(databaseUrl, member.tenant);
  for (const { id } of articles.slice(-2)) await member.api("DELETE", `articles/${id}`);
  await member.api("DELETE", `products/${products[3].id}`);
  const view = { _resource: "orders", name: `View ${mark}`, shared: "on" };
  await member.act("changeView", { ...view, return_url: "/admin/orders?warehouse=SOUTH" });
  await member.submit("/admin/pins/new?_resource=orders&_group=customer&_chart=bars", 'value="savePin"', {
    "pin.shows": "chart",
    "pin.name": `Pin ${mark}`,
    "pin.isShared": "on",
    save: "",
  });
  await importArticles(member, `Title,Body\nImported ${mark},${mark}\n,Refused ${mark}`);

  const { trash, views, imports } = await rowsOf(databaseUrl, member.tenant);
  expect([trash.length >= 3, views.length, imports.length]).toEqual([true, 1, 1]);
}

/** Uploads a file, and waits until it has been checked. */
export async function importArticles(member: Member, csv: string): Promise<Answer & { page: string }> {
  const file = new File([csv], "articles.csv");
  const { text } = await member.submit("/admin/articles/import", 'value="importStep"', {
    step: "upload",
    file,
  });
  const [page] = /\/admin\/articles\/import\?job=[\w-]+/.exec(text)!;
  return { ...(await untilChecked(member, page)), page };
}

export async function untilChecked(member: Member, page: string): Promise<Answer> {
  await expect.poll(async () => (await member.send("GET", page)).text).toMatch(/>(To create|Created)</);
  return member.send("GET", page);
}
