import { ADMINISTRATOR } from "../../engine/access/rules";
import type { Context } from "../../engine/context";
import type { ModelDraft } from "../../engine/drafts/draft";
import { RefusedWrite } from "../../engine/drafts/refused-write";
import { msg } from "../../engine/i18n/translatable";
import { USER_MODEL } from "../../engine/model/own-names";
import { lockName, table } from "../../engine/model/table";
import { arePasswordsOn, readProviderSettings } from "./settings";

const storedUsers = (drafts: ModelDraft[]): ModelDraft[] =>
  drafts.filter(({ model, stored }) => model.name === USER_MODEL && stored);

/** Signs out the users that a write has deactivated, and ends the links of those whose email it has changed. */
export async function revokeCredentials({ db }: Context, drafts: ModelDraft[]): Promise<void> {
  const users = storedUsers(drafts);
  const inactive = users.filter(({ values }) => !values.active).map(({ values }) => values.id);
  if (inactive.length > 0) {
    for (const model of ["StapleSession", "StapleLink", "StapleToken", "StapleChallenge"])
      await table(db, model).deleteMany({ where: { userId: { in: inactive } } });
  }
  // A sign-in link stops working when the email address that it was sent to changes.
  const moved = users
    .filter(({ stored, values }) => stored?.email !== values.email)
    .map(({ values }) => values.id);
  if (moved.length > 0) await table(db, "StapleLink").deleteMany({ where: { userId: { in: moved } } });
}

/** Throws if, after this write, no administrator could sign in. */
export async function requireAnAdministrator({ db }: Context, drafts: ModelDraft[]): Promise<void> {
  const lost = storedUsers(drafts).find(
    ({ stored, values, removed }) =>
      stored?.role === ADMINISTRATOR && (removed || values.role !== ADMINISTRATOR || !values.active),
  );
  if (!lost) return;
  // Two administrators could otherwise demote each other at once.
  await lockName(db, "staple administrators");
  const issuer = readProviderSettings()?.issuer.replace(/\/$/, "");
  const waysIn = [
    ...(arePasswordsOn() ? [{ passwordHash: { not: null } }] : []),
    ...(issuer ? [{ stapleIdentities: { some: { issuer: { in: [issuer, `${issuer}/`] } } } }] : []),
  ];
  const where = { role: ADMINISTRATOR, active: true, OR: waysIn };
  if ((await table(db, USER_MODEL).count({ where })) > 0) return;
  throw new RefusedWrite(
    msg("This is the last administrator who can sign in. Make someone else one first."),
    lost,
    ["role", "active"],
  );
}
