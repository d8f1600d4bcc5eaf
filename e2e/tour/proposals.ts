import type { Walk } from "./walk";

export const proposals: Walk = async ({ db, open, see }) => {
  const { id: userId } = await db.stapleUser.create({
    data: { email: "proposer@example.com", role: "admin", profile: { create: { name: "Priya Raman" } } },
  });
  const { id: key } = await db.customer.create({ data: { name: "Ines Duarte" } });
  const typed = {
    pairs: [["customer.name", "Inês Duarte"]],
    section: null,
    changed: ["customer.name"],
    locale: { timeZone: "UTC", dateOrder: "DMY" },
  };
  const about = { kind: "save", resource: "customers", model: "Customer", key: String(key) };
  const { id } = await db.stapleProposal.create({ data: { ...about, digest: "tour", userId, typed } });
  await open("/admin/proposals");
  await see("proposals", "Priya Raman");
  await open(`/admin/proposals?id=${id}`);
  await see("reviewing a proposal", "What approving does");
  await open(`/admin/proposals/edit?id=${id}`);
  await see("editing a proposal", "Saving changes only the proposal");
  await db.stapleProposal.deleteMany();
};
