import type { Context } from "../../engine/context";
import { isUuid } from "../../engine/model/uuid";
import { describeGroups } from "./describe-groups";
import { describeEffects } from "./effects";
import { loadFollowers } from "./load-followers";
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
  if (!isUuid(change)) return { groups: [], unseen: 0, effects: [] };
  const paging = readPaging(options);
  const reading = await openChange(context, change);
  const written = await loadGroups(reading, paging);
  const followers = await loadFollowers(reading, paging);
  return {
    groups: await describeGroups(context, [...written, ...followers.groups], paging),
    unseen: reading.count + followers.unseen,
    // Even their number would tell of another scope.
    effects: reading.reachesOtherScopes ? [] : await describeEffects(context, change),
  };
}
