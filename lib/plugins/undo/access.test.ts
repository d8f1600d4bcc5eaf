// Tenants and approvals.
import { beforeEach, expect, test } from "vitest";
import { driver } from "../../../test/support/engine";
import { resource } from "../../../test/support/kinds";
import { openOtherApplication } from "../../../test/support/other-application";
import { operationsOf } from "../../../test/support/undo";
import { createAdmin } from "../../engine";
import { tenantsPlugin } from "../tenants";
import { mayUndo, undoChange } from ".";

const { db, sql, schema } = await openOtherApplication(
  "undo-access",
  `
model Shop {
  id      Int      @id
  name    String
  refunds Refund[]
}
model Refund {
  id     Int    @id @default(autoincrement())
  shopId Int
  shop   Shop   @relation(fields: [shopId], references: [id])
  reason String
  amount Int
}`,
);

const ALL = { read: true, create: true, update: true, delete: true };
const refunds = resource("Refund", {
  form: (section: any) => ({ refund: section.own(["reason", "amount"]) }),
  approval: { when: ({ record }: any) => record?.amount > 500 },
  access: { clerk: ALL, trainee: { ...ALL, needsApproval: true } },
});
const tenants = tenantsPlugin({ model: "Shop" as any, memberships: () => [] });
const admin = createAdmin({
  schema,
  resources: [refunds],
  roles: { clerk: "Clerk", trainee: "Trainee" } as any,
  plugins: [tenants],
});
const first = driver(admin, db).as({ scope: "1" });
const stored = async () =>
  (await db.refund.findMany({ orderBy: { id: "asc" } })).map(({ amount }: any) => amount);

beforeEach(async () => {
  await sql(`TRUNCATE "Shop", staple."StapleEdit" RESTART IDENTITY CASCADE`);
  for (const id of [1, 2])
    await db.shop.create({
      data: { id, name: "Shop", refunds: { create: { reason: "Late", amount: id * 400 } } },
    });
});

test("an administrator of another tenant finds no such change, and cannot see a record that has moved there", async () => {
  const change = await operationsOf(first).save("refunds", 1, { refund: { amount: 5 } });
  const other = first.as({ scope: "2" });
  await expect(operationsOf(other).preview(change)).rejects.toThrow("no such change");
  await expect(undoChange(other.context, change)).rejects.toThrow("no such change");

  await db.refund.update({ where: { id: 1 }, data: { shopId: 2 } });
  expect(await operationsOf(first).preview(change)).toMatchObject({
    isPossible: false,
    kept: { unseen: 1, records: [] },
  });
  await db.refund.update({ where: { id: 1 }, data: { shopId: 1 } });
  await operationsOf(first.as({ scope: null })).undo(change);
  expect(await stored()).toEqual([400, 800]);
});

test("nobody gets round an approval by an undo", async () => {
  const clerk = first.as({ role: "clerk" });
  const change = await operationsOf(clerk).save("refunds", 1, { refund: { amount: 5 } });
  await expect(undoChange(clerk.as({ role: "trainee" }).context, change)).rejects.toThrow("needs approval");
  const token = clerk.as({ onlyProposes: true }).context;
  await expect(undoChange(token, change)).rejects.toThrow("only propose");
  expect(await mayUndo(token, change)).toBe(false);

  const second = clerk.as({ scope: "2" });
  const lowering = await operationsOf(second).save("refunds", 2, { refund: { amount: 6 } });
  await expect(undoChange(second.context, lowering)).rejects.toThrow("needs approval");
  expect(await stored()).toEqual([5, 6]);
});
