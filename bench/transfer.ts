import { writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Client } from "../e2e/support/requests";
import { runNode } from "../lib/cli/run-node";
import { applyPending } from "../lib/cli/with-database";
import { secondsToCopyExport, secondsToCopyTickets } from "./copy";
import type { Options } from "./options";
import { printTable } from "./print-table";
import { expectPage } from "./scenarios";
import { megabytesOf, type Site } from "./site";
import { emptyDatabase, signIn, startStaple } from "./staple";
import { summarize } from "./timing";

const LINE_FEED = 0x0a;

export async function transfer(server: string, { tickets, folder }: Options): Promise<void> {
  const imports = [];
  for (const rows of [10_000, 100_000]) {
    const { seconds: own } = await importTickets(server, folder, rows);
    const copy = await secondsToCopyTickets(server);
    imports.push([rows.toLocaleString("en"), own, copy, own / copy]);
  }
  printTable(
    "`staple import` into an empty database, start-up included",
    ["Tickets", "Seconds", "COPY", "Ratio"],
    imports,
  );
  for (const size of tickets) await exportAll(server, size);
}

/** Eight columns, and a customer for every five tickets. */
export async function importTickets(
  server: string,
  folder: string,
  rows: number,
): Promise<Run & { url: string }> {
  const lines = Array.from({ length: rows }, (_, n) => {
    const customer = (n * 7919) % (rows / 5);
    const [status, day] = [n % 2 ? "Solved" : "Open", 10 + (n % 19)];
    return `R-${n},Printer ${n} jams,"It jams on floor ${n}, again",${status},Normal,2025-03-${day} 10:00:00,Customer ${customer},c${customer}@example.com\n`;
  });
  const file = path.join(folder, "tickets.csv");
  const heading = "reference,title,content,status,priority,createdAt,customer.name,customer.email\n";
  writeFileSync(file, heading + lines.join(""));
  const url = await emptyDatabase(server, "importing");
  await applyPending(url);

  return {
    url,
    ...(await timeCommand(url, ["import", "tickets", file], `${rows.toLocaleString("en")} created`)),
  };
}

interface Run {
  seconds: number;
  output: string;
}

export async function timeCommand(url: string, args: string[], expected: string): Promise<Run> {
  const start = performance.now();
  const { output } = await runNode("bin/staple.mjs", args, { env: { DATABASE_URL: url }, quiet: true });
  if (!output.includes(expected)) throw new Error(output);
  return { seconds: (performance.now() - start) / 1000, output };
}

async function exportAll(server: string, tickets: number): Promise<void> {
  const site = await startStaple(server, { tickets, whole: true });
  const client = await signIn(site);
  // Next.js loads a route at its first request, which is start-up.
  await expectPage(client, "/admin/tickets")();
  await (await download(site, client, "&q=R-1000")).arrayBuffer();

  const waits: number[] = [];
  let isExporting = true;
  async function browse(): Promise<void> {
    for (; isExporting; await sleep(1000)) {
      const start = performance.now();
      await expectPage(client, "/admin/tickets")();
      waits.push(performance.now() - start);
    }
  }
  const browsing = browse();

  const start = performance.now();
  const { body } = await download(site, client);
  const memory: string[] = [];
  let lines = 0;
  for await (const chunk of body as unknown as AsyncIterable<Uint8Array>) {
    lines += countLines(chunk);
    if (lines >= ((memory.length + 1) * tickets) / 10) memory.push(megabytesOf(site, "now"));
  }
  const seconds = (performance.now() - start) / 1000;
  isExporting = false;
  await browsing;
  await site.stop();
  if (lines !== tickets + 1) throw new Error(`The export has ${lines} lines.`);

  const copy = await secondsToCopyExport(site.databaseUrl);
  const { median, p95 } = summarize(waits);
  printTable(
    `An export of ${tickets.toLocaleString("en")} tickets as CSV`,
    ["Seconds", "COPY", "Ratio", "MB after each tenth", "The list meanwhile, in ms", "p95"],
    [[seconds, copy, seconds / copy, memory.join(" "), median, p95]],
  );
}

function download({ origin }: Site, client: Client, filter = ""): Promise<Response> {
  return fetch(`${origin}/admin/tickets/export?format=csv${filter}`, {
    headers: { cookie: client.cookieHeader },
  });
}

/** Without making text of the bytes: the client shares the processor with the server. */
function countLines({ buffer, byteOffset, byteLength }: Uint8Array): number {
  const bytes = Buffer.from(buffer, byteOffset, byteLength);
  let count = 0;
  for (let at = bytes.indexOf(LINE_FEED); at >= 0; at = bytes.indexOf(LINE_FEED, at + 1)) count++;
  return count;
}
