import { availableParallelism } from "node:os";
import { djangoScenarios, startDjango } from "./django";
import type { Options } from "./options";
import { printTable } from "./print-table";
import { SCENARIOS, type Scenarios } from "./scenarios";
import { megabytesOf, type Site } from "./site";
import { signIn, startStaple } from "./staple";
import { stapleScenarios } from "./staple-scenarios";
import { summarize } from "./timing";

const USERS = 32;

/** The save that takes both servers two requests. */
const MIX = SCENARIOS.filter((name) => name !== "Save and show");

/** Many users at once, each going round the six scenarios without a pause. */
export async function load(server: string, { tickets: sizes, seconds }: Options): Promise<void> {
  for (const tickets of sizes) {
    const staple = await startStaple(server, { tickets, whole: false });
    const ours = await underLoad(staple, seconds, async () => stapleScenarios(await signIn(staple), tickets));
    const rows = [["Staple, one process", ...ours, megabytesOf(staple, "peak")]];
    await staple.stop();

    for (const workers of new Set([1, availableParallelism()])) {
      const django = await startDjango(server, tickets, workers);
      const theirs = await underLoad(django, seconds, () => djangoScenarios(django, tickets));
      rows.push([`Django, ${workers} ${workers === 1 ? "worker" : "workers"}`, ...theirs, ""]);
      await django.stop();
    }
    printTable(
      `${USERS} users for ${seconds} s, ${tickets.toLocaleString("en")} tickets`,
      ["Server", "Requests a second", "Median ms", "p95", "Errors", "Peak MB"],
      rows,
    );
  }
}

async function underLoad(
  { origin }: Site,
  seconds: number,
  newUser: () => Promise<Scenarios>,
): Promise<(string | number)[]> {
  const users: Scenarios[] = [];
  while (users.length < USERS) users.push(await newUser());

  const times: number[] = [];
  let [requests, errors] = [0, 0];
  const start = performance.now();
  const work = async (user: Scenarios, first: number): Promise<void> => {
    for (let turn = first; performance.now() - start < seconds * 1000; turn++) {
      const name = MIX[turn % MIX.length] ?? "List";
      const sent = performance.now();
      try {
        await user[name]();
        times.push(performance.now() - sent);
        requests += name.startsWith("Save") ? 2 : 1;
      } catch (error) {
        if (errors++ === 0) console.error(origin, error);
      }
    }
  };
  await Promise.all(users.map(work));
  const { median, p95 } = summarize(times);
  return [(1000 * requests) / (performance.now() - start), median, p95, String(errors)];
}
