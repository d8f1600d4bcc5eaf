import { beforeEach, expect, test, vi } from "vitest";
import { codeOf } from "../../../test/support/authenticator";
import { openHelpDesk } from "../../../test/support/help-desk";
import { viewHistory } from "../../engine/history/view-history";
import { erase } from "../../engine/trash/erase";
import { restore } from "../../engine/trash/restore";
import { deleteRecord } from "../../engine/writes/delete-record";
import { createToken, userOfToken } from "../api/tokens";
import { findChallenge, startChallenge } from "./challenges";
import { newAppSecret } from "./codes";
import { reauthenticate } from "./own-password";
import { hasApp, consumeCode } from "./second-factor";
import { endOwnSessions, forgetExpired, startSession, userOfSession } from "./sessions";
import {
  renewRecoveryCodes,
  requireTwoFactors,
  resetTwoFactors,
  setUpApp,
  turnOffTwoFactors,
} from "./two-factor";

const app = await openHelpDesk();
const { db } = app;
beforeEach(async () => {
  vi.stubEnv("AUTH_SECRET", "a secret of the tests");
  await db.stapleTwoFactorRole.deleteMany();
});

async function colleague(name = "Kim Sample") {
  const { id, context } = await app.addUser(name, "agent");
  const sessionId = await startSession(db, id);
  return { id, sessionId, context: { ...context, user: { ...context.user, sessionId } } };
}

async function withApp() {
  const [user, secret] = [await colleague(), newAppSecret()];
  const challenge = await findChallenge(
    db,
    "set up app",
    await startChallenge(db, "set up app", user.id, secret),
  );
  const firstCode = codeOf(secret);
  const shown = await findChallenge(
    db,
    "show recovery codes",
    await setUpApp(user.context, challenge!, firstCode),
  );
  return { ...user, secret, firstCode, recoveryCodes: shown!.secret!.split(" ") };
}

test("a code works once, even if it is sent twice at once", async () => {
  const { id, secret, firstCode, recoveryCodes } = await withApp();
  expect(await consumeCode(db, id, firstCode)).toBeNull();
  for (const [code, kind] of [
    [codeOf(secret, 1), "code"],
    [recoveryCodes[0]!, "recovery code"],
  ] as const)
    expect(
      (await Promise.all([consumeCode(db, id, code), consumeCode(db, id, code)])).filter(Boolean),
    ).toEqual([kind]);
});

test("guesses are limited, by the quarter of an hour and by the day, and leave the recovery codes usable", async () => {
  const { id, secret, recoveryCodes } = await withApp();
  for (let round = 0; round < 4; round++) {
    const guesses = await Promise.allSettled(Array.from({ length: 8 }, () => consumeCode(db, id, "wrong")));
    expect(guesses.filter(({ status }) => status === "fulfilled")).toHaveLength(5);
    await expect(consumeCode(db, id, codeOf(secret, 1))).rejects.toThrow("15 minutes");
    await db.$executeRaw`UPDATE staple."StapleThrottle" SET "expiresAt" = "expiresAt" - interval '16 minutes'`;
  }
  await expect(consumeCode(db, id, codeOf(secret, 1))).rejects.toThrow("today");
  expect(await consumeCode(db, id, recoveryCodes[0]!)).toBe("recovery code");
});

test("no table holds a secret or a recovery code", async () => {
  const { secret, recoveryCodes } = await withApp();
  const tables = [db.stapleAuthenticator, db.stapleChallenge, db.stapleEdit, db.stapleMail];
  const stored = JSON.stringify(await Promise.all(tables.map((table: any) => table.findMany())));
  expect([secret, ...recoveryCodes].filter((text) => stored.includes(text.slice(0, 9)))).toEqual([]);
});

test("under another AUTH_SECRET the app's codes are refused, and a recovery code works", async () => {
  const { id, secret, recoveryCodes } = await withApp();
  vi.stubEnv("AUTH_SECRET", "another secret of the tests");
  await expect(consumeCode(db, id, codeOf(secret, 1))).rejects.toThrow("AUTH_SECRET has changed");
  expect(await consumeCode(db, id, recoveryCodes[3]!)).toBe("recovery code");
});

test("a wrong code sets nothing up, and another user cannot use the challenge", async () => {
  const [kim, lee, secret] = [await colleague(), await colleague("Lee Sample"), newAppSecret()];
  const token = await startChallenge(db, "set up app", kim.id, secret);
  const challenge = (await findChallenge(db, "set up app", token))!;
  await expect(setUpApp(kim.context, challenge, "wrong")).rejects.toThrow("wrong");
  await expect(setUpApp(lee.context, challenge, codeOf(secret))).rejects.toThrow("Start again");
  expect([await db.stapleAuthenticator.count(), await findChallenge(db, "second factor", token)]).toEqual([
    0,
    null,
  ]);
  const other = await startSession(db, kim.id);
  await setUpApp(kim.context, challenge, codeOf(secret));
  expect([await userOfSession(db, other), await userOfSession(db, kim.sessionId)]).toMatchObject([
    null,
    { id: kim.id },
  ]);
});

test("new recovery codes replace the old", async () => {
  const { id, context, recoveryCodes } = await withApp();
  const [fresh] = (await findChallenge(
    db,
    "show recovery codes",
    await renewRecoveryCodes(context),
  ))!.secret!.split(" ");
  expect([await consumeCode(db, id, recoveryCodes[0]!), await consumeCode(db, id, fresh!)]).toEqual([
    null,
    "recovery code",
  ]);
});

test("a session with one factor ends when its role needs two, or its user gets such a role", async () => {
  const [strong, weak, moved] = [
    await withApp(),
    await colleague("Lee Sample"),
    await app.addUser("Max Sample", "viewer"),
  ];
  const session = await startSession(db, moved.id);
  expect(() => requireTwoFactors(weak.context, "agent", true)).toThrow("Only an administrator");
  await requireTwoFactors(app.context, "agent", true);
  await db.stapleUser.update({ where: { id: moved.id }, data: { role: "agent" } });
  const users = await Promise.all(
    [strong.sessionId, weak.sessionId, session].map((id) => userOfSession(db, id)),
  );
  expect(users).toMatchObject([{ id: strong.id }, null, null]);
  await expect(turnOffTwoFactors(strong.context)).rejects.toThrow("needs two factors");
});

test("an administrator resets them for another user, who is told, and the history shows it", async () => {
  const { id, context, sessionId } = await withApp();
  expect(() => resetTwoFactors(context, context.user)).toThrow("Only an administrator");
  expect(() => resetTwoFactors(app.context, app.context.user)).toThrow("account page");
  await resetTwoFactors(app.context, context.user);
  expect([await hasApp(db, id), await userOfSession(db, sessionId)]).toEqual([false, null]);
  expect((await app.queued()).map(({ to, text }) => `${to} ${text.slice(0, 35)}`)).toEqual([
    expect.stringContaining("kim.sample@example.com An authenticator app was set up."),
    "kim.sample@example.com Two-factor authentication was reset",
  ]);
  const { changes } = await viewHistory(app.context, app.resource("users"), String(id));
  expect(changes).toMatchObject([
    { user: "Tester", mayRevert: false, edits: [{ what: expect.stringContaining("was reset") }] },
    { user: "Kim Sample" },
  ]);
});

test("a user comes back from the trash with their second factor, and erasing leaves no event of theirs", async () => {
  const { id, secret } = await withApp();
  const remove = () => deleteRecord(app.context, app.resource("users"), String(id));
  await restore(app.context, await remove().then(({ change }) => ({ change })));
  expect(await consumeCode(db, id, codeOf(secret, 1))).toBe("code");
  await erase(app.context, { change: (await remove()).change });
  expect(JSON.stringify([await db.stapleEdit.findMany(), await db.stapleMail.findMany()])).not.toMatch(
    /kim/i,
  );
});

test("a user ends their own sessions, and no one else's", async () => {
  const [kim, lee] = [await colleague(), await colleague("Lee Sample")];
  const [second, third] = [await startSession(db, kim.id), await startSession(db, kim.id)];
  const live = async () =>
    (await Promise.all([kim.sessionId, second, third, lee.sessionId].map((id) => userOfSession(db, id)))).map(
      Boolean,
    );
  for (const id of [lee.sessionId, "nonsense", "", second]) await endOwnSessions(kim.context, id);
  expect(await live()).toEqual([true, false, true, true]);
  await endOwnSessions(kim.context);
  expect(await live()).toEqual([true, false, false, true]);
});

test("without a password, a change needs a sign-in of the last ten minutes", async () => {
  const { context, sessionId } = await colleague();
  await reauthenticate(db, context.user, "");
  await db.stapleSession.update({
    where: { id: sessionId },
    data: { createdAt: new Date(Date.now() - 11 * 60_000) },
  });
  await expect(reauthenticate(db, context.user, "")).rejects.toThrow("sign out and in again");
});

test("a token expires, and the engine refuses the writes of a read-only one", async () => {
  const [plain, limited] = [
    await createToken(app.context, "Plain"),
    await createToken(app.context, "Report", { kind: "read", days: 7 }),
  ];
  const { id } = await db.customer.create({ data: { name: "Ada" } });
  const user = (await userOfToken(db, limited))!;
  await expect(
    (async () => deleteRecord({ ...app.context, user }, app.resource("customers"), String(id)))(),
  ).rejects.toThrow("does not let you");
  await db.$executeRaw`UPDATE staple."StapleToken" SET "expiresAt" = "expiresAt" - interval '7 days 1 minute'`;
  expect([await userOfToken(db, limited), await userOfToken(db, plain)]).toEqual([
    null,
    { ...app.context.user, token: "Plain" },
  ]);
});

test("sign-ins leave the log after a year, and changes stay", async () => {
  const entry = {
    change: crypto.randomUUID(),
    userName: "",
    model: "StapleSession",
    key: "",
    title: "",
    values: {},
    at: new Date("2020-01-01"),
  };
  await db.stapleEdit.createMany({
    data: (["SIGNED_IN", "SIGN_IN_FAILED", "SECURITY"] as const).map((action) => ({ ...entry, action })),
  });
  await forgetExpired(db);
  expect(await db.stapleEdit.findMany()).toMatchObject([{ action: "SECURITY" }]);
});

test("a session has one factor again once its user has turned the app off", async () => {
  const { context, sessionId } = await withApp();
  await turnOffTwoFactors(context);
  await requireTwoFactors(app.context, "agent", true);
  expect(await userOfSession(db, sessionId)).toBeNull();
});

test("a reset does not end the hour in which the command's password works", async () => {
  const { id, context } = await withApp();
  const token = await startChallenge(db, "password allowed", id);
  await resetTwoFactors(app.context, context.user);
  expect(await findChallenge(db, "password allowed", token)).not.toBeNull();
});
