import { tenantsPlugin } from "staple/plugins/tenants";

// Every other model has an organization, or a parent that has one, and Staple finds that by itself.
export const tenants = tenantsPlugin({
  model: "Organization",
  through: { User: "members", Session: "user", Account: "user" },
  shared: ["Verification"],
  async memberships({ user, db }) {
    const members = await db.member.findMany({
      where: { userId: user.hostId ?? "" },
      include: { organization: true },
      orderBy: { id: "asc" },
    });
    return members.map(({ organization: { id, name, currency }, role }) => ({
      id,
      name,
      role,
      attributes: { currency },
    }));
  },
});
