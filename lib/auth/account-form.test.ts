import { expect, test } from "vitest";
import { driver, openApplication } from "../../test/support/engine";
import { accountForm, asAccountOwner } from "./account-form";
import { hashPassword } from "./passwords";

const { db, context } = await openApplication();
await db.stapleUser.update({
  where: { id: 1 },
  data: { email: "old@example.com", passwordHash: await hashPassword("my password") },
});

async function save(typed: object, button = "save") {
  const [owner, subject] = asAccountOwner(context);
  const page = await driver(context.admin, db, owner.user).openForm(accountForm(context.admin), subject);
  return page.submit(typed, button);
}
const email = async () => (await db.stapleUser.findUniqueOrThrow({ where: { id: 1 } })).email;

test("a new email needs the password, and a new name does not", async () => {
  expect((await save({ profile: { name: "Renamed" } })).status).toBe("saved");
  for (const [confirmation, button] of [
    ["", "save"],
    ["wrong", "save_user"],
  ]) {
    const { errors } = await save({ user: { email: "new@example.com", confirmation } }, button);
    expect([Object.keys(errors), await email()]).toEqual([["user.confirmation"], "old@example.com"]);
  }
  await save({ user: { email: "new@example.com", confirmation: "my password" } });
  expect(await email()).toBe("new@example.com");
  expect(JSON.stringify(await db.stapleEdit.findMany())).not.toContain("my password");
});
