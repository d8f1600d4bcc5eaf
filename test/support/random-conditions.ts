// Random values of `_where` for the help desk's tickets, each with plain SQL that means the same. The SQL shares no
// code with the plugin: PostgreSQL works out the days, and a related record is a subquery.
import fc from "fast-check";

/** Who asks, and when. */
export interface Asker {
  userId: number;
  timeZone: string;
  /** An ISO instant. Set the clock to it. */
  now: string;
  /** By table, the SQL of the rows that they may read. Without an entry, they may read all. */
  rules: Record<string, ((alias: string) => string) | undefined>;
}

export interface RandomCondition {
  where: Record<string, unknown>;
  /** For the row with this alias. */
  sql(alias: string, asker: Asker): string;
}

/** Berlin's clocks go forward on 29 March 2026, and New York's on 8 March. */
export const NOW = "2026-03-29T22:30:00.000Z";

export const TEXTS = ["Pothole", "pothole", "Pôthole 50%", "a_b", "axb", "back\\slash", "Lamp", ""];
export const DAYS = ["2025-12-31", "2026-03-01", "2026-03-08", "2026-03-28", "2026-03-29", "2026-03-30"];
export const INSTANTS = [
  ...["2025-12-29T23:00", "2025-12-31T23:00", "2026-02-28T23:00", "2026-03-08T04:59", "2026-03-08T05:00"],
  ...["2026-03-09T03:59", "2026-03-09T04:00", "2026-03-28T22:59", "2026-03-28T23:00", "2026-03-29T21:59"],
  ...["2026-03-29T22:00", "2026-03-30T03:59", "2026-03-30T04:00"],
].map((time) => `${time}:00.000Z`);
export const STATUSES = ["OPEN", "ANSWERED", "SOLVED", "CLOSED"];
export const PRIORITIES = ["LOW", "NORMAL", "HIGH", "URGENT"];

type Type = "text" | "number" | "boolean" | "day" | "instant" | string[];

interface Table {
  name: string;
  columns: Record<string, Type>;
  /** Each has its key in the column `<name>Id`. */
  parents?: Record<string, string>;
  /** With the SQL that joins the two rows. */
  children?: Record<string, [table: string, join: (own: string, other: string) => string]>;
}

const TABLES: Record<string, Table> = {
  Ticket: {
    name: '"Ticket"',
    columns: {
      id: "number",
      title: "text",
      content: "text",
      status: STATUSES,
      priority: PRIORITIES,
      hasFailedReply: "boolean",
      deadline: "day",
      createdAt: "instant",
      solvedAt: "instant",
    },
    parents: { customer: "Customer", department: "Department", category: "Category", assignee: "StapleUser" },
    children: {
      notes: ["Note", (own, other) => `${other}."ticketId" = ${own}.id`],
      tags: ["Tag", (own, other) => `(${other}.id, ${own}.id) IN (SELECT "A", "B" FROM "_TagToTicket")`],
    },
  },
  Customer: {
    name: '"Customer"',
    columns: { id: "number", name: "text", company: "text" },
    children: { tickets: ["Ticket", (own, other) => `${other}."customerId" = ${own}.id`] },
  },
  Department: { name: '"Department"', columns: { id: "number", name: "text" } },
  Category: { name: '"Category"', columns: { id: "number", name: "text" }, parents: { parent: "Category" } },
  StapleUser: { name: 'staple."StapleUser"', columns: { id: "number" } },
  Note: {
    name: '"Note"',
    columns: { body: "text", createdAt: "instant" },
    parents: { author: "StapleUser" },
  },
  Tag: { name: '"Tag"', columns: { id: "number", name: "text" } },
};

/** What is said of one value. */
interface Filter {
  json: unknown;
  sql(value: string, asker: Asker): string;
}

const SIGNS = { lt: "<", lte: "<=", gt: ">", gte: ">=" };
const bounds = fc.constantFrom(...(Object.keys(SIGNS) as (keyof typeof SIGNS)[]));

const literal = (value: unknown, { userId }: Asker) =>
  value === "me" ? String(userId) : typeof value === "string" ? `'${value}'` : String(value);

const nullFilter = fc.constantFrom<Filter>(
  { json: null, sql: (value) => `${value} IS NULL` },
  { json: { equals: null }, sql: (value) => `${value} IS NULL` },
  { json: { not: null }, sql: (value) => `${value} IS NOT NULL` },
);

function equalityFilter(values: unknown[]): fc.Arbitrary<Filter> {
  const one = fc.constantFrom(...values);
  const among = (list: unknown[]) => (value: string, asker: Asker) =>
    list.length > 0 ? `${value} IN (${list.map((each) => literal(each, asker))})` : "false";
  const outside = (list: unknown[]) => (value: string, asker: Asker) => `NOT (${among(list)(value, asker)})`;
  return fc.oneof(
    one.map((each) => ({ json: each, sql: among([each]) })),
    one.map((each) => ({ json: { equals: each }, sql: among([each]) })),
    one.map((each) => ({ json: { not: each }, sql: outside([each]) })),
    fc.array(one, { maxLength: 3 }).map((list) => ({ json: { in: list }, sql: among(list) })),
    fc.array(one, { maxLength: 3 }).map((list) => ({ json: { notIn: list }, sql: outside(list) })),
  );
}

const IDS = [1, 2, 3, 4, 20];

const rangeFilter = fc.tuple(bounds, fc.constantFrom(...IDS)).map(([bound, id]): Filter => ({
  json: { [bound]: id },
  sql: (value) => `${value} ${SIGNS[bound]} ${id}`,
}));

const textFilter = fc
  .tuple(
    fc.constantFrom("equals", "contains", "startsWith", "endsWith"),
    fc.constantFrom("pothole", "POT", "ôt", "hole", "%", "0%", "_", "a_b", "\\", "LAMP", ""),
    fc.constantFrom("default", "insensitive", "search"),
    fc.boolean(),
  )
  .map(([operator, term, mode, isNegated]): Filter => {
    const plain = (text: string) =>
      ({ default: text, insensitive: `lower(${text})`, search: `translate(lower(${text}), 'ô', 'o')` })[mode];
    const sought = plain(`'${term}'`);
    const matches = (text: string) =>
      ({
        equals: `${text} = ${sought}`,
        contains: `strpos(${text}, ${sought}) > 0`,
        startsWith: `left(${text}, ${term.length}) = ${sought}`,
        endsWith: `right(${text}, ${term.length}) = ${sought}`,
      })[operator];
    return {
      json: { ...(isNegated ? { not: { [operator]: term } } : { [operator]: term }), mode },
      sql: (value) => `${isNegated ? "NOT " : ""}(${matches(plain(`${value}::text COLLATE "default"`))})`,
    };
  });

/** The first day and the last. */
const RELATIVE: Record<string, (today: string) => [string, string]> = {
  today: (today) => [today, today],
  yesterday: (today) => [`${today} - 1`, `${today} - 1`],
  "22 days ago": (today) => [`${today} - 22`, `${today} - 22`],
  "in 1 day": (today) => [`${today} + 1`, `${today} + 1`],
  "last 2 days": (today) => [`${today} - 1`, today],
  "last 3 weeks": (today) => [`${today} - 20`, today],
  "last 3 months": (today) => [`${today} - interval '3 months' + interval '1 day'`, today],
  "next 7 days": (today) => [today, `${today} + 6`],
  "this week": (today) => [`date_trunc('week', ${today})`, `date_trunc('week', ${today})::date + 6`],
  "this month": (today) => [`date_trunc('month', ${today})`, "'2026-03-31'"],
  "last year": () => ["'2025-01-01'", "'2025-12-31'"],
};

function dateFilter(type: "day" | "instant"): fc.Arbitrary<Filter> {
  const byDay = fc
    .tuple(
      fc.oneof(bounds, fc.constant("equals" as const)),
      fc.constantFrom(...DAYS, ...Object.keys(RELATIVE)),
    )
    .map(([operator, when]): Filter => ({
      json: { [operator]: when },
      sql(value, { now, timeZone }) {
        const dayOf = (instant: string) => `(${instant} AT TIME ZONE '${timeZone}')::date`;
        const days = RELATIVE[when]?.(dayOf(`'${now}'::timestamptz`)) ?? [`'${when}'`, `'${when}'`];
        const [first, last] = days.map((each) => `(${each})::date`);
        const day = type === "day" ? value : dayOf(value);
        if (operator === "equals") return `${day} BETWEEN ${first} AND ${last}`;
        return `${day} ${SIGNS[operator]} ${operator === "lt" || operator === "gte" ? first : last}`;
      },
    }));
  const byInstant = fc.tuple(bounds, fc.constantFrom(...INSTANTS)).map(([bound, instant]): Filter => ({
    json: { [bound]: instant },
    sql: (value) => `${value} ${SIGNS[bound]} '${instant}'`,
  }));
  return type === "day" ? byDay : fc.oneof(byDay, byDay, byInstant);
}

function filterOf(type: Type, isUser = false): fc.Arbitrary<Filter> {
  const own = Array.isArray(type)
    ? [equalityFilter(type)]
    : type === "text"
      ? [equalityFilter(TEXTS), textFilter, textFilter]
      : type === "number"
        ? [equalityFilter(isUser ? [...IDS, "me"] : IDS), rangeFilter]
        : [type === "boolean" ? equalityFilter([true, false]) : dateFilter(type)];
  return fc.oneof(nullFilter, ...own.map((arbitrary) => ({ arbitrary, weight: 3 })));
}

/** The rows of a table that the asker may read, and that are joined to the one at hand. */
function rowsOf(table: string, alias: string, join: string, { rules }: Asker): string {
  return `FROM ${TABLES[table]!.name} ${alias} WHERE ${join} AND (${rules[table]?.(alias) ?? "true"})`;
}

function columnCondition(table: string, name: string, type: Type): fc.Arbitrary<RandomCondition> {
  return filterOf(type, table === "StapleUser").map(({ json, sql }) => ({
    where: { [name]: json },
    sql: (alias, asker) => sql(`${alias}."${name}"`, asker),
  }));
}

function parentCondition(name: string, table: string, inner?: fc.Arbitrary<RandomCondition>) {
  const parent = (alias: string, asker: Asker) =>
    rowsOf(table, `${alias}p`, `${alias}p.id = ${alias}."${name}Id"`, asker);
  const exists: RandomCondition["sql"] = (alias, asker) => `EXISTS (SELECT ${parent(alias, asker)})`;
  const missing: RandomCondition["sql"] = (alias, asker) => `NOT ${exists(alias, asker)}`;
  const simple = fc.oneof(
    fc.constantFrom<RandomCondition>(
      { where: { [name]: null }, sql: missing },
      { where: { [name]: { is: null } }, sql: missing },
      { where: { [name]: { isNot: null } }, sql: exists },
    ),
    filterOf("number", table === "StapleUser").map(({ json, sql }): RandomCondition => ({
      where: { [`${name}Id`]: json },
      sql: (alias, asker) => sql(`(SELECT ${alias}p.id ${parent(alias, asker)})`, asker),
    })),
  );
  if (!inner) return simple;
  const across = fc
    .tuple(fc.constantFrom("is", "isNot", ""), inner)
    .map(([side, { where, sql }]): RandomCondition => ({
      where: { [name]: side ? { [side]: where } : where },
      sql: (alias, asker) =>
        `${side === "isNot" ? "NOT " : ""}(${exists(alias, asker)} AND (SELECT ${sql(`${alias}p`, asker)} ${parent(alias, asker)}))`,
    }));
  return fc.oneof(simple, across, across);
}

function childCondition(
  name: string,
  [table, join]: NonNullable<Table["children"]>[string],
  inner: fc.Arbitrary<RandomCondition>,
) {
  const anything = fc.constant<RandomCondition>({ where: {}, sql: () => "true" });
  return fc
    .tuple(fc.constantFrom("some", "none", "every"), fc.oneof(anything, inner, inner))
    .map(([side, { where, sql }]): RandomCondition => ({
      where: { [name]: { [side]: where } },
      sql(alias, asker) {
        const rows = rowsOf(table, `${alias}c`, join(alias, `${alias}c`), asker);
        const test = `(${sql(`${alias}c`, asker)}) IS ${side === "every" ? "FALSE" : "TRUE"}`;
        return `${side === "some" ? "" : "NOT "}EXISTS (SELECT ${rows} AND ${test})`;
      },
    }));
}

function junctionOf(inner: fc.Arbitrary<RandomCondition>): fc.Arbitrary<RandomCondition> {
  const joined = (parts: RandomCondition[], operator: string): RandomCondition["sql"] => {
    const [before, between, none] =
      operator === "OR" ? ["", " OR ", "false"] : [operator === "NOT" ? "NOT " : "", " AND ", "true"];
    return (alias, asker) =>
      `(${parts.map(({ sql }) => `${before}(${sql(alias, asker)})`).join(between) || none})`;
  };
  const listed = fc
    .tuple(fc.constantFrom("AND", "OR", "OR", "NOT"), fc.array(inner, { minLength: 1, maxLength: 3 }))
    .map(([operator, parts]) => ({
      where: { [operator]: parts.map(({ where }) => where) },
      sql: joined(parts, operator),
    }));
  const negated = inner.map((part) => ({ where: { NOT: part.where }, sql: joined([part], "NOT") }));
  const merged = fc
    .tuple(inner, inner)
    .map(([one, other]) =>
      Object.keys(one.where).some((name) => name in other.where)
        ? one
        : { where: { ...one.where, ...other.where }, sql: joined([one, other], "AND") },
    );
  const nothing = fc.constant({ where: { OR: [] }, sql: joined([], "OR") });
  return fc.oneof(
    { arbitrary: listed, weight: 8 },
    { arbitrary: negated, weight: 5 },
    { arbitrary: merged, weight: 2 },
    nothing,
  );
}

/** `hidden` has the fields to leave out, as in "Ticket.content". */
export function randomConditions({
  hidden = [] as string[],
  depth = 3,
  table = "Ticket",
} = {}): fc.Arbitrary<RandomCondition> {
  const { columns, parents = {}, children = {} } = TABLES[table]!;
  const shown = <Item>(all: Record<string, Item>) =>
    Object.entries(all).filter(([name]) => !hidden.includes(`${table}.${name}`));
  const below = (other: string) => randomConditions({ hidden, depth: depth - 1, table: other });
  const own = fc.oneof(...shown(columns).map(([name, type]) => columnCondition(table, name, type)));
  const related = [
    ...shown(parents).map(([name, other]) =>
      parentCondition(name, other, depth > 0 ? below(other) : undefined),
    ),
    ...(depth > 0
      ? shown(children).map(([name, child]) => childCondition(name, child, below(child[0])))
      : []),
  ];
  const junction = depth > 0 ? [{ arbitrary: junctionOf(below(table)), weight: 2 }] : [];
  return fc.oneof(own, ...(related.length > 0 ? [fc.oneof(...related)] : []), ...junction);
}

/** Fills an empty help desk that has the users 1 to 3 with sixty tickets, whose values are those that conditions name. */
export async function addRandomTickets(db: any, seed = 1): Promise<void> {
  const among = <Item>(items: Item[]) => fc.constantFrom(...items);
  const orNull = <Item>(items: Item[]) => among([...items, null, null]);
  const sample = <Item>(arbitrary: fc.Arbitrary<Item>, numRuns: number) =>
    fc.sample(fc.noBias(arbitrary), { seed, numRuns }).map((item) => ({ ...item }));
  const names = TEXTS.slice(0, 4).map((name) => ({ name }));
  await db.department.createMany({ data: names });
  await db.tag.createMany({ data: names });
  await db.category.createMany({
    data: names.map((each, at) => ({ ...each, parentId: [null, 1, 2, null][at] })),
  });
  await db.customer.createMany({
    data: [...TEXTS, null, null].map((company, at) => ({ company, name: TEXTS[(at * 3) % TEXTS.length] })),
  });
  const ticket = fc.record({
    title: among(TEXTS),
    content: orNull(TEXTS),
    status: among(STATUSES),
    priority: among(PRIORITIES),
    hasFailedReply: fc.boolean(),
    deadline: orNull(DAYS.map((day) => new Date(day))),
    createdAt: among(INSTANTS),
    solvedAt: orNull(INSTANTS),
    customerId: fc.integer({ min: 1, max: 10 }),
    departmentId: orNull([1, 2, 3, 4]),
    categoryId: orNull([1, 2, 3, 4]),
    assigneeId: orNull([1, 2, 3]),
  });
  await db.ticket.createMany({ data: sample(ticket, 60) });
  const note = fc.record({
    ticketId: fc.integer({ min: 1, max: 60 }),
    body: among(TEXTS),
    authorId: orNull([1, 2, 3]),
    createdAt: among(INSTANTS),
  });
  await db.note.createMany({ data: sample(note, 70) });
  await db.$executeRawUnsafe(
    `INSERT INTO "_TagToTicket" SELECT tag.id, ticket.id FROM "Tag" tag, "Ticket" ticket WHERE ticket.id % (tag.id + 1) = 0`,
  );
}
