// A grouped list's whole page, beside the same question in psql.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { withConnection } from "../lib/database/connection";
import type { Options } from "./options";
import { printTable } from "./print-table";
import { expectPage, type Scenario } from "./scenarios";
import { signIn, startStaple } from "./staple";
import { timeInTurn } from "./timing";

const ZONE = "America/New_York";
const MONTH = `date_trunc('month', "createdAt" AT TIME ZONE '${ZONE}')`;
const SECONDS = `date_part('epoch', "solvedAt" - "createdAt")`;

const QUESTIONS: [query: string, sql: string][] = [
  ["_group=status", `SELECT status, count(*) FROM "Ticket" GROUP BY 1`],
  ["_group=department", `SELECT "departmentId", count(*) FROM "Ticket" GROUP BY 1`],
  ["_group=createdAt.month", `SELECT ${MONTH}, count(*) FROM "Ticket" GROUP BY 1`],
  [
    "_group=department,createdAt.month",
    `SELECT "departmentId", ${MONTH}, count(*) FROM "Ticket" GROUP BY 1, 2`,
  ],
  [
    "priority=URGENT&_group=category",
    `SELECT "categoryId", count(*) FROM "Ticket" WHERE priority = 'URGENT' GROUP BY 1`,
  ],
  ["_group=customer", `SELECT "customerId", count(*) FROM "Ticket" GROUP BY 1 ORDER BY 2 DESC LIMIT 500`],
  ["_group=tags", `SELECT "A", count(*) FROM "Ticket" LEFT JOIN "_TagToTicket" ON "B" = id GROUP BY 1`],
  [
    "_group=category&_totals=createdAt-solvedAt.median",
    `SELECT "categoryId", count(*), percentile_cont(0.5) WITHIN GROUP (ORDER BY ${SECONDS}) FROM "Ticket" GROUP BY 1`,
  ],
];

export async function groups(server: string, { tickets, match = "" }: Options): Promise<void> {
  const size = Math.max(...tickets);
  const site = await startStaple(server, { tickets: size, whole: true });
  const setZone = (zone: string): Promise<unknown> =>
    withConnection(site.databaseUrl, (connection) =>
      connection.query(`UPDATE staple."StapleProfile" SET "timeZone" = $1`, [zone]),
    );
  await setZone(ZONE);
  const client = await signIn(site);
  const psql = startPsql(site.databaseUrl);
  // As on Staple's own connections. It makes these queries quicker.
  await psql.run("SET jit = off")();
  const rows = [];
  for (const [query, sql] of QUESTIONS.filter(([name]) => new RegExp(match).test(name))) {
    const page = expectPage(client, `/admin/tickets?${query}`, { text: '<table aria-label="Tickets by' });
    const [own, plain] = await timeInTurn([page, psql.run(sql)], 11, 3);
    if (own && plain) rows.push([query, own.median, plain.median, (own.median / plain.median).toFixed(2)]);
  }
  psql.stop();
  await setZone("UTC");
  await site.stop();
  printTable(
    `Groups of ${size.toLocaleString("en")} tickets, in ms`,
    ["List", "Staple", "psql", "Ratio"],
    rows,
  );
}

/** One session, so that its start is not timed. */
function startPsql(url: string): { run: (sql: string) => Scenario; stop: () => void } {
  const { protocol, username, password, host, pathname } = new URL(url);
  const address = `${protocol}//${username}:${password}@${host}${pathname}`;
  const child = spawn(
    "psql",
    ["--quiet", "--no-psqlrc", "--set=ON_ERROR_STOP=1", "--output=/dev/null", address],
    {
      stdio: ["pipe", "pipe", "inherit"],
    },
  );
  child.on("exit", (code) => code && process.exit(code));
  const lines = createInterface(child.stdout);
  return {
    run: (sql) => () => {
      child.stdin.write(`${sql};\n\\echo done\n`);
      return once(lines, "line");
    },
    stop: () => child.stdin.end(),
  };
}
