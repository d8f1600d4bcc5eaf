// Random groups of models that refer to each other, in cycles too. They share one schema, since generating is slow.
import fc from "fast-check";
import { expect, test } from "vitest";
import { resource } from "../lib/engine";
import { Refusal } from "../lib/engine/refusal";
import { restore } from "../lib/engine/trash/restore";
import { deleteRecord } from "../lib/engine/writes/delete-record";
import { openOtherApplication } from "./support/other-application";

const ROWS = [1, 2, 3];
const LETTERS = ["A", "B", "C", "D"];

const reference = fc.record({
  from: fc.constantFrom(...LETTERS),
  to: fc.constantFrom(...LETTERS),
  kind: fc.constantFrom(
    "required Cascade",
    "required Cascade",
    "optional Cascade",
    "optional SetNull",
    "optional SetNull",
    "optional Restrict",
    "many",
  ),
  /** For each row, the one that it refers to. */
  targets: fc.array(fc.constantFrom(...ROWS, null), { minLength: ROWS.length, maxLength: ROWS.length }),
});
const groups = fc
  .sample(fc.array(reference, { minLength: 2, maxLength: 6, size: "max" }), { seed: 14, numRuns: 16 })
  .map((references, index) => ({
    models: LETTERS.map((letter) => `G${index}${letter}`),
    references: references.map((each, at) => ({
      ...each,
      name: `g${index}r${at}`,
      from: `G${index}${each.from}`,
      to: `G${index}${each.to}`,
    })),
  }));
type Group = (typeof groups)[number];

function modelsOf({ models, references }: Group): string {
  const linesOf = (model: string) =>
    references.flatMap(({ name, from, to, kind }) => {
      const [need, action] = kind.split(" ");
      const mark = need === "optional" ? "?" : "";
      const holder =
        kind === "many"
          ? [`${name} ${to}[] @relation("${name}")`]
          : [
              `${name}Id Int${mark}`,
              `${name} ${to}${mark} @relation("${name}", fields: [${name}Id], references: [id], onDelete: ${action})`,
            ];
      return [
        ...(from === model ? holder : []),
        ...(to === model ? [`${name}Of ${from}[] @relation("${name}")`] : []),
      ];
    });
  return models.map((model) => `model ${model} {\nid Int @id\n${linesOf(model).join("\n")}\n}\n`).join("");
}

/** One statement, so that required cycles can be filled. */
function rowsOf({ models, references }: Group): string {
  const inserts = models.map((model) => {
    const held = references.filter(({ from, kind }) => from === model && kind !== "many");
    const values = ROWS.map((id, row) => [
      id,
      ...held.map(({ targets, kind }) => targets[row] ?? (kind.startsWith("required") ? id : "NULL")),
    ]);
    return `INSERT INTO "${model}" (${["id", ...held.map(({ name }) => `"${name}Id"`)]}) VALUES (${values.join("), (")})`;
  });
  const links = references
    .filter(({ kind }) => kind === "many")
    .map(
      ({ name, targets }) =>
        `INSERT INTO "_${name}" VALUES (${ROWS.map((id, row) => [id, targets[row] ?? id]).join("), (")})`,
    );
  return `WITH ${[...inserts, ...links].map((insert, index) => `i${index} AS (${insert})`)} SELECT`;
}

const { sql, db, declare } = await openOtherApplication("random", groups.map(modelsOf).join(""));
const app = declare(
  ...groups.flatMap(({ models }) => models.map((model) => resource(model as any, { name: model }))),
);
const tally = { restored: 0, refused: 0 };

test.each(groups.map((group, index) => [index, group] as const))(
  "in group %i, deleting a record and restoring it changes nothing",
  async (_, group) => {
    await sql(rowsOf(group));
    const tables = [
      ...group.models,
      ...group.references.filter(({ kind }) => kind === "many").map(({ name }) => `_${name}`),
    ];
    const everything = () =>
      db.$queryRawUnsafe(
        `${tables.map((table) => `SELECT '${table}' || t::text AS row FROM "${table}" t`).join(" UNION ALL ")} ORDER BY 1`,
      );
    const before = await everything();
    for (const model of group.models) {
      for (const id of ROWS) {
        const deleted = await deleteRecord(app.context, app.resource(model), String(id)).catch((error) => {
          if (!(error instanceof Refusal)) throw error;
        });
        if (deleted) {
          expect(await everything()).not.toEqual(before);
          expect(await restore(app.context, { change: deleted.change })).toMatch(/restored\.$/);
        }
        tally[deleted ? "restored" : "refused"]++;
        expect(await everything(), `${model} ${id}`).toEqual(before);
      }
    }
  },
);

test("most of those deletes went through, and some were refused", () => {
  expect(tally.restored).toBeGreaterThan(3 * tally.refused);
  expect(tally.refused).toBeGreaterThan(0);
});
