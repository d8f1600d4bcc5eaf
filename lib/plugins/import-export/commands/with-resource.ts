import { loadAdmin } from "../../../cli/load-application";
import type { Settings } from "../../../cli/settings";
import { withUser } from "../../../cli/with-user";
import type { Resource } from "../../../engine/admin";
import type { Context } from "../../../engine/context";
import { Refusal } from "../../../engine/refusal";

/** Works on a resource as the user with this email, or as the first administrator. */
export async function withResource(
  settings: Settings,
  name: string,
  email: string | undefined,
  work: (context: Context, resource: Resource) => Promise<void>,
): Promise<void> {
  const admin = await loadAdmin();
  const resource = admin.resources.get(name);
  if (!resource)
    throw new Refusal(
      `There is no resource "${name}". There are: ${[...admin.resources.keys()].join(", ")}.`,
    );
  return withUser(settings, email, (context) => work(context, resource), admin);
}
