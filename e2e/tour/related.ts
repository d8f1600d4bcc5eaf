import { button, link, pick } from "../support/test";
import type { Walk } from "./walk";

export const related: Walk = async ({ page, db, open, see }) => {
  const customer = await db.customer.findFirstOrThrow({
    orderBy: [{ tickets: { _count: "desc" } }, { id: "asc" }],
  });
  const other = await db.ticket.findFirstOrThrow({
    where: { customerId: { not: customer.id } },
    orderBy: { id: "asc" },
  });
  await open(`/admin/customers/${customer.id}?_tab=tickets`);
  await see("customer with tickets", "New ticket");
  await link(page, "Attach").click();
  await pick(page, "Tickets", `#${other.id}`, other.title);
  await see("attaching a ticket of another customer", "Move here");

  const { id } = await db.category.findFirstOrThrow({
    where: { children: { some: {} } },
    orderBy: { id: "asc" },
  });
  await open(`/admin/categories/${id}`);
  await page
    .getByRole("checkbox", { name: /^Detach/ })
    .first()
    .check();
  await see("detaching a category", "Subcategories");

  await open("/admin/tickets/138");
  await button(page, "New tag").click();
  await see("creating a tag in place", "New tag");
};
