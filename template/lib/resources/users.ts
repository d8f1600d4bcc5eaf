import { resource } from "@/lib/engine";

/** Those who sign in to Staple. */
export const users = resource("StapleUser", {
  name: "users",
  group: "Settings",
  icon: "key",
  recordLinks: [{ label: "Sign-in link", href: "link" }],
  list: { columns: ["profile.name", "email", "role", "active"], filters: ["role", "active"] },
  form: (section) => ({
    profile: section.one("profile", ["name", "timeZone", "dateOrder"], { optional: false }),
    user: section.own(["email", "role", "active"], { label: "Account" }),
  }),
  message: ({ sections: { profile }, created }) =>
    created
      ? `${profile?.name} was added. Open their page to make the link that invites them.`
      : `${profile?.name} saved.`,
});

export const userParts = [resource("StapleProfile", { pages: false })];
