import { djangoScenarios, startDjango } from "./django";
import type { Options } from "./options";
import { printTable } from "./print-table";
import { SCENARIOS } from "./scenarios";
import { signIn, startStaple } from "./staple";
import { stapleScenarios } from "./staple-scenarios";
import { timeInTurn } from "./timing";

/** A server that has been up for a while has compiled its hot code. */
const WARM_UPS = 200;

/** Staple and Django on the same rows, one request at a time. */
export async function compare(server: string, { tickets: sizes, rounds }: Options): Promise<void> {
  for (const tickets of sizes) {
    const staple = await startStaple(server, { tickets, whole: false });
    const django = await startDjango(server, tickets);
    const ours = await stapleScenarios(await signIn(staple), tickets);
    const theirs = await djangoScenarios(django, tickets);
    await timeInTurn(Object.values(ours), 0, WARM_UPS);

    const rows = [];
    for (const name of SCENARIOS) {
      const [own, peer] = await timeInTurn([ours[name], theirs[name]], rounds, 5);
      if (own && peer)
        rows.push([name, own.median, own.p95, peer.median, peer.p95, (peer.median / own.median).toFixed(2)]);
    }
    printTable(
      `${tickets.toLocaleString("en")} tickets, in ms`,
      ["Scenario", "Staple", "p95", "Django", "p95", "Ratio"],
      rows,
    );
    await Promise.all([staple.stop(), django.stop()]);
  }
}
