// Personal tokens for the JSON API. Only a hash is stored, and the role is the user's at the time of each request.
import { hash, randomBytes } from "node:crypto";
import { findUser } from "../../auth/find-user";
import { tables, type TokenRow } from "../../auth/tables";
import { type TokenKind, withToken } from "../../auth/with-token";
import { type Context, Refusal, type User } from "../../engine/core";
import { daysFromNow } from "../../engine/days";
import { msg } from "../../engine/i18n/translatable";
import type { Transaction } from "../../engine/model/types";
import { inTransaction, recordEvent } from "../sign-in/events";
import { readGivenName } from "../sign-in/given-name";

export const TOKEN_DAYS = [7, 30, 90, 365];

export function kindOfToken({ readOnly, mayPropose }: TokenRow): TokenKind {
  return readOnly ? (mayPropose ? "propose" : "read") : "write";
}

export async function createToken(
  outer: Context,
  givenName: string,
  { kind = "write", days }: { kind?: TokenKind; days?: number } = {},
): Promise<string> {
  const name = readGivenName(givenName);
  if (days !== undefined && !TOKEN_DAYS.includes(days)) throw new Refusal(msg("There is no such action."));
  const token = `staple_${randomBytes(24).toString("hex")}`;
  const data = {
    userId: outer.user.id,
    name,
    tokenHash: hash("sha256", token),
    readOnly: kind !== "write",
    mayPropose: kind === "propose",
    expiresAt: days && daysFromNow(days),
  };
  await inTransaction(outer, async (context) => {
    await tables(context.db).stapleToken.create({ data });
    await recordEvent(context, "token made", context.user, { name });
  });
  return token;
}

export function findTokens({ db, user }: Context): Promise<TokenRow[]> {
  return tables(db).stapleToken.findMany({
    where: { userId: user.id },
    omit: { tokenHash: true },
    orderBy: { id: "desc" },
  });
}

export function revokeToken(outer: Context, id: number): Promise<void> {
  return inTransaction(outer, async (context) => {
    const tokens = tables(context.db).stapleToken;
    const where = { id, userId: context.user.id };
    const token = await tokens.findFirst({ where });
    if ((await tokens.deleteMany({ where })).count > 0)
      await recordEvent(context, "token revoked", context.user, { name: token?.name });
  });
}

export async function userOfToken(db: Transaction, token: string): Promise<User | null> {
  const found = await tables(db).stapleToken.findUnique({ where: { tokenHash: hash("sha256", token) } });
  if (!found || (found.expiresAt && found.expiresAt <= new Date())) return null;
  const user = await findUser(db, { id: found.userId });
  return user && withToken(user, found.name, kindOfToken(found));
}
