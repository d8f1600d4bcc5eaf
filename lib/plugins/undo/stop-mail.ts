// Mail that an operation has queued does not leave once that has been undone.
import type { Context } from "../../engine/context";
import { type Message, msg } from "../../engine/i18n/translatable";
import { USER_MODEL } from "../../engine/model/own-names";
import { runSql } from "../../engine/model/table";
import type { Plan } from "./plan/plan-undo";
import { nameOf } from "./plan/touched";

export function aboutStoppedMail(count: number): Message {
  return msg(
    "{count, plural, one {# mail that is still waiting} other {# mails that are still waiting}} will not be sent.",
    { count },
  );
}

const REASON = msg("Its change was undone.").key;

/** Mail about a record that stays is still sent, and so is a warning to a user about their account. */
const STOPPABLE = `FROM staple."StapleMail" WHERE change = $1::uuid AND state = 'QUEUED'
  AND concat(model, ' ', key) <> ALL($2::text[]) AND (model IS DISTINCT FROM '${USER_MODEL}' OR "linkMinutes" IS NOT NULL)`;

function keptRecords({ kept }: Plan): string[] {
  return kept.flatMap(({ record: { model, key, owner } }) => [
    nameOf(model.name, key),
    ...(owner ? [nameOf(owner.model, owner.key)] : []),
  ]);
}

export async function countWaitingMail({ db }: Context, change: string, plan: Plan): Promise<number> {
  const [row] = await runSql(db, `SELECT count(*)::int AS count ${STOPPABLE}`, change, keptRecords(plan));
  return Number(row?.count);
}

/** A mail that is locked is being sent at this moment. */
export async function stopMail({ db }: Context, change: string, plan: Plan): Promise<void> {
  await runSql(
    db,
    `UPDATE staple."StapleMail" SET state = 'UNSENT', reason = $3 WHERE id IN (SELECT id ${STOPPABLE} FOR UPDATE SKIP LOCKED)`,
    change,
    keptRecords(plan),
    REASON,
  );
}
