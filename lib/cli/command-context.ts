import { findUser } from "../auth/tokens";
import { ADMINISTRATOR } from "../engine/access/rules";
import type { Resource } from "../engine/admin";
import type { Context, User } from "../engine/context";
import { Refusal } from "../engine/refusal";
import { admin } from "../resources/index";
import type { Settings } from "./settings";
import { withDatabase, withMigratedClient } from "./with-database";

const NO_ONE: User = {
  id: 0,
  email: "",
  name: "The staple command",
  role: ADMINISTRATOR,
  timeZone: "UTC",
  dateOrder: "DMY",
};

/** Works on a resource as the user with this email, or as the first administrator. */
export function withResource(
  settings: Settings,
  name: string,
  email: string | undefined,
  work: (context: Context, resource: Resource) => Promise<void>,
): Promise<void> {
  const resource = admin.resources.get(name);
  if (!resource)
    throw new Refusal(
      `There is no resource "${name}". There are: ${[...admin.resources.keys()].join(", ")}.`,
    );
  return withDatabase(settings, (url) =>
    withMigratedClient(url, async (db) => {
      const user = await findUser(db, email ? { email: email.toLowerCase() } : { role: ADMINISTRATOR });
      if (email && !user) throw new Refusal(`There is no active user ${email}.`);
      await work({ admin, db, user: user ?? NO_ONE }, resource);
    }),
  );
}
