// Tells whether two dry runs did the same, in all of their records and not only those on a summary's page.
import type { Context } from "../../engine/context";
import { fingerprint } from "../../engine/forms/read/fingerprint";
import { groupBy } from "../../engine/group-by";
import { IS_SHOWN_CHANGE, queryNetEdits } from "./net-edits";
import type { ChangeSummary } from "./types";
import { openChange } from "./visibility";

/** By the name of a part of a change, such as one column of one model. So a part that never repeats can be left aside. */
export type Checksums = Record<string, string>;

/** PostgreSQL's clock is not quite this process's, and a column may round to seconds. */
const LEEWAY_MS = 2000;

/** Call it at the end of the run. The ids of new records, and times since `startedAt`, count as the same in every run. */
export async function checksumsOfRecords(
  context: Context & { change: string },
  startedAt: number,
): Promise<Checksums> {
  const reading = await openChange(context, context.change);
  if (reading.models.length === 0) return {};
  const sum = (text: string): string =>
    `sum(hashtextextended(regexp_replace(${text}, '-[12]\\d{9}', '', 'g'), 0))::text`;
  const key = "CASE WHEN action = 'CREATED' THEN '' ELSE key END";
  const value = `CASE WHEN (field.value ->> 1) COLLATE "C" BETWEEN $5 AND $6 AND field.value ->> 1 LIKE '%Z'
    THEN field.value -> 0 ELSE field.value END`;
  const rows = await queryNetEdits(
    reading,
    `SELECT concat_ws(' ', model, action) AS name, ${sum(key)} FROM net GROUP BY model, action
     UNION ALL
     SELECT concat_ws(' ', model, action, field.name), ${sum(`${key} || (${value})::text`)}
     FROM net, jsonb_each("values") field (name, value) WHERE ${IS_SHOWN_CHANGE} GROUP BY model, action, field.name`,
    new Date(startedAt - LEEWAY_MS).toISOString(),
    new Date(Date.now() + LEEWAY_MS).toISOString(),
  );
  return Object.fromEntries(rows.map(({ name, sum: total }) => [String(name), fingerprint(String(total))]));
}

/** For the rest of what the reader is shown. */
export function checksumsOfSummary({ groups, unseen, effects }: ChangeSummary): Checksums {
  const followers = groups.filter(({ followsDelete }) => followsDelete);
  const parts: Record<string, unknown> = {
    counts: [
      unseen,
      followers.map(({ model, count, records }) => [model, count, records.map(({ key }) => key)]),
    ],
  };
  for (const [kind, ofKind] of groupBy(effects, (effect) => effect.kind)) {
    parts[`${kind} count`] = ofKind.map(({ count }) => count);
    parts[`${kind} text`] = ofKind.map(({ text }) => text).sort();
    parts[`${kind} detail`] = ofKind.map(({ detail }) => detail).sort();
  }
  return Object.fromEntries(
    Object.entries(parts).map(([name, part]) => [name, fingerprint(JSON.stringify(part))]),
  );
}
