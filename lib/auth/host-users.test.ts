import { expect, test } from "vitest";
import { openApplication } from "../../test/support/engine";
import { Forbidden } from "../engine/refusal";
import { checkCredentials } from "../plugins/sign-in/users";
import { userOfHost } from "./host-users";

const { db, context } = await openApplication();
const signIn = (user: object) =>
  userOfHost(context.admin, db, { id: "auth0|1", name: "Ada", role: "clerk", ...user });

test("a host's user keeps one row, which follows their name and role, and has no password", async () => {
  const first = await Promise.all([1, 2, 3].map(() => signIn({ email: "Ada@example.com" })));
  const later = await signIn({ name: "Ada L", role: "viewer" });
  expect(new Set([...first, later].map(({ id }) => id)).size).toBe(1);
  expect(later).toMatchObject({ hostId: "auth0|1", name: "Ada L", role: "viewer" });
  expect(await checkCredentials(db, "ada@example.com", "")).toBeNull();
});

test("an email that another user has does not make them that user", async () => {
  const user = await signIn({ id: "2", email: context.user.email });
  expect(user.id).not.toBe(context.user.id);
  expect((await db.stapleUser.findUnique({ where: { id: context.user.id } }))!.role).toBe("admin");
});

test.for(["customer", "constructor", undefined])(
  "the role %s is refused, and leaves no row",
  async (role) => {
    await expect(signIn({ id: "3", role })).rejects.toThrow(Forbidden);
    expect(await db.stapleUser.count({ where: { hostId: "3" } })).toBe(0);
  },
);

test("a host's token has a name, and with unknown rights it only reads", async () => {
  const rights = ["write", "propose", "read", "all"].map((rights) =>
    signIn({ token: { name: "Bot", rights } }),
  );
  expect((await Promise.all(rights)).map((user) => [user.token, user.onlyProposes, user.readOnly])).toEqual([
    ["Bot", undefined, undefined],
    ["Bot", true, undefined],
    ["Bot", undefined, true],
    ["Bot", undefined, true],
  ]);
});

test.for([undefined, "", 7])("the id %j is the developer's mistake", async (id) => {
  await expect(signIn({ id })).rejects.toThrow("whose id is a string");
});
