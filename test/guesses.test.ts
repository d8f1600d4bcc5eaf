// What `init` and `add` declare for models that applications often have.
import { expect, test } from "vitest";
import { declareAll, modelsWithPages } from "../lib/cli/init/declare-resources";
import { openOtherApplication } from "./support/other-application";

const MODELS = `
enum Split {
  EVENLY
  BY_SHARES
}
model Team {
  id        Int       @id @default(autoincrement())
  name      String
  isDeleted Boolean   @default(false)
  orders    Order[]
  expenses  Expense[] @relation("team")
  paid      Expense[] @relation("payer")
  approved  Expense[] @relation("approver")
}
model Order {
  id         String    @id @default(cuid())
  email      String
  number     Int       @unique @default(autoincrement())
  teamId     Int?
  team       Team?     @relation(fields: [teamId], references: [id])
  deleted_at DateTime?
  lines      OrderLine[]
}
model OrderLine {
  id        Int       @id @default(autoincrement())
  orderId   String
  order     Order     @relation(fields: [orderId], references: [id], onDelete: Cascade)
  number    Int
  deletedAt DateTime?
}
model Expense {
  id              String   @id @default(cuid())
  title           String
  createdAt       DateTime @default(now())
  teamId          Int
  team            Team     @relation("team", fields: [teamId], references: [id])
  payerId         Int
  payer           Team     @relation("payer", fields: [payerId], references: [id])
  approverId      Int
  approver        Team     @relation("approver", fields: [approverId], references: [id])
  isReimbursement Boolean  @default(false)
  split           Split    @default(EVENLY)
  isRecurring     Boolean  @default(false)
  originalAmount  Int?
  amount          Int
  expenseDate     DateTime @default(dbgenerated("CURRENT_DATE")) @db.Date
}
model Verification {
  id         String @id
  identifier String
  value      String
}
model Tombstone {
  id        Int      @id @default(autoincrement())
  deletedAt DateTime
}
`;
const { db, schema, declareAsInit } = await openOtherApplication("guesses", MODELS);
const files = await declareAll({ schema, models: modelsWithPages(schema), folder: ".", takenNames: [] });
const declared = (name: string) => String(files.get(`./${name}.ts`));

test("a unique number is the title, and is searched", async () => {
  expect(declared("orders")).toContain('title: "number"');
  expect(declared("order-lines")).toContain("title: []");
  await db.order.createMany({ data: [1024, 7].map((number) => ({ number, email: "ada@example.com" })) });
  const app = await declareAsInit();
  const { rows } = await app.list("orders", "q=1024");
  expect(rows).toHaveLength(1);
  expect(JSON.stringify(rows)).toContain('"1024"');
});

test("a crowded list keeps the amount and the date, and is sorted by that date", () => {
  expect(declared("expenses")).toContain(
    'columns: ["title", "team", "payer", "approver", "isReimbursement", "expenseDate", "amount"]',
  );
  expect(declared("expenses")).toContain('sort: "-expenseDate"');
});

test("what Better Auth keeps for a password's reset is a secret", () => {
  expect(declared("verifications")).toContain(
    "fields: { identifier: { secret: true }, value: { secret: true } }",
  );
});

test("a column that marks deleted records is declared so, and is in no form, list or filter", () => {
  const marks = { teams: "isDeleted", orders: "deleted_at", "order-lines": "deletedAt" };
  for (const [name, mark] of Object.entries(marks)) {
    expect(declared(name)).toContain(`softDelete: "${mark}"`);
    expect(declared(name).match(/deleted/gi)).toHaveLength(1);
  }
  // It is required, so it cannot say that a record is not deleted.
  expect(declared("tombstones")).not.toContain("softDelete");
});
