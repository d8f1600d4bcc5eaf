import { expect, test, vi } from "vitest";
import { openHelpDesk } from "../../test/support/help-desk";
import { checkProviderRoles, readProviderSettings } from "../engine/sign-in-settings";
import { roleOf, unlinkIdentities, userIdOfClaims } from "./identities";

const app = await openHelpDesk();
const { db } = app;
const KIM = {
  iss: "https://id.example.com",
  sub: "1",
  email: "Kim.Sample@example.com",
  email_verified: true,
};
const signIn = (claims: object = {}, rules = {}) => userIdOfClaims(app.context, { ...KIM, ...claims }, rules);
const roleClaim = {
  name: "groups",
  roles: [
    ["it", "admin"],
    ["support", "agent"],
  ] as [string, string][],
};

test("a verified email links an identity, which then holds whatever the email becomes", async () => {
  const [{ id }] = [await app.addUser("Kim Sample", "agent"), await app.addUser("Lee Sample", "admin")];
  expect(await Promise.all([signIn(), signIn()])).toEqual([id, id]);
  expect(await signIn({ email: "lee.sample@example.com" })).toBe(id);
  expect(await app.queued()).toMatchObject([
    { to: "kim.sample@example.com", text: expect.stringContaining("was linked") },
  ]);
});

test.for([
  { email_verified: false },
  { email_verified: "false" },
  { email_verified: undefined },
  { email: undefined },
  { email: "\u212Aim.sample@example.com" },
  { email: "kim.sam\u200bple@example.com" },
])("%j links and adds no one", async (claims) => {
  await app.addUser("Kim Sample", "agent");
  await expect(signIn(claims, { defaultRole: "viewer" })).rejects.toThrow("not verified");
  expect([await db.stapleIdentity.count(), await db.stapleUser.count()]).toEqual([0, 2]);
});

test("the same subject at another issuer, or another subject with the same email, is someone else", async () => {
  const { id } = await app.addUser("Kim Sample", "agent");
  await signIn();
  await expect(signIn({ iss: "https://other.example.com", email: "new@example.com" })).rejects.toThrow(
    "no active account",
  );
  await expect(signIn({ sub: "2" })).rejects.toThrow("linked to someone else");
  await unlinkIdentities(app.context, String(id));
  expect(await signIn({ sub: "2" })).toBe(id);
});

test("an unknown person is refused, unless a setting gives them a role", async () => {
  await expect(signIn()).rejects.toThrow("no active account");
  const id = await signIn({ name: "Kim\0Sample" }, { defaultRole: "viewer" });
  expect(await db.stapleUser.findUnique({ where: { id }, include: { profile: true } })).toMatchObject({
    email: "kim.sample@example.com",
    role: "viewer",
    profile: { name: "Kim Sample" },
  });
  expect(await app.queued()).toEqual([]);
});

test("a user who is not active is refused, and not linked", async () => {
  const { id } = await app.addUser("Kim Sample", "agent");
  await db.stapleUser.update({ where: { id }, data: { active: false } });
  await expect(signIn({}, { defaultRole: "viewer" })).rejects.toThrow("no active account");
  expect(await db.stapleIdentity.count()).toBe(0);
});

test("a claim sets the role at each sign-in, and without one the user is refused", async () => {
  const roleAfter = async (groups: unknown, rules = {}) =>
    (
      await db.stapleUser.findUniqueOrThrow({
        where: { id: await signIn({ groups }, { roleClaim, ...rules }) },
      })
    ).role;
  expect([
    await roleAfter(["support", "it"]),
    await roleAfter("support"),
    await roleAfter([], { defaultRole: "viewer" }),
  ]).toEqual(["admin", "agent", "viewer"]);
  await expect(roleAfter(["sales", "it-support"])).rejects.toThrow("no role here");
  expect(await db.stapleEdit.count({ where: { action: "CHANGED", userName: "Single sign-on" } })).toBe(2);
});

test.for([
  ["realm_access.roles", { realm_access: { roles: ["support"] } }],
  ["https://example.com/roles", { "https://example.com/roles": ["support"] }],
] as const)("the claim %s is found", ([name, claims]) => {
  expect([
    roleOf(claims, { roleClaim: { ...roleClaim, name } }),
    roleOf({}, { roleClaim: { ...roleClaim, name } }),
  ]).toEqual(["agent", undefined]);
});

const SET = { AUTH_OIDC_ISSUER: KIM.iss, AUTH_OIDC_ID: "id", AUTH_OIDC_SECRET: "secret" };

test("a value of the claim may hold an equals sign", () => {
  const settings = {
    ...SET,
    AUTH_OIDC_ROLE_CLAIM: "groups",
    AUTH_OIDC_ROLES: "cn=it = admin, Help Desk=agent",
  };
  expect(readProviderSettings(settings)?.roleClaim?.roles).toEqual([
    ["cn=it", "admin"],
    ["Help Desk", "agent"],
  ]);
});

test.for([
  [{ AUTH_PASSWORDS: "false" }, "needs single sign-on"],
  [{ AUTH_OIDC_ID: "id" }, "Set all of"],
  [{ ...SET, AUTH_OIDC_ISSUER: "http://id.example.com" }, "https://"],
  [{ ...SET, AUTH_OIDC_ROLES: "it=admin" }, "Set both"],
  [{ ...SET, AUTH_OIDC_ROLE_CLAIM: "groups", AUTH_OIDC_ROLES: "admin" }, "must look like"],
  [{ ...SET, AUTH_OIDC_DEFAULT_ROLE: "constructor" }, 'the role "constructor"'],
] as const)("the settings %j are refused", ([settings, reason]) => {
  expect(() => checkProviderRoles(app.context.admin.roles, settings)).toThrow(reason);
});

test("with passwords off, the last administrator who has single sign-on stays one", async () => {
  for (const [name, value] of Object.entries({ ...SET, AUTH_PASSWORDS: "false" })) vi.stubEnv(name, value);
  await signIn({ groups: "it" }, { roleClaim });
  await expect(signIn({ groups: "support" }, { roleClaim })).rejects.toThrow("last administrator");
});
