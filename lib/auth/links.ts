// One-time links, with which an invited user chooses a password or another replaces a forgotten one.
import { hash, randomBytes } from "node:crypto";
import { type Admin, type Context, Refusal } from "../engine";
import { ADMINISTRATOR, authorizeAdministrator } from "../engine/access/rules";
import { daysFromNow } from "../engine/days";
import { draftOf } from "../engine/drafts/draft";
import { msg } from "../engine/i18n/translatable";
import { modelOf } from "../engine/model/lookup";
import { transaction } from "../engine/model/table";
import type { Transaction } from "../engine/model/types";
import { findRecord } from "../engine/records/find-records";
import { writerFor } from "../engine/writes/writer";
import { hashPassword } from "./passwords";
import { tables } from "./tables";
import { forgiveAccount } from "./throttle";

export const LINK_DAYS = 3;

/** Returns its path, which is not stored and cannot be shown again. Any earlier link stops working. */
export async function createLink(context: Context, key: string): Promise<string> {
  authorizeAdministrator(context);
  const { id, active } = await findRecord(context, modelOf(context.admin.schema, "StapleUser"), key);
  if (!active) throw new Refusal(msg("This user is not active, so a link would not let them in."));
  const token = randomBytes(24).toString("base64url");
  const [userId, link] = [
    Number(id),
    { tokenHash: hash("sha256", token), expiresAt: daysFromNow(LINK_DAYS) },
  ];
  await tables(context.db).stapleLink.upsert({
    where: { userId },
    create: { userId, ...link },
    update: link,
  });
  return `${context.admin.urls.root}/join?token=${token}`;
}

function whereValid(token: string): { tokenHash: string; expiresAt: { gt: Date } } {
  return { tokenHash: hash("sha256", token), expiresAt: { gt: new Date() } };
}

export async function userOfLink(
  db: Transaction,
  token: string,
): Promise<{ id: number; email: string; name: string } | null> {
  const link = await tables(db).stapleLink.findFirst({
    where: { ...whereValid(token), user: { active: true } },
    include: { user: { include: { profile: true } } },
  });
  return (
    link && { id: link.user.id, email: link.user.email, name: link.user.profile?.name ?? link.user.email }
  );
}

/** Sets the password and ends the user's sessions. Returns their email, or null if the link does not work. */
export async function redeemLink(
  admin: Admin,
  client: Transaction,
  token: string,
  password: string,
): Promise<string | null> {
  const account = await userOfLink(client, token);
  if (!account) return null;
  const passwordHash = await hashPassword(password);
  const isFirstUse = await transaction(client, async (db) => {
    if ((await tables(db).stapleLink.deleteMany({ where: whereValid(token) })).count === 0) return false;
    // The link is the authority. The history names the user.
    const user = { ...account, role: ADMINISTRATOR, timeZone: "UTC", dateOrder: "DMY" } as const;
    await writerFor({ admin, db, user }, draftOf(null, null)).update(
      "StapleUser",
      { id: account.id },
      { passwordHash },
    );
    await tables(db).stapleSession.deleteMany({ where: { userId: account.id } });
    return true;
  });
  if (isFirstUse) await forgiveAccount(client, account.email);
  return isFirstUse ? account.email : null;
}
