import type { Scenario } from "./scenarios";

export interface Timing {
  median: number;
  p95: number;
}

/** Runs each once a round, so that whatever else the machine does slows all of them alike. */
export async function timeInTurn(scenarios: Scenario[], rounds: number, warmUps: number): Promise<Timing[]> {
  const times = scenarios.map((): number[] => []);
  for (let round = -warmUps; round < rounds; round++) {
    for (const [index, run] of scenarios.entries()) {
      const start = performance.now();
      await run();
      if (round >= 0) times[index]?.push(performance.now() - start);
    }
  }
  return times.map(summarize);
}

export function summarize(times: number[]): Timing {
  const sorted = times.toSorted((one, other) => one - other);
  const at = (share: number): number => sorted[Math.ceil(share * sorted.length) - 1] ?? NaN;
  return { median: at(0.5), p95: at(0.95) };
}
