// The cookie names a row here, so a session ends on every instance when its row is deleted.
import { randomUUID } from "node:crypto";
import type { Transaction } from "../engine/model/types";
import type { User } from "../engine/user";
import { tables } from "./tables";

export const SESSION_SECONDS = 14 * 24 * 60 * 60;

export async function startSession(db: Transaction, userId: number): Promise<string> {
  const id = randomUUID();
  await tables(db).stapleSession.create({
    data: { id, userId, expiresAt: new Date(Date.now() + SESSION_SECONDS * 1000) },
  });
  return id;
}

export async function endSession(db: Transaction, id: string): Promise<void> {
  await tables(db).stapleSession.deleteMany({ where: { id } });
}

/** Every request pays for this, so it is one query where Prisma would make three. */
export async function userOfSession(db: Transaction, id: string): Promise<User | null> {
  const [user] = await tables(db).$queryRaw<User[]>`
    -- prepared as session
    SELECT account.id, account.email, account.role, session.id::text AS "sessionId", profile.name, profile."timeZone", profile."dateOrder"::text,
      profile.locale AS language
    FROM "staple"."StapleSession" session
    JOIN "staple"."StapleUser" account ON account.id = session."userId"
    JOIN "staple"."StapleProfile" profile ON profile."userId" = account.id
    WHERE session.id = ${id}::uuid AND session."expiresAt" > now() AND account.active`;
  return user ?? null;
}

export async function forgetExpired(db: Transaction): Promise<void> {
  const expired = { where: { expiresAt: { lt: new Date() } } };
  await tables(db).stapleSession.deleteMany(expired);
  await tables(db).stapleLink.deleteMany(expired);
  await tables(db).stapleThrottle.deleteMany(expired);
}
