// Personal tokens for the JSON API. Only a hash is stored, and the role is the user's at the time of each request.
import { hash, randomBytes } from "node:crypto";
import { type Context, Refusal, type User } from "../engine";
import { msg } from "../engine/i18n/translatable";
import type { Transaction } from "../engine/model/types";
import { tables } from "./tables";

const LONGEST_NAME = 60;

export async function createToken({ db, user }: Context, givenName: string): Promise<string> {
  const name = givenName.replace(/\p{Cc}/gu, " ").trim();
  if (name === "" || name.length > LONGEST_NAME)
    throw new Refusal(
      msg("Give the token a name of 1 to {limit, number} characters.", { limit: LONGEST_NAME }),
    );
  const token = `staple_${randomBytes(24).toString("hex")}`;
  await tables(db).stapleToken.create({ data: { userId: user.id, name, tokenHash: hash("sha256", token) } });
  return token;
}

export function findTokens({ db, user }: Context): Promise<{ id: number; name: string; createdAt: Date }[]> {
  return tables(db).stapleToken.findMany({
    where: { userId: user.id },
    select: { id: true, name: true, createdAt: true },
    orderBy: { id: "desc" },
  });
}

export async function revokeToken({ db, user }: Context, id: number): Promise<void> {
  await tables(db).stapleToken.deleteMany({ where: { id, userId: user.id } });
}

export function userOfToken(db: Transaction, token: string): Promise<User | null> {
  return findUser(db, { tokens: { some: { tokenHash: hash("sha256", token) } } });
}

/** The first active user who matches. */
export async function findUser(db: Transaction, where: object): Promise<User | null> {
  const account = await tables(db).stapleUser.findFirst({
    where: { ...where, active: true },
    include: { profile: true },
    orderBy: { id: "asc" },
  });
  if (!account?.profile) return null;
  const { name, timeZone, dateOrder } = account.profile;
  return { id: account.id, email: account.email, role: account.role, name, timeZone, dateOrder };
}
