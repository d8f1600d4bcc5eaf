// Which user someone is, once an OpenID Connect provider has said who they are.
import { tables, type UserRow } from "../../auth/tables";
import { wasDeleted } from "../../engine/access/deleted-users";
import { systemUser } from "../../engine/access/rules";
import type { Context } from "../../engine/context";
import { SINGLE_SIGN_ON } from "../../engine/history/edits";
import { msg } from "../../engine/i18n/translatable";
import { lockName } from "../../engine/model/table";
import type { Transaction } from "../../engine/model/types";
import { Refusal } from "../../engine/refusal";
import { shorten } from "../../engine/wording";
import { writerFor } from "../../engine/writes/writer";
import { log } from "../../logging/log";
import { revokeLinks } from "../mail/sign-in-links";
import { adoptBrowserLocale, type BrowserLocale } from "./browser-locale";
import {
  type Claims,
  domainOf,
  isOpenToAll,
  roleOf,
  type Rules,
  valuesOfClaim,
  verifiedEmail,
} from "./claims";
import { type Anonymous, inTransaction, recordEvent } from "./events";
import { findManagedUser } from "./links";
import { signOutEverywhere } from "./sessions";

const NO_ACCOUNT = msg("You have no active account here. Ask an administrator.");

/** The id of their user, who is linked or added first if need be. */
export async function userIdOfClaims(
  site: Anonymous,
  claims: Claims,
  rules: Rules,
  browser: BrowserLocale = {},
): Promise<number> {
  if (rules.domains && !rules.domains.includes(domainOf(claims) ?? ""))
    throw new Refusal(msg("That account is not one of this organisation’s. Sign in with your work account."));
  const claimedRole = readClaimedRole(claims, rules);
  return inTransaction({ ...site, user: systemUser(SINGLE_SIGN_ON.key) }, async (context) => {
    const { db } = context;
    const identity = { issuer: claims.iss, subject: claims.sub };
    // A first sign-in may arrive twice at once.
    await lockName(db, `staple identity ${claims.sub}`);
    const known = await tables(db).stapleUser.findFirst({ where: { stapleIdentities: { some: identity } } });
    const user = known ?? (await linkIdentity(context, claims, rules, browser));
    if (!user.active) throw new Refusal(NO_ACCOUNT);
    if (claimedRole && claimedRole !== user.role)
      await writerFor(context).update("StapleUser", { id: user.id }, { role: claimedRole });
    return user.id;
  });
}

/** Undefined if the provider says nothing of roles, so that the user keeps theirs. */
function readClaimedRole(claims: Claims, rules: Rules): string | undefined {
  if (!rules.roleClaim) return undefined;
  const { name } = rules.roleClaim;
  if (!valuesOfClaim(claims, name)) {
    log.warn(
      { claims: Object.keys(claims) },
      `The provider did not send the claim "${name}" that AUTH_OIDC_ROLE_CLAIM names, so the user's role stays as it is.`,
    );
    return undefined;
  }
  const role = roleOf(claims, rules) ?? rules.defaultRole;
  if (!role) throw new Refusal(msg("Your account at the provider gives you no role here."));
  return role;
}

async function linkIdentity(
  context: Context,
  claims: Claims,
  rules: Rules,
  browser: BrowserLocale,
): Promise<UserRow> {
  const { db } = context;
  const email = verifiedEmail(claims);
  if (!email)
    throw new Refusal(
      msg("The provider has not verified your email, so it cannot be matched with an account."),
    );
  const existing = await tables(db).stapleUser.findUnique({ where: { email } });
  const user = existing ?? (await addUser(context, claims, email, rules));
  const data = { issuer: claims.iss, userId: user.id };
  // The provider has given the address to someone new, who must not inherit the account.
  if ((await tables(db).stapleIdentity.count({ where: data })) > 0)
    throw new Refusal(msg("The account with your email is linked to someone else. Ask an administrator."));
  await adoptBrowserLocale(context, user.id, browser);
  await tables(db).stapleIdentity.create({ data: { ...data, subject: claims.sub } });
  // Their invitation would give them a password, which outlasts their account at the provider.
  await revokeLinks(db, user.id);
  await recordEvent({ ...context, isQuiet: !existing }, "identity linked", user, { name: claims.iss });
  return user;
}

function roleForStrangers(claims: Claims, { defaultRole, domains }: Rules): string | undefined {
  if (!defaultRole || domains || !isOpenToAll(claims)) return defaultRole;
  log.warn(
    `Anyone can get an account at ${claims.iss}, so AUTH_OIDC_DEFAULT_ROLE adds no one until AUTH_OIDC_DOMAINS is set.`,
  );
  return undefined;
}

async function addUser(context: Context, claims: Claims, email: string, rules: Rules): Promise<UserRow> {
  const role = roleOf(claims, rules) ?? roleForStrangers(claims, rules);
  if (!role || (await wasDeleted(context.db, email, { issuer: claims.iss, subject: claims.sub })))
    throw new Refusal(NO_ACCOUNT);
  // They need no invitation.
  const write = writerFor({ ...context, isQuiet: true });
  const user = (await write.create("StapleUser", { email, role })) as UserRow;
  const given =
    typeof claims.name === "string" ? claims.name.replace(/[\p{Cc}\p{Surrogate}]/gu, " ").trim() : "";
  await write.create("StapleProfile", { userId: user.id, name: shorten(given || email, 200) });
  return user;
}

export async function findIssuers(db: Transaction, userId: number): Promise<string[]> {
  return (await tables(db).stapleIdentity.findMany({ where: { userId } })).map(({ issuer }) => issuer);
}

/** The user's next single sign-on is matched by email again. */
export function unlinkIdentities(outer: Context, key: string): Promise<void> {
  return inTransaction(outer, async (context) => {
    const user = await findManagedUser(context, key);
    const { count } = await tables(context.db).stapleIdentity.deleteMany({ where: { userId: user.id } });
    if (count === 0) return;
    await signOutEverywhere(context.db, user.id, context.user.sessionId);
    await recordEvent(context, "identity unlinked", user);
  });
}
