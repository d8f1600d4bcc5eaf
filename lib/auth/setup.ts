import { createHash, createHmac, timingSafeEqual } from "node:crypto";
import type { PrismaClient } from "../generated/prisma/client";
import { type Account, hasUsers, newUser } from "./users";

/** Derived from the secret, so every instance accepts it. It works only while there is no user. */
function setupToken(secret: string): string {
  return createHmac("sha256", secret).update("setup link").digest("hex").slice(0, 40);
}

export function setupPath(secret: string): string {
  return `/setup?token=${setupToken(secret)}`;
}

export function isSetupToken(secret: string, token: string): boolean {
  const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
  return timingSafeEqual(digest(token), digest(setupToken(secret)));
}

/** False if there already is a user. Of two calls at once, one wins. */
export async function createFirstUser(db: PrismaClient, account: Account): Promise<boolean> {
  if (await hasUsers(db)) return false;
  const data = await newUser(account);
  return db.$transaction(async (transaction) => {
    await transaction.$executeRaw`LOCK TABLE "staple"."StapleUser" IN SHARE ROW EXCLUSIVE MODE`;
    if (await hasUsers(transaction)) return false;
    await transaction.stapleUser.create({ data });
    return true;
  });
}
