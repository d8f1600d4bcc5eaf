import type { Chart } from "./chart";

export interface Tick {
  value: number;
  text: string;
}

const MOST_STEPS = 5;
const DAY = 86_400;

/** In seconds. Longer steps are round numbers of days. */
const DURATION_STEPS = [
  ...[1, 2, 5, 10, 15, 30],
  ...[1, 2, 5, 10, 15, 30].map((minutes) => minutes * 60),
  ...[1, 2, 3, 6, 12].map((hours) => hours * 3600),
];

/** Round values at equal steps, which include zero and enclose all of `values`. */
export function ticksFor(
  values: number[],
  { type, format }: Chart["figure"],
  currency?: string,
): [Tick, ...Tick[]] {
  const least = Math.min(0, ...values);
  const most = Math.max(0, ...values) || (least < 0 ? 0 : 1);
  const ticksBy = (step: number): Tick[] => {
    const first = Math.floor(least / step);
    return Array.from({ length: Math.ceil(most / step) - first + 1 }, (_, index) => {
      // Three times 0.1 is not 0.3, and zero must have no sign.
      const value = Number(((first + index) * step).toPrecision(12)) || 0;
      return { value, text: format(value, currency) };
    });
  };
  const steps = stepsFor(type, (most - least) / MOST_STEPS);
  // A format may round, as yen do, and two ticks must not read the same.
  const isDistinct = (step: number): boolean =>
    ticksBy(step).every(({ text }, index, all) => text !== all[index - 1]?.text);
  return ticksBy(steps.find(isDistinct) ?? steps[0] ?? 1) as [Tick, ...Tick[]];
}

/** The round steps from `least` on, smallest first. */
function stepsFor(type: Chart["figure"]["type"], least: number): number[] {
  if (type !== "duration") return decimalSteps(type === "count" ? Math.max(1, least) : least);
  const days = decimalSteps(Math.max(1, least / DAY)).map((count) => count * DAY);
  // From two days on, a duration is written in days, and half a day would be in hours.
  const shorter = least * MOST_STEPS < 2 * DAY ? DURATION_STEPS : [];
  return [...shorter.filter((step) => step >= least), ...days];
}

function decimalSteps(least: number): number[] {
  const power = Math.floor(Math.log10(least));
  return [0, 1, 2, 3]
    .flatMap((more) => [1, 2, 5].map((digit) => Number(`${digit}e${power + more}`)))
    .filter((step) => step >= least);
}
