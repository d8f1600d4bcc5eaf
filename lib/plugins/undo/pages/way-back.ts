import { readable } from "../../../engine/access/readable";
import type { Context } from "../../../engine/context";
import { decodeKey } from "../../../engine/model/keys";
import { RETURN_URL, safeReturnUrl } from "../../../engine/return-url";
import { isWithin } from "../../../engine/urls";

/** Where the user was. If that is the page of a record that is now in the trash, its list. */
export async function wayBack(context: Context, returnUrl: string | null): Promise<string> {
  if (!returnUrl) return context.admin.urls.home;
  const resource = [...context.admin.resources.values()].find(({ path }) => isWithin(returnUrl, path));
  if (!resource) return returnUrl;
  const { pathname, searchParams } = new URL(returnUrl, "http://staple.invalid");
  const [, segment = ""] = pathname.slice(resource.path.length).split("/");
  const where = /^(new|import|export|bulk|_.*)$/.test(segment) ? null : decodeKey(resource.model, segment);
  if (!where || (await readable(context, resource.model).count({ where })) > 0) return returnUrl;
  return safeReturnUrl(searchParams.get(RETURN_URL)) ?? resource.path;
}
