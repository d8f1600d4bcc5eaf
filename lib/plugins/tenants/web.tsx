import { cookies, headers } from "next/headers";
import { msg } from "../../engine/i18n/translatable";
import { Forbidden } from "../../engine/refusal";
import type { User } from "../../engine/user";
import type { Handler, WebPlugin } from "../../next/plugin";
import { sessionRoute } from "../../next/routes/session-routes";
import { isSecure, refuseOtherSites } from "../../web/request";
import { HEADER } from "./scopes";
import { Switcher } from "./switcher";

const COOKIE = "staple.tenant";
const A_YEAR = 365 * 24 * 60 * 60;
const LONGEST_BODY = 1000;

/** The choices of the user whom `chooseScope` gave for a request. */
const choices = new WeakMap<User, User[]>();

/** All tenants at once are named by an empty text. */
function findIn(users: User[], name: string | undefined): User | undefined {
  return users.find(({ scope }) => (scope ?? "") === name);
}

function requireIn(users: User[], name: string): User {
  const found = findIn(users, name);
  if (found) return found;
  throw new Forbidden(msg("You are not a member of that organization."));
}

/** A cookie outlives a membership, so one that no longer fits is passed over. A program's header is not. */
async function chooseScope(users: User[]): Promise<User> {
  const [first] = users;
  if (!first)
    throw new Forbidden(msg("You are not a member of any organization yet. Ask for an invitation."));
  const named = (await headers()).get(HEADER);
  const user =
    named === null ? (findIn(users, (await cookies()).get(COOKIE)?.value) ?? first) : requireIn(users, named);
  choices.set(user, users);
  return user;
}

const switchTenant: Handler = (mount, request, params) =>
  sessionRoute(async ({ admin, user }) => {
    await refuseOtherSites();
    const isShort = Number(request.headers.get("content-length") ?? Infinity) <= LONGEST_BODY;
    const name = new URLSearchParams(isShort ? await request.text() : "").get("tenant");
    const { scope } = requireIn(name === null ? [] : (choices.get(user) ?? []), name ?? "");
    const options = { httpOnly: true, sameSite: "lax", secure: await isSecure(), maxAge: A_YEAR } as const;
    (await cookies()).set(COOKIE, scope ?? "", options);
    return new Response(null, { status: 303, headers: { Location: admin.urls.home } });
  })(mount, request, params);

export const web: WebPlugin = {
  chooseScope,
  parts: { sidebar: (context) => <Switcher context={context} users={choices.get(context.user) ?? []} /> },
  routes: { tenant: { POST: switchTenant } },
};
