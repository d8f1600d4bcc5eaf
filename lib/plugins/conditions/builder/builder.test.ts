import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { openApplication } from "../../../../test/support/engine";
import { addRandomTickets, randomConditions } from "../../../../test/support/random-conditions";
import { readable } from "../../../engine/access/readable";
import { strictListQuery } from "../../../engine/lists/list-query";
import { isRelation, type Subject, subjectOf } from "../askable";
import { operandOf, operatorsOf } from "../operators";
import { parseCondition } from "../parse-condition";
import { allRows, draftRow, type DraftRow, numberRows } from "./draft";
import { nameOf, offeredFields } from "./fields";
import { draftOf } from "./from-condition";
import { runBuilder } from "./run-builder";
import { inputOf, textsOfDate } from "./texts";
import { whereOf } from "./to-condition";
import type { BuilderView, RowView } from "./view";

const { db, context, resource, as } = await openApplication();
const tickets = resource("tickets");
const subject = subjectOf(context, tickets);

beforeAll(async () => {
  await db.stapleUser.createMany({
    data: ["b", "c"].map((name) => ({ email: `${name}@example.com`, role: "agent" })),
  });
  await addRandomTickets(db);
});

async function found(_where: string) {
  const { where } = await strictListQuery(context, tickets, new URLSearchParams({ _where }));
  return readable(context, tickets.model).findMany({ where, select: {}, orderBy: [{ id: "asc" }] });
}

/** What a browser would send. */
function inputsOf({ id, kept, field, group }: RowView, parent?: string): string[][] {
  const own = { in: parent, kept, field: field?.name, operator: field?.operator, joiner: group?.joiner };
  return [
    ...Object.entries(own).flatMap(([name, value]) => (value ? [[`c${id}.${name}`, value]] : [])),
    ...(field?.values ?? []).map((value) => [`c${id}.value`, value]),
    ...(group?.rows ?? []).flatMap((row) => inputsOf(row, id)),
  ];
}

const open = async (where?: object, who = context) =>
  (
    await runBuilder(who, subjectOf(who, tickets), {
      inputs: new URLSearchParams(),
      where: where ? [JSON.stringify(where)] : [],
    })
  ).view!;

function send(
  { root }: BuilderView,
  intent: string,
  typed: Record<string, string | string[]> = {},
  who = context,
) {
  const inputs = new URLSearchParams([
    ...inputsOf(root).filter(([name]) => !(name! in typed)),
    ["cdo", intent],
  ]);
  for (const [name, values] of Object.entries(typed))
    for (const value of [values].flat()) inputs.append(name, value);
  return runBuilder(who, subjectOf(who, tickets), { inputs, where: [] });
}

const rowsOf = (row: RowView): RowView[] =>
  (row.group?.rows ?? []).flatMap((each) => [each, ...rowsOf(each)]);

test("opening any conditions and applying them finds the same records", async () => {
  const kinds = new Set<boolean>();
  const property = fc.asyncProperty(randomConditions(), async ({ where: json }) => {
    const view = await open(json);
    const { where } = await send(view, "apply");
    expect(await found(where!)).toEqual(await found(JSON.stringify(json)));
    for (const { kept } of rowsOf(view.root)) kinds.add(kept === undefined);
  });
  await fc.assert(property, { seed: 3, numRuns: 80, endOnFailure: true });
  expect(kinds.size).toBe(2);
}, 60_000);

const DATES = [
  "2026-03-29",
  "today",
  "last 3 months",
  "last 5 weeks",
  "next 2 years",
  "1 day ago",
  "in 9 months",
];

function randomRows(about: Subject, depth: number, joiner: DraftRow["joiner"]): fc.Arbitrary<DraftRow[]> {
  const fields = offeredFields(about).flatMap(({ via, fields: all }) => all.map((field) => ({ via, field })));
  const clause = fc.constantFrom(...fields).chain(({ via, field }) =>
    fc.constantFrom(...operatorsOf(field).filter((each) => operandOf(each) !== "group")).chain((operator) => {
      const choices = isRelation(field)
        ? ["1", "2", "3"]
        : field.field.kind.choices?.map(({ value }) => value);
      const values = {
        picker: () => fc.subarray(choices!, { minLength: 1, maxLength: 2 }),
        date: () => fc.constantFrom(...DATES).map(textsOfDate),
        text: () =>
          fc
            .constantFrom(
              ...(field.type === "number"
                ? ["-3", "12"]
                : field.name.endsWith("Id") || field.name === "id"
                  ? [crypto.randomUUID()]
                  : ["me", '5% "off"', "日本", "today"]),
            )
            .map((text) => [text]),
      };
      const texts = operandOf(operator) === "value" ? values[inputOf(field)]() : fc.constant([]);
      return texts.map((each) => draftRow({ field: nameOf({ via, field }), operator, values: [...each] }));
    }),
  );
  if (depth === 0) return fc.array(clause, { minLength: 2, maxLength: 3 });
  const other = joiner === "all" ? "any" : "all";
  const nested = fields.flatMap(({ field }) =>
    isRelation(field) && ["customer", "notes"].includes(field.name)
      ? randomRows(field.target, 0, other).map((rows) =>
          draftRow({ field: field.name, operator: operatorsOf(field).at(-1), joiner: other, rows }),
        )
      : [],
  );
  const group = randomRows(about, depth - 1, other).map((rows) => draftRow({ joiner: other, rows }));
  return fc.array(fc.oneof(clause, clause, clause, clause, group, fc.oneof(...nested)), {
    minLength: 2,
    maxLength: 3,
  });
}

test("whatever is built opens again as the same rows", () => {
  const property = fc.property(randomRows(subject, 2, "all"), (rows) => {
    const draft = numberRows(draftRow({ rows: structuredClone(rows) }));
    const { text, errors } = whereOf(subject, draft);
    expect([...errors.values()]).toEqual([]);
    expect(allRows(draftOf(subject, parseCondition(subject, JSON.parse(text))))).toEqual(allRows(draft));
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
});

test("rows are added, grouped and removed without losing what is typed", async () => {
  let { view } = await send(await open(), "add:0:title");
  ({ view } = await send(view!, "group:1:deadline", { "c1.value": "pothole" }));
  ({ view } = await send(view!, "add:0:department"));
  expect(view!.focus).toEqual({ id: "4", part: "value" });
  const roads = { "c4.operator": "isNot", "c4.value": "3" };
  expect(JSON.parse((await send(view!, "apply", roads)).where!)).toEqual({
    OR: [{ title: { contains: "pothole", mode: "search" } }, { deadline: { lt: "today" } }],
    department: { isNot: { id: 3 } },
  });
  ({ view } = await send(view!, "remove:3:", roads));
  expect(view!.root.group!.rows.map(({ label }) => label)).toEqual(["Title", "Department"]);
});

test("an unfinished row is pointed out, and nothing is applied", async () => {
  const view = await open({ id: 5, status: "OPEN", createdAt: "last 5 days", notes: { some: {} } });
  const typed = {
    "c1.value": "1.5x",
    "c2.value": [],
    "c3.value": ["last", "", "0", "day"],
    "c4.operator": "matches",
  };
  const answer = await send(view, "apply", typed);
  expect(rowsOf(answer.view!.root).map(({ error }) => error)).toEqual([
    expect.stringContaining("number"),
    "Choose at least one.",
    "Enter a number from 1 to 999.",
    "Add a condition here, or remove this.",
  ]);
  expect(rowsOf(answer.view!.root)[0]!.field!.values).toEqual(["1.5x"]);
});

test("what the rows cannot say is shown in words, and kept beside an edit", async () => {
  const kept = { content: { not: "a" }, createdAt: { gt: "2026-01-01T10:00:00Z" }, title: "two\nlines" };
  const view = await open({ ...kept, status: "OPEN" });
  expect(rowsOf(view.root).map((row) => row.kept && row.label)).toEqual([
    "Content is not “a” (and is not empty)",
    "Opened is after 1 Jan 2026, 10:00",
    "Title is “two\nlines”",
    undefined,
  ]);
  expect(JSON.parse((await send(view, "apply", { "c4.value": "SOLVED" })).where!)).toEqual({
    ...kept,
    status: "SOLVED",
  });
});

test("the builder leaves room for the conditions of a group's link", async () => {
  const view = await open({ OR: Array.from({ length: 46 }, (_, id) => ({ id })) });
  expect((await send(view, "apply")).view!.root.error).toBe("Conditions can name up to 45 fields.");
});

test("a narrow role is offered only what it may read, whatever it sends", async () => {
  const agent = as({ id: 2, role: "agent" }).context;
  const view = await open({ customer: { is: { id: 1 } } }, agent);
  const names = view.menus.flat().flatMap(({ fields }) => fields.map(({ name }) => name));
  expect(names).toContain("customer.phone");
  expect(names.filter((name) => /^assignee\.|^links|language|passwordHash/.test(name))).toEqual([]);
  expect(rowsOf(view.root)[0]!.field!.picker!.choices).toEqual([{ value: "1", label: "Not available" }]);
  for (const name of ["assignee.email", "assignee.nothing"]) {
    const answer = await send((await send(view, `add:0:${name}`, {}, agent)).view!, "apply", {}, agent);
    expect(rowsOf(answer.view!.root)[1]!.error).toBe(`There is no field “${name}” for conditions.`);
  }
});
