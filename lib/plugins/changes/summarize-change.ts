import type { Context } from "../../engine/context";
import { describeGroups } from "./describe-groups";
import { loadGroups } from "./load-groups";
import { readPaging } from "./paging";
import type { ChangeSummary, SummaryOptions } from "./types";
import { openChange } from "./visibility";

/** What a change did, as `context.user` may see it. The caller decides whether they may ask about this change at all. */
export async function summarizeChange(
  context: Context,
  change: string,
  options: SummaryOptions = {},
): Promise<ChangeSummary> {
  const paging = readPaging(options);
  const reading = await openChange(context, change);
  const groups = await describeGroups(context, await loadGroups(reading, paging), paging);
  return { groups, unseen: reading.count, effects: [] };
}
