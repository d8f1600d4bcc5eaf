import { expect, test } from "vitest";
import { openApplication } from "../../../test/support/engine";

const app = await openApplication();
const { db } = app;

const TITLES = [
  "100% cotton",
  "1000 sheets",
  "a_b",
  "axb",
  "back\\slash",
  "Ошибка принтера",
  "red door",
  "door, red",
];
const { id: customerId } = await db.customer.create({
  data: { name: "Zoë Åberg", email: "Zoe@Example.com" },
});
const other = await db.customer.create({ data: { name: "Other" } });
await db.ticket.createMany({
  data: TITLES.map((title, index) => ({
    title,
    reference: `R-x${"abcdefgh"[index]}`,
    customerId: index < 7 ? other.id : customerId,
  })),
});

async function found(q: string) {
  const { rows, linkColumn } = await app.list("tickets", `?${new URLSearchParams({ q, sort: "id" })}`);
  return rows.map((row) => row[linkColumn + 1]);
}

test.each([
  ["%", ["100% cotton"]],
  ["a_b", ["a_b"]],
  ["\\", ["back\\slash"]],
  ["ОШИБКА", ["Ошибка принтера"]],
  ["red door", ["red door", "door, red"]],
  ['"red door"', ["red door"]],
  ["red ÅBERG", ["door, red"]],
  ["#4", ["axb"]],
  ["r-xc", ["a_b"]],
  ["'; --\0", []],
  ["99999999999999999999", []],
])("searching for %j", async (q, titles) => {
  expect(await found(q)).toEqual(titles);
});

test("a search that matches many related records finds the same", async () => {
  await db.customer.createMany({ data: Array.from({ length: 600 }, (_, n) => ({ name: `Zoë ${n}` })) });
  expect(await found("zoë")).toEqual(["door, red"]);
  expect((await app.list("customers", "q=zoe@example")).rows).toHaveLength(1);
});

test("a search that finds nothing offers to clear itself and keeps the order", async () => {
  expect(await app.list("tickets", "q=nothing&sort=title")).toMatchObject({
    rows: [],
    clearHref: "/admin/tickets?sort=title",
  });
});
