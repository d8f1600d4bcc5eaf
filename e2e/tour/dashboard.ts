import { menu, type Walk } from "./walk";

export const dashboard: Walk = async ({ page, db, open, see }) => {
  const chart = "_group=createdAt.week,status&_chart=stacked";
  await open(`/admin/tickets?${chart}`);
  await see("chart", "Download as a picture");
  await open(`/admin/pins/new?_resource=tickets&${chart}`);
  await see("pinning a list", "What to show");

  const pin = { resource: "tickets", date: "createdAt", position: 0 };
  const [first] = await db.staplePin.createManyAndReturn({
    data: [
      { ...pin, name: "Pressing work", kind: "chart", query: "_group=createdAt.week,priority&_chart=lines" },
      { ...pin, name: "Old invoices", kind: "list", query: "", resource: "invoices" },
    ],
  });
  await open("/admin?period=last-30-days&wait=true");
  await menu(page, "Last 30 days").click();
  await see("dashboard with pins and a period", "First day");
  await open("/admin/pins");
  await see("arranging pins", "Pinned for everyone");
  await open(`/admin/pins/edit?pin=${first!.id}`);
  await see("changing a pin", "Show it to everyone");
  await db.staplePin.deleteMany();
};
