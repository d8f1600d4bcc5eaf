// The page "Jobs".
import { authorizeAdministrator } from "../access/rules";
import type { Context } from "../context";
import { runSql } from "../model/table";
import { IS_HELD } from "./hold";
import { JOB_TABLE } from "./names";
import { type JobStatus, STATUS_COLUMNS, statusOf } from "./status";

const GROUPS = {
  failed: { where: "state = 'failed'", order: "completed_on DESC" },
  held: { where: IS_HELD, order: "created_on" },
  running: { where: "state = 'active'", order: "started_on" },
  waiting: { where: `state < 'active' AND NOT ${IS_HELD}`, order: "start_after" },
  ended: { where: "state IN ('completed', 'cancelled')", order: "completed_on DESC" },
};

export type GroupName = keyof typeof GROUPS;

export interface JobGroup {
  name: GroupName;
  count: number;
  jobs: JobStatus[];
  /** The page that has more of them, if one does. */
  nextPage: number | null;
}

const PAGE_SIZE = 20;

/** The first jobs of every group that has any, or a later page of one group. No payload is read. */
export async function viewJobs(context: Context, only: string | null, page = 1): Promise<JobGroup[]> {
  authorizeAdministrator(context);
  const names = (Object.keys(GROUPS) as GroupName[]).filter((name) => !only || name === only);
  const skipped = (Math.max(page, 1) - 1) * PAGE_SIZE;
  const groups: JobGroup[] = [];
  for (const name of names) {
    const from = `FROM ${JOB_TABLE} WHERE ${GROUPS[name].where}`;
    const count = Number((await runSql(context.db, `SELECT count(*) ${from}`))[0]?.count);
    if (count <= skipped) continue;
    const rows = await runSql(
      context.db,
      `SELECT ${STATUS_COLUMNS} ${from} ORDER BY job.${GROUPS[name].order}, job.id LIMIT ${PAGE_SIZE} OFFSET $1::bigint`,
      String(skipped),
    );
    groups.push({
      name,
      count,
      jobs: rows.map(statusOf),
      nextPage: count > skipped + PAGE_SIZE ? page + 1 : null,
    });
  }
  return groups;
}

export function isOverdue({ state, at }: JobStatus, bySeconds: number): boolean {
  return state === "waiting" && at.getTime() < Date.now() - bySeconds * 1000;
}
