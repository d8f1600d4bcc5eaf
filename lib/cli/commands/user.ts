import { saveUser } from "../../auth/users";
import { readPassword } from "../read-password";
import type { Settings } from "../settings";
import { withDatabase, withMigratedClient } from "../with-database";

export async function user(settings: Settings, email: string, { name }: { name?: string }): Promise<void> {
  const password = await readPassword();
  await withDatabase(settings, (url) =>
    withMigratedClient(url, async (db) => {
      const outcome = await saveUser(db, { email, password, name });
      console.log(outcome === "created" ? `Created the user ${email}.` : `Reset the password of ${email}.`);
    }),
  );
}
