// The history, saved views and uploads refer to a row of StapleUser. So each user whom the host application
// signs in gets one, without a password. The host stays the authority on who they are and what their role is.
import { hash } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import type { Admin } from "../engine/admin";
import { databaseErrorOf } from "../engine/drafts/refused-write";
import { msg } from "../engine/i18n/translatable";
import { named } from "../engine/model/lookup";
import type { Transaction } from "../engine/model/types";
import { Forbidden } from "../engine/refusal";
import type { User, UserAttributes } from "../engine/user";
import { shorten } from "../engine/wording";
import { tables, type UserRow } from "./tables";
import { type TokenKind, withToken } from "./with-token";

export interface HostUser {
  /** Any text that never changes for this user. */
  id: string;
  name: string;
  /** "admin", or one of the roles given to `createAdmin`. Any other is refused. */
  role: string;
  email?: string | null;
  /** What your rules and hooks need to know of the user, as JSON. They get it as `user.attributes`. */
  attributes?: UserAttributes;
  /** Set if a token of yours acts for the user. The history shows its name. */
  token?: { name: string; rights: TokenKind };
}

export async function userOfHost({ roles }: Admin, db: Transaction, given: HostUser): Promise<User> {
  if (typeof given.id !== "string" || given.id === "")
    throw new Error("currentUser must return null, or a user whose id is a string that is not empty.");
  if (!named(roles, given.role)) throw new Forbidden(msg("Your role has no access to these pages."));
  const { id: hostId, role } = given;
  const email = given.email?.trim().toLowerCase() ?? "";
  const name = shorten((given.name || email || hostId).replace(/\p{Cc}/gu, " "), 200);

  const users = tables(db).stapleUser;
  const query = { where: { hostId }, include: { profile: true } };
  let row = (await users.findUnique(query)) ?? (await addUser(db, hostId, { email, name, role }));
  // A job gets them as JSON, so a request does too.
  const attributes = JSON.parse(JSON.stringify(given.attributes ?? {})) as UserAttributes;
  const isSame = row.role === role && isDeepStrictEqual(row.hostAttributes ?? {}, attributes);
  if (!isSame || row.profile?.name !== name) {
    const profile = { upsert: { create: { name }, update: { name } } };
    row = await users.update({ ...query, data: { role, profile, hostAttributes: attributes } });
  }
  const { timeZone = "UTC", dateOrder = "DMY", locale } = row.profile ?? {};
  const user = {
    id: row.id,
    hostId,
    attributes,
    email,
    name,
    role,
    timeZone,
    dateOrder,
    language: locale ?? undefined,
  };
  return given.token ? withToken(user, given.token.name, given.token.rights) : user;
}

/** If another row has this email, the new user gets a placeholder email. They must not take over that row. */
async function addUser(
  db: Transaction,
  hostId: string,
  { email, name, role }: Pick<User, "email" | "name" | "role">,
): Promise<UserRow> {
  const users = tables(db).stapleUser;
  const placeholderEmail = `${hash("sha256", hostId).slice(0, 32)}@host.invalid`;
  const include = { profile: true };
  try {
    const data = {
      hostId,
      role,
      email: email && email.length <= 254 ? email : placeholderEmail,
      profile: { create: { name } },
    };
    return await users.create({ data, include });
  } catch (error) {
    if (databaseErrorOf(error).originalCode !== "23505") throw error;
    // Two first requests can arrive at once.
    const added = await users.findUnique({ where: { hostId }, include });
    if (added) return added;
    if (!email) throw error;
    return addUser(db, hostId, { email: "", name, role });
  }
}
