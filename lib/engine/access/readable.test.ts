import { expect, test } from "vitest";
import { openFixture } from "../../../test/support/engine";
import { resource } from "..";
import { readable } from "./readable";

const { db, declare, queries } = await openFixture();

// Shelf n is in aisle 1 if n is at most 3, else in aisle 2. Each has one specimen, and one specimen has none.
const ids = Array.from({ length: 120 }, (_, index) => index + 1);
await db.shelf.createMany({ data: ids.map((id) => ({ id, name: `Shelf ${id}`, aisle: id <= 3 ? 1 : 2 })) });
await db.specimen.createMany({
  data: [...ids.map((id) => ({ id, name: "S", shelfId: id })), { id: 121, name: "Loose" }],
});

function specimensFor(...resources: Parameters<typeof declare>) {
  const { context } = declare(...resources).as({ role: "member" });
  return readable(context, context.admin.schema.models.Specimen!);
}

test.each<[string, any]>([
  ["few parents", { shelf: { aisle: 1 } }],
  ["many parents", { shelf: { is: { aisle: 2 } } }],
  ["no parent that matches", { shelf: { aisle: 9 } }],
  ["a parent and a column", { shelf: { aisle: 1 }, id: { gt: 1 } }],
  ["a missing parent", { shelf: null }],
  ["a missing parent, spelt out", { shelf: { is: null } }],
  ["a parent that does not match", { shelf: { isNot: { aisle: 2 } } }],
  ["nothing of the parent", { shelf: {} }],
])("a rule about %s gives the records that Prisma would", async (_, rule) => {
  const specimens = specimensFor(resource("Specimen", { access: { member: { read: () => rule } } }));
  const query = { select: { id: true }, orderBy: [{ id: "asc" as const }], take: 200 };
  const expected = await db.specimen.findMany({ ...query, where: rule });
  expect(await specimens.findMany(query)).toEqual(expected);
  expect(await specimens.count({})).toBe(expected.length);
});

test("a related record is null unless the user may read it", async () => {
  const specimens = specimensFor(
    resource("Specimen", { access: { member: { read: true } } }),
    resource("Shelf", { access: { member: { read: () => ({ aisle: 1 }) } } }),
  );
  const rows = await specimens.findMany({
    where: { id: { in: [3, 4, 121] } },
    select: { shelf: { select: { name: true } } },
    orderBy: [{ id: "asc" }],
  });
  expect(rows.map(({ shelf }: any) => shelf && shelf.name)).toEqual(["Shelf 3", null, null]);
});

test("a hidden foreign key finds the related record, and is not returned", async () => {
  const specimens = specimensFor(
    resource("Specimen", { fields: { shelfId: { visible: false } }, access: { member: { read: true } } }),
    resource("Shelf", { access: { member: { read: true } } }),
  );
  const [row] = await specimens.findMany({ where: { id: 1 }, select: { shelf: { select: { name: true } } } });
  expect(row).toMatchObject({ shelf: { name: "Shelf 1" } });
  expect(row).not.toHaveProperty("shelfId");
});

test("a relation that is empty in every row takes no query", async () => {
  const specimens = specimensFor(
    resource("Specimen", { access: { member: { read: true } } }),
    resource("Shelf", { access: { member: { read: true } } }),
  );
  queries.length = 0;
  await specimens.findMany({ where: { id: 121 }, select: { shelf: { select: { name: true } } } });
  expect(queries).toHaveLength(1);
});
