import { beforeAll, expect, test } from "vitest";
import { z } from "zod";
import { openKinds, resource } from "../../../test/support/kinds";
import { listRecords } from "../api/operations";
import { choices, money, tags } from "../field-kinds";
import { json } from "../json-fields";
import { subjectOf } from "./askable";
import { runBuilder } from "./builder/run-builder";

const { db, declare } = await openKinds("conditions");

const details = z.object({
  ward: z.string().optional(),
  material: z.enum(["clay", "paper"]).optional(),
  fragile: z.boolean().optional(),
  size: z.object({ width: z.int() }).optional(),
  since: z.iso.date().optional(),
  checkedAt: z.iso.datetime().optional(),
  words: z.array(z.string()).optional(),
  code: z.string().optional(),
});
const fields = {
  details: { kind: json(details, { code: { visible: false } }) },
  cost: { kind: money({ currency: "EUR", cents: true }) },
  tags: { kind: tags() },
  shelf: { kind: choices(() => [{ value: "a", label: "Top shelf" }]) },
};
const app = declare(resource("Item", { fields })).as({ timeZone: "Asia/Tokyo" });

beforeAll(async () => {
  const first = { ward: "7% North", material: "clay", fragile: true, size: { width: 9 }, words: ["a", "b"] };
  const second = { ward: "70 north", fragile: false, size: { width: 10 }, words: [] };
  await db.item.createMany({
    data: [
      {
        cost: 2000,
        shelf: "a",
        tags: ["a", "b"],
        details: { ...first, since: "2026-01-31", checkedAt: "2026-01-31T15:00:00.000Z" },
      },
      {
        cost: 20,
        tags: ["b"],
        details: { ...second, since: "2026-02-01", checkedAt: "2026-01-31T14:59:00.000Z" },
      },
      { tags: [], details: { ward: "" } },
      { details: { ward: null } },
      {},
    ],
  });
});

async function ids(where: object | string, { context, resource: named } = app, name = "items") {
  const query = new URLSearchParams({ _where: typeof where === "string" ? where : JSON.stringify(where) });
  const { data } = await listRecords(context, named(name), query);
  return data.map(({ id }: any) => id).sort();
}

const key = (path: string, filter: object) => ({ details: { path: path.split("."), ...filter } });

test.each<[object, number[]]>([
  [{ tags: { has: "a" } }, [1]],
  [{ tags: { hasSome: ["a", "b"] } }, [1, 2]],
  [{ tags: { hasEvery: ["a", "b"] } }, [1]],
  [{ tags: { hasEvery: [] }, NOT: { tags: { hasSome: [] } } }, [1, 2, 3, 4, 5]],
  [{ tags: { equals: ["b"] } }, [2]],
  [{ tags: { isEmpty: true } }, [3, 4, 5]],
  [{ tags: { isEmpty: false } }, [1, 2]],
  [{ NOT: { tags: { has: "a" } } }, [2, 3, 4, 5]],
  [{ details: null }, [5]],
  [key("ward", { equals: "70 north" }), [2]],
  [key("ward", { equals: null }), [4, 5]],
  [key("ward", { not: null }), [1, 2, 3]],
  [key("ward", { string_starts_with: "7%" }), [1]],
  [key("ward", { string_contains: "_" }), []],
  [key("ward", { string_ends_with: "NORTH", mode: "insensitive" }), [1, 2]],
  [key("material", { in: ["clay", "paper"] }), [1]],
  [key("fragile", { equals: false }), [2]],
  [key("size.width", { gt: 9 }), [2]],
  [key("since", { gte: "2026-01-01", lt: "2026-02-01" }), [1]],
  [key("checkedAt", { equals: "2026-02-01" }), [1]],
  [key("words", { array_contains: ["b"] }), [1]],
  [key("words", { isEmpty: true }), [2, 3, 4, 5]],
  [{ NOT: key("words", { has: "a" }) }, [2, 3, 4, 5]],
])("%j finds %j", async (where, expected) => {
  expect(await ids(where)).toEqual(expected);
});

test.each<[object, string]>([
  [key("code", { equals: "a" }), "There is no field “details.code” for conditions."],
  [key("other", { equals: "a" }), "There is no field “details.other” for conditions."],
  [{ "details.ward": "a" }, "There is no field “details.ward” for conditions."],
  [
    { details: { path: "ward", equals: "a" } },
    '“details.path” does not take "ward". It takes values such as: ["ward"].',
  ],
  [{ details: { equals: { code: "a" } } }, "“details” does not take"],
  [key("size.width", { equals: true }), "“details.size.width” does not take true."],
])("%j is refused", async (where, message) => {
  await expect(ids(where)).rejects.toThrow(message);
});

test.each<[string, string, string, string, number[]]>([
  ["cost", "gte", "20", "Cost is at least €20.00", [1]],
  ["shelf", "isNot", "a", "Shelf is not Top shelf", [2, 3, 4, 5]],
  ["tags", "hasNot", "a", "Tags do not include “a”", [2, 3, 4, 5]],
  ["details.ward", "contains", "NORTH", "Ward contains “NORTH”", [1, 2]],
  ["details.ward", "lacks", "%", "Ward does not contain “%”", [2, 3, 4, 5]],
  ["details.ward", "empty", "", "Ward is empty", [3, 4, 5]],
  ["details.ward", "filled", "", "Ward is not empty", [1, 2]],
  ["details.fragile", "is", "true", "Fragile is Yes", [1]],
  ["details.size.width", "isNot", "9", "Size width is not 9", [2, 3, 4, 5]],
])(
  "the builder's %s %s %s reads as a sentence, and opens again",
  async (field, operator, value, text, expected) => {
    const subject = subjectOf(app.context, app.resource("items"));
    const inputs = new URLSearchParams({
      "c1.in": "0",
      "c1.field": field,
      "c1.operator": operator,
      "c1.value": value,
      cdo: "apply",
    });
    const { where = "" } = await runBuilder(app.context, subject, { inputs, where: [] });
    expect(await ids(where)).toEqual(expected);
    const { controls } = await app.list("items", `${new URLSearchParams({ _where: where })}`);
    expect(controls).toMatchObject([{ data: { sentence: { text } } }]);
    const { view } = await runBuilder(app.context, subject, {
      inputs: new URLSearchParams(),
      where: [where],
    });
    expect(view!.root.group!.rows).toMatchObject([{ field: { name: field, operator } }]);
  },
);

test.each([
  { details: { path: ["material"], equals: "clay" } },
  { tags: { has: "a" } },
  { NOT: { cost: { lt: 100 } } },
  { cost: { not: { in: [20] } } },
])("a parent for which the rule %j has no answer is no parent", async (rule) => {
  await db.part.deleteMany();
  await db.part.createMany({ data: [1, 2, 3, 4, 5].map((id) => ({ id, itemId: id })) });
  const clerk = declare(
    resource("Item", { fields, access: { clerk: { read: () => rule } } }),
    resource("Part", { access: { clerk: { read: true } } }),
  ).as({ role: "clerk" });
  expect(await ids({ item: null }, clerk, "parts")).toEqual([2, 3, 4, 5]);
  expect(await ids({ item: { isNot: { name: "Item" } } }, clerk, "parts")).toEqual([2, 3, 4, 5]);
  expect(await ids({ itemId: { not: 2 } }, clerk, "parts")).toEqual([1]);
});
