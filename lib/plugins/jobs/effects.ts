// The jobs, and the rows of an outbox, that a change has queued.
import { JOB_TABLE } from "../../database/job-table";
import type { Context } from "../../engine/context";
import { asLabel, type Message, msg } from "../../engine/i18n/translatable";
import { named } from "../../engine/model/lookup";
import type { Row } from "../../engine/model/metadata";
import { selectPaths } from "../../engine/model/paths";
import { runSql, table } from "../../engine/model/table";
import type { EffectKind, FoundEffect } from "../changes";
import type { JobData } from "./boss";
import type { SendState } from "./outbox/outbox";

export const JOB_EFFECTS: EffectKind = {
  name: "job",
  label: (count) => msg("{count, plural, one {# job} other {# jobs}}", { count }),
  async find({ admin, db }, change, take) {
    if (admin.jobs.size === 0) return { count: 0, first: [] };
    const rows = (await runSql(
      db,
      `SELECT data -> 'label' AS label, data -> 'subject' AS subject, count(*) OVER ()::int AS count FROM ${JOB_TABLE}
       WHERE name = 'short' AND data ->> 'change' = $1 ORDER BY data ->> 'job', id LIMIT $2::int`,
      change,
      take,
    )) as (Pick<JobData, "label"> & { subject: { model?: string; key?: string } | null; count: number })[];
    const first = rows.map(({ label, subject }): FoundEffect => {
      const { model, key } = subject ?? {};
      // A job's label is declared, so it quotes no record.
      const text = msg("Job: {label}", { label: asLabel(label) });
      return { text, visibleTo: "all", ...(model && key && { about: { model, key } }) };
    });
    return { count: rows[0]?.count ?? 0, first };
  },
};

const STATES: Record<SendState, Message> = {
  QUEUED: msg("Waiting"),
  FAILED: msg("Failed"),
  UNSENT: msg("Not sent"),
  SENT: msg("Sent"),
};

/** An `EffectKind`'s `find` for an outbox. `columns` are those that `describe` needs besides the common ones. */
export async function findOutgoing(
  { admin, db }: Context,
  model: string,
  { change, take, columns }: { change: string; take: number; columns: string[] },
  describe: (row: Row) => FoundEffect,
): ReturnType<EffectKind["find"]> {
  if (!named(admin.schema.models, model)) return { count: 0, first: [] };
  const where = { change };
  const rows = await table(db, model).findMany({
    where,
    select: selectPaths(["state", "model", "key", ...columns]),
    // Not by id, so that every run of the same change has the same first ones.
    orderBy: ["model", "key", ...columns.slice(0, 2)].map((name) => ({ [name]: "asc" })),
    take,
  });
  const first = rows.map((row) => ({
    ...describe(row),
    state: STATES[row.state as SendState],
    ...(row.key !== null && { about: { model: String(row.model), key: String(row.key) } }),
  }));
  return { count: rows.length < take ? rows.length : await table(db, model).count({ where }), first };
}
