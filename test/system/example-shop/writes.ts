import { importArticles, untilChecked } from "./furnish";
import type { Ids } from "./ids";
import type { Answer, Member } from "./member";
import { RECORD_FORM } from "./reads";

type Write = (member: Member, own: Ids, other: Ids) => Promise<Answer>;

const bulkPage = (resource: string, query: string): string => `/admin/${resource}/bulk?${query}`;

/** Each opens a form of the member's own tenant, and sends it with ids of the other. */
export const WRITES: Record<string, Write> = {
  "save a record": (member, own, other) =>
    member.submit(`/admin/articles/${own.articles}`, RECORD_FORM, {
      _key: other.articles,
      "article.body": "Changed",
      save: "",
    }),
  "save the organization": (member, own, other) =>
    member.submit(`/admin/organizations/${own.organizations}?_edit=`, RECORD_FORM, {
      _key: other.organizations,
      "organization.tagline": "Changed",
      save: "",
    }),
  "pick a parent": (member, _, other) =>
    member.submit("/admin/payments/new", RECORD_FORM, {
      "payment.order": other.orders,
      "payment.reference": "New",
      "payment.amount": "1",
      save: "",
    }),
  "edit in the list": (member, _, other) =>
    member.act("editRow", {
      _resource: "articles",
      _key: other.articles,
      "article.body": "Edited",
      save: "",
    }),
  "act on a record's page": (member, own, other) =>
    member.submit(`/admin/orders/${own.orders}`, RECORD_FORM, { _key: other.orders, _run: "ship" }),
  "act on a row": (member, _, other) =>
    member.act("runOnRow", { _resource: "orders", _key: other.orders, _run: "ship" }),
  "move a row": (member, _, other) =>
    member.act("moveRow", { _resource: "products", _move: `${other.products} after ${other.otherProduct}` }),
  "attach a child": (member, own, other) =>
    member.act("attachRelated", {
      _resource: "customers",
      _key: own.customers,
      _relation: "orders",
      "attach_orders.attach": other.orders,
      save: "",
    }),
  "act with a form": (member, own, other) =>
    member.submit(`/admin/payments/${own.payments}/action?name=refund`, 'value="submitAction"', {
      _query: `name=refund&key=${other.payments}`,
      "values.reason": "Walked",
      save: "",
    }),
  "act on a selection": (member, own, other) =>
    member.submit(bulkPage("orders", `action=ship&ids=${own.orders}`), 'value="runBulk"', {
      _query: `action=ship&ids=${own.orders}&ids=${other.orders}`,
      save: "",
    }),
  "act on all that match": (member, _, other) =>
    member.submit(bulkPage("products", "action=set-published&all=1"), 'value="runBulk"', {
      "values.published": other.newPublished,
      save: "",
    }),
  delete: (member, _, other) => member.act("deleteOne", { _resource: "articles", _key: other.articles }),
  "delete softly": (member, _, other) =>
    member.act("deleteOne", { _resource: "products", _key: other.products }),
  restore: (member, _, other) => member.act("restoreOrErase", { id: String(other.trash.id) }),
  undo: (member, _, other) => member.act("restoreOrErase", { change: other.trash.change }),
  "delete a view": (member, _, other) =>
    member.act("changeView", { _resource: "orders", delete: other.view }),
  "remove a pin": (member, _, other) => member.act("changePin", { step: "remove", pin: other.pin }),
  "check an import again": (member, _, other) =>
    member.act("importStep", { _resource: "articles", job: other.import.id, step: "check" }),
  async "import by id"(member, _, other) {
    const { page, text } = await importArticles(
      member,
      `id,Title,Body\n${other.articles},Imported,Imported\n,Valid,Valid`,
    );
    const confirmed = await member.submit(page, 'value="importStep"', { step: "valid only" });
    const [next] = /\/admin\/articles\/import\?job=[\w-]+/.exec(confirmed.text)!;
    return { status: confirmed.status, text: text + (await untilChecked(member, next)).text };
  },
  "POST a child": (member, _, other) =>
    member.api("POST", "payments", {
      payment: { order: Number(other.orders), reference: "New", amount: "1" },
    }),
  "POST with a tenant": (member, _, other) =>
    member.api("POST", "articles", {
      article: {
        title: "New",
        body: "New",
        ...(other.organizations !== member.tenant && { organization: other.organizations }),
      },
    }),
  PATCH: (member, _, other) => member.api("PATCH", `orders/${other.orders}`, { delivery: { doorCode: "1" } }),
  "PATCH a member": (member, _, other) =>
    member.api("PATCH", `members/${other.members}`, { member: { role: other.newRole } }),
  "PATCH a row": (member, own, other) =>
    member.api("PATCH", `orders/${own.orders}`, {
      lines: [{ id: Number(other["order-lines"]), quantity: 77 }],
    }),
  "PATCH a row away": (member, own, other) =>
    member.api("PATCH", `products/${own.products}`, {
      images: [{ id: Number(other["product-images"]), _remove: true }],
    }),
  "PATCH a link": (member, own, other) =>
    member.api("PATCH", `orders/${own.orders}`, {
      lines: [{ variant: Number(other.variants), quantity: 1 }],
    }),
  "PATCH a coupon in": (member, own, other) =>
    member.api("PATCH", `orders/${own.orders}`, { totals: { coupon: Number(other.coupons) } }),
  async "PATCH a file in"(member, own, other) {
    await member.api("PATCH", `orders/${own.orders}`, { order: { invoice: other.invoice } });
    return member.send("GET", other.invoice);
  },
  "POST an action": (member, _, other) =>
    member.api("POST", `payments/${other.payments}/actions/refund`, { reason: "Walked" }),
  DELETE: (member, _, other) => member.api("DELETE", `articles/${other.articles}`),
  erase: (member, _, other) => member.act("restoreOrErase", { id: String(other.trash.id), erase: "" }),
  "erase from the log": (member, _, other) => member.act("eraseFromLog", { entry: other.logOfDeleted }),
};
