import { saveUser } from "../../auth/users";
import { Refusal } from "../../engine/refusal";
import { loadAdmin } from "../load-application";
import { readPassword } from "../read-password";
import type { Settings } from "../settings";
import { withDatabase, withMigratedClient } from "../with-database";

export async function user(
  settings: Settings,
  email: string,
  { name, role }: { name?: string; role?: string },
): Promise<void> {
  const admin = await loadAdmin();
  if (role !== undefined && !Object.hasOwn(admin.roles, role)) {
    throw new Refusal(`There is no role "${role}". There are: ${Object.keys(admin.roles).join(", ")}.`);
  }
  const password = await readPassword();
  await withDatabase(settings, (url) =>
    withMigratedClient(url, async (db) => {
      const outcome = await saveUser(db, { email, password, name, role });
      console.log(outcome === "created" ? `Created the user ${email}.` : `Reset the password of ${email}.`);
    }),
  );
}
