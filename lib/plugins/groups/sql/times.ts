// Times in SQL, on the user's clock.
import { Temporal } from "temporal-polyfill";
import { firstDayOfWeek } from "../../../engine/i18n/languages";
import type { Column } from "../../../engine/model/metadata";
import type { User } from "../../../engine/user";
import type { Period } from "../periods";
import type { Source } from "./source";

/** A `timestamp` in UTC. Prisma keeps those in a column without a zone. */
export function utcSql(sql: string, { native }: Column): string {
  return native?.name === "Timestamptz" ? `${sql}::timestamp` : sql;
}

/**
 * A `timestamp` as the user's clock shows it. `AT TIME ZONE` would depend on the database's own list of zones, which
 * may lack a name that browsers use, such as "Asia/Calcutta". This agrees with the days of a condition by construction.
 */
export function localSql(source: Source, sql: string, column: Column, { timeZone }: User): string {
  if (column.native?.name === "Date") return `${sql}::timestamp`;
  const utc = utcSql(sql, column);
  if (timeZone === "UTC") return utc;
  const { starts, offsets } = offsetsOf(timeZone);
  const bucket = `width_bucket(${utc}, ${source.parameter(starts, "timestamp[]")})`;
  return `(${utc} + (${source.parameter(offsets, "interval[]")})[${bucket} + 1])`;
}

/** The first day of the period that a local time is in. */
export function periodSql(local: string, period: Period, user: User): string {
  if (period === "day") return `${local}::date`;
  if (period !== "week") return `date_trunc('${period}', ${local})::date`;
  const shift = (8 - firstDayOfWeek(user)) % 7;
  return `(date_trunc('week', ${local} + interval '${shift} days')::date - ${shift})`;
}

const known = new Map<string, { starts: string; offsets: string }>();

/** As PostgreSQL arrays: each change of the clocks, and the offset before the first and after each. */
function offsetsOf(timeZone: string): { starts: string; offsets: string } {
  const found = known.get(timeZone);
  if (found) return found;
  const lastYear = Temporal.Now.plainDateISO().year + YEARS_AHEAD;
  const times: Temporal.ZonedDateTime[] = [];
  let time: Temporal.ZonedDateTime | null = Temporal.Instant.from(EARLIEST).toZonedDateTimeISO(timeZone);
  for (; time && time.year <= lastYear; time = time.getTimeZoneTransition("next")) times.push(time);
  const arrays = {
    starts: `{${times.slice(1).map((each) => each.toInstant().toString())}}`,
    offsets: `{${times.map((each) => `"${each.offsetNanoseconds / 1e9} seconds"`)}}`,
  };
  known.set(timeZone, arrays);
  return arrays;
}

/** No zone changed its clocks before this. */
const EARLIEST = "1840-01-01T00:00Z";
const YEARS_AHEAD = 30;
