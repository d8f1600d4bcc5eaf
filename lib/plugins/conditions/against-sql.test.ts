import fc from "fast-check";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { driver, openApplication } from "../../../test/support/engine";
import { addRandomTickets, type Asker, NOW, randomConditions } from "../../../test/support/random-conditions";
import { createAdmin, resource } from "../../engine";
import { readable } from "../../engine/access/readable";
import { strictListQuery } from "../../engine/lists/list-query";
import { schema } from "../../generated/staple/schema";

const { db } = await openApplication();

// Most of these rules are neither true nor false for some record, since they compare a column that may be null.
const admin = createAdmin({
  schema,
  roles: { agent: "Agent" },
  resources: [
    resource("Ticket", {
      access: { agent: { read: () => ({ departmentId: { not: 4 } }), hidden: ["content", "solvedAt"] } },
    }),
    resource("Customer", {
      access: { agent: { read: () => ({ NOT: { company: { contains: "b" } } }) } },
    }),
    resource("Department", { access: { agent: { read: () => ({ id: { not: 2 } }) } } }),
    resource("Category", {
      access: { agent: { read: () => ({ OR: [{ id: 1 }, { parent: { parentId: { gt: 0 } } }] }) } },
    }),
    resource("Tag", { access: { agent: { read: () => ({ id: { lt: 4 } }) } } }),
    resource("Note", { access: { agent: { read: ({ user }) => ({ authorId: { not: user.id } }) } } }),
    resource("StapleUser", { access: { agent: { read: () => ({}), pages: false } } }),
  ],
});

const RULES: Asker["rules"] = {
  Ticket: (row) => `${row}."departmentId" <> 4`,
  Customer: (row) => `strpos(${row}.company, 'b') = 0`,
  Department: (row) => `${row}.id <> 2`,
  Category: (row) => `${row}.id IN (1, 3)`,
  Tag: (row) => `${row}.id < 4`,
  Note: (row) => `${row}."authorId" <> 2`,
};

beforeAll(async () => {
  await db.stapleUser.createMany({
    data: ["b", "c"].map((name) => ({ email: `${name}@example.com`, role: "agent" })),
  });
  await addRandomTickets(db);
  vi.useFakeTimers({ toFake: ["Date"], now: new Date(NOW) });
});
afterAll(() => void vi.useRealTimers());

const numRuns = Number(process.env.STAPLE_WALKS ?? 3) * 100;

test.each([
  { role: "admin", timeZone: "Europe/Berlin", rules: {}, hidden: [], seed: 1 },
  {
    role: "agent",
    timeZone: "America/New_York",
    rules: RULES,
    hidden: ["Ticket.content", "Ticket.solvedAt"],
    seed: 2,
  },
])(
  "random conditions find what plain SQL finds, for an $role in $timeZone",
  async ({ role, timeZone, rules, hidden, seed }) => {
    const { context, resource: named } = driver(admin, db).as({ id: 2, role, timeZone });
    const tickets = named("tickets");
    const asker = { userId: 2, timeZone, now: NOW, rules } as Asker;
    const results = new Set<string>();
    const property = fc.asyncProperty(randomConditions({ hidden }), async ({ where: json, sql }) => {
      const { where } = await strictListQuery(
        context,
        tickets,
        new URLSearchParams({ _where: JSON.stringify(json) }),
      );
      const found = await readable(context, tickets.model).findMany({
        where,
        select: {},
        orderBy: [{ id: "asc" }],
      });
      const expected = await db.$queryRawUnsafe(
        `SELECT id FROM "Ticket" t WHERE (${asker.rules.Ticket?.("t") ?? "true"}) AND (${sql("t", asker)}) ORDER BY id`,
      );
      expect(found).toEqual(expected);
      results.add(JSON.stringify(found));
    });
    await fc.assert(property, { seed, numRuns, endOnFailure: true });
    expect(results.size).toBeGreaterThan(100);
  },
  numRuns * 200,
);
