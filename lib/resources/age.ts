import type { User } from "staple";
import { Temporal } from "temporal-polyfill";

/** In whole years, on the day that it is for the user. */
export function ageOf({ birthDate }: { birthDate: Date | null }, { timeZone }: User): string | null {
  if (!birthDate) return null;
  const born = Temporal.PlainDate.from(birthDate.toISOString().slice(0, 10));
  return String(born.until(Temporal.Now.plainDateISO(timeZone), { largestUnit: "years" }).years);
}
