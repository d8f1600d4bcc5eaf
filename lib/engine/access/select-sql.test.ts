import { expect, test } from "vitest";
import { openOtherApplication } from "../../../test/support/other-application";
import { resource } from "..";
import { runSql, transaction } from "../model/table";
import { containing } from "../model/text-match";
import { selectSql } from "./select-sql";

const app = await openOtherApplication(
  "select-sql",
  `model Shift {
    id Int @id @default(autoincrement()) @map("shift id")
    name String @map("the $1 name")
    kind Kind
    day DateTime @db.Date
    starts DateTime @db.Time
    at DateTime
    pay Decimal
    code Bytes
    tags String[]
    extra Json
    teamId Int
    team Team @relation(fields: [teamId], references: [id])
    @@map("shift ORDER BY table")
  }
  model Team {
    id Int @id
    name String
    shifts Shift[]
  }
  enum Kind {
    EARLY @map("early")
    LATE
  }`,
);
const shifts = [1, 2].map((id) => ({
  name: id === 1 ? "Žofia" : "2026-01-02T00:00:00.000Z",
  kind: id === 1 ? "EARLY" : "LATE",
  day: new Date(`2026-01-0${id}`),
  starts: new Date(`1970-01-01T0${id}:30:00Z`),
  at: new Date(`2026-01-0${id}T10:00:00.123Z`),
  pay: `${id}.10`,
  code: new Uint8Array([id, 255]),
  tags: [`t${id}`],
  extra: { ward: id },
  teamId: id,
}));
await app.db.team.createMany({ data: [1, 2].map((id) => ({ id, name: `Team ${id}` })) });
await app.db.shift.createMany({ data: shifts });
const model = app.schema.models.Shift!;

async function idsOf(context, where, columns = ["id"]) {
  const values = ["an earlier value"];
  const sql = await selectSql(context, model, { where, columns }, values);
  const rows = await runSql(
    context.db,
    `SELECT id FROM (${sql}) s WHERE $1::text <> '' ORDER BY 1`,
    ...values,
  );
  return rows.map(({ id }) => id);
}

test("a value of every type finds what Prisma finds, also in a transaction", async () => {
  const { context } = app.declare(resource("Shift"));
  const conditions = Object.entries(shifts[1]!).map(([name, value]) => ({ [name]: { equals: value } }));
  for (const where of [...conditions, { team: { name: { in: ["Team 2", "x"] } } }])
    expect(await idsOf(context, where), JSON.stringify(where)).toEqual([2]);
  expect(await idsOf(context, { name: containing("zofia", "fold") })).toEqual([1]);
  expect(await idsOf(context, { id: { in: [] } })).toEqual([]);
  const both = await transaction(app.db, (db) =>
    Promise.all([1, 2].map((id) => idsOf({ ...context, db }, { id }))),
  );
  expect(both).toEqual([[1], [2]]);
});

test("it keeps to the user's rule, and refuses a hidden column", async () => {
  const admin = app.declare(resource("Shift"));
  admin.context.admin.about(model).access.clerk = { read: () => ({ kind: "EARLY" }), hidden: ["pay"] };
  const { context } = admin.as({ role: "clerk" });
  expect(await idsOf(context, {})).toEqual([1]);
  await expect(idsOf(context, {}, ["id", "pay"])).rejects.toThrow("Shift.pay is hidden");
  expect(await idsOf(admin.as({ role: "stranger" }).context, {})).toEqual([]);
});
