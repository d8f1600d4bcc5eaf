import { findUser } from "../auth/find-user";
import { usersInScopes } from "../engine/access/in-scope";
import { ADMINISTRATOR, systemUser } from "../engine/access/rules";
import type { Admin } from "../engine/admin";
import type { Context } from "../engine/context";
import { Refusal } from "../engine/refusal";
import { loadAdmin } from "./load-application";
import type { Settings } from "./settings";
import { withDatabase, withMigratedClient } from "./with-database";

/** Works as the user with this email, or as the first administrator. */
export async function withUser(
  settings: Settings,
  email: string | undefined,
  work: (context: Context) => Promise<void>,
  loaded?: Admin,
): Promise<void> {
  const admin = loaded ?? (await loadAdmin());
  return withDatabase(settings, (url) =>
    withMigratedClient(
      url,
      async (db) => {
        const user = await findUser(db, email ? { email: email.toLowerCase() } : { role: ADMINISTRATOR });
        if (email && !user) throw new Refusal(`There is no active user ${email}.`);
        // With tenants, the first administrator may belong to only one of them.
        const isSystem = !user || (!email && admin.scopes !== undefined);
        const context = { admin, db, user: isSystem ? systemUser("The staple command") : user };
        const [member, another] = isSystem ? [context.user] : await usersInScopes(context);
        if (!member || another)
          throw new Refusal(`${email} must be a member of exactly one tenant for this command.`);
        await work({ ...context, user: member });
      },
      admin,
    ),
  );
}
