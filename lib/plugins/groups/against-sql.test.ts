import fc from "fast-check";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { driver, openApplication } from "../../../test/support/engine";
import { addRandomTickets, NOW, randomConditions } from "../../../test/support/random-conditions";
import { createAdmin, resource } from "../../engine";
import { schema } from "../../generated/staple/schema";
import { groupsAsJson } from "./as-json";
import { loadGroups, loadTotals } from "./load-groups";

const { db } = await openApplication();
const all = { access: { agent: { read: true } } } as const;
const admin = createAdmin({
  schema,
  roles: { agent: "Agent" },
  resources: [
    resource("Ticket", {
      access: { agent: { read: () => ({ departmentId: { not: 4 } }), hidden: ["content"] } },
    }),
    resource("Customer", { access: { agent: { read: () => ({ NOT: { company: { contains: "b" } } }) } } }),
    resource("Department", { access: { agent: { read: () => ({ id: { not: 2 } }) } } }),
    ...(["Category", "Tag", "Note", "StapleUser"] as const).map((name) => resource(name, all)),
  ],
});
const RULES = {
  Ticket: (row: string) => `${row}."departmentId" <> 4`,
  Customer: (row: string) => `strpos(${row}.company, 'b') = 0`,
  Department: (row: string) => `${row}.id <> 2`,
};

beforeAll(async () => {
  await db.stapleUser.createMany({
    data: ["b", "c"].map((name) => ({ email: `${name}@example.com`, role: "agent" })),
  });
  await addRandomTickets(db);
  vi.useFakeTimers({ toFake: ["Date"], now: new Date(NOW) });
});
afterAll(() => void vi.useRealTimers());

test.each([
  { role: "admin", timeZone: "America/New_York", rules: {}, hidden: [] },
  { role: "agent", timeZone: "Europe/Berlin", rules: RULES, hidden: ["Ticket.content"] },
])(
  "under random conditions, groups and totals equal plain SQL for an $role",
  async ({ role, timeZone, rules, hidden }) => {
    const { context, resource: named } = driver(admin, db).as({ id: 2, role, timeZone });
    const asker = { userId: 2, timeZone, now: NOW, rules: rules as any };
    const readable = (table: string, alias: string) => asker.rules[table]?.(alias) ?? "true";
    const groups: Record<string, string> = {
      status: "t.status::text",
      department: `(SELECT id FROM "Department" d WHERE d.id = t."departmentId" AND ${readable("Department", "d")})`,
      "customer.company": `(SELECT NULLIF(company, '') FROM "Customer" c WHERE c.id = t."customerId" AND ${readable("Customer", "c")})`,
      "createdAt.day": `(t."createdAt" AT TIME ZONE '${timeZone}')::date::text`,
      "solvedAt.week": `date_trunc('week', t."solvedAt" AT TIME ZONE '${timeZone}')::date::text`,
    };
    const question = fc.tuple(randomConditions({ hidden }), fc.constantFrom(...Object.keys(groups)));
    const property = fc.asyncProperty(question, async ([{ where, sql }, by]) => {
      const query = { _where: JSON.stringify(where), _group: by, _totals: "createdAt-solvedAt.median" };
      const found = await loadGroups(context, named("tickets"), new URLSearchParams(query));
      const expected = await db.$queryRawUnsafe(
        `SELECT ${groups[by]} AS value, count(*)::int,
         percentile_cont(0.5) WITHIN GROUP (ORDER BY extract(epoch FROM t."solvedAt" - t."createdAt")) AS "createdAt-solvedAt.median"
       FROM "Ticket" t WHERE (${readable("Ticket", "t")}) AND (${sql("t", asker)}) GROUP BY 1`,
      );
      const rows = groupsAsJson(found).flatMap(({ label: _, ...row }) => (row.count === 0 ? [] : row));
      expect(new Set(rows)).toEqual(new Set(expected as any));
      const last = found.rows.at(-1);
      if (!last) return;
      const { all: linked } = await loadTotals(
        context,
        named("tickets"),
        new URL(last.href, "http://x").searchParams,
      );
      expect(linked.amounts).toEqual(last.amounts);
    });
    await fc.assert(property, { seed: 3, numRuns: 100, endOnFailure: true });
  },
  60_000,
);
