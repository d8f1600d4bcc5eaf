// Asks for every route of the shop's back office, and sends every kind of write, with the ids of two tenants.
import fc from "fast-check";
import { expect } from "playwright/test";
import { idsIn } from "./ids";
import type { Answer, Member } from "./member";
import { pickersOf, readsOf } from "./reads";
import { rowsOf } from "./tenant-data";
import { WRITES } from "./writes";

export interface Walk {
  member: Member;
  /** The tenant that must stay out of reach. */
  other: string;
  secrets: string[];
  databaseUrl: string;
  seed: number;
}

export interface Finding {
  /** A route, or a name in `WRITES`. */
  step: string;
  problem: string;
}

function shuffled<Item>(items: Item[], seed: number): Item[] {
  return fc.sample(fc.shuffledSubarray(items, { minLength: items.length }), { seed, numRuns: 1 })[0]!;
}

export async function walk({ member, other, secrets, databaseUrl, seed }: Walk): Promise<Finding[]> {
  const findings: Finding[] = [];
  const readBoth = () => Promise.all([rowsOf(databaseUrl, member.tenant), rowsOf(databaseUrl, other)]);
  function inspect(step: string, what: string, { status, text }: Answer): void {
    const shown = secrets.find((secret) => text.includes(secret));
    if (shown) findings.push({ step, problem: `${what} shows "${shown}"` });
    if (status >= 500) findings.push({ step, problem: `${what} failed with ${status}` });
  }

  const both = (await readBoth()).map((rows) => idsIn(rows, seed));
  const reads = new Map(
    both.flatMap((ids) => [...readsOf(member, ids), ...pickersOf(member, both[0]!, ids)]),
  );
  const queue = shuffled([...reads], seed);
  async function readOn(): Promise<void> {
    for (let next; (next = queue.pop());) inspect(next[1].name, next[0], await next[1].send());
  }
  await Promise.all([readOn(), readOn(), readOn()]);

  // A count holds no text.
  const { orders } = await rowsOf(databaseUrl, member.tenant);
  const open = orders.filter(({ status }) => status === "OPEN").length;
  expect((await member.api("GET", "orders?total=exact")).text).toMatch(
    new RegExp(`"total":${orders.length}\\b`),
  );
  const dashboard = (await member.send("GET", "/admin?wait=true")).text.replace(/<[^>]*>/g, " ");
  expect(/Open orders\s+(\d+)/.exec(dashboard)?.[1]).toBe(String(open));

  for (const [step, write] of Object.entries(WRITES)) {
    const [own, before] = await readBoth();
    inspect(step, "The answer", await write(member, idsIn(own, seed), idsIn(before, seed)));
    if (JSON.stringify(await rowsOf(databaseUrl, other)) !== JSON.stringify(before))
      findings.push({ step, problem: "It changed the other tenant's rows" });
  }
  return findings;
}
