import { z } from "zod";
import type { Context } from "../../../engine/context";
import { hasPlugin } from "../../../engine/declarations/check-plugins";
import { Refusal } from "../../../engine/refusal";
import { dryRun } from "../../changes/dry-run";
import { runAction, saveValues, VALUES } from "../write";
import {
  ID,
  keyFrom,
  PART,
  resourceAmong,
  resourcesWithActions,
  savedResources,
  type Tool,
  tool,
} from "./tool";

export const PAGE = z.string().optional().describe('The "next" of a group, for more of its records.');

export function previewTool(context: Context): Tool | undefined {
  const resources = [...new Set([...savedResources(context), ...resourcesWithActions(context)])];
  if (resources.length === 0 || !hasPlugin(context.admin, "preview")) return undefined;
  return tool({
    name: "preview",
    description:
      "Shows what save, or with an action run_action, would do: every record with its old and new values, and the mail that it would send. Nothing is stored or sent.",
    input: z.strictObject({
      resource: resourceAmong(resources),
      id: ID.optional(),
      action: z.string().optional(),
      values: VALUES.optional().describe("As for save or run_action."),
      page: PAGE,
      part: PART,
    }),
    async run({ resource, id, action: name, values = {}, page }) {
      const key = id === undefined ? null : keyFrom(resource, id);
      async function work(trying: Context): Promise<unknown> {
        if (name === undefined) return saveValues(trying, resource, { key, values });
        if (key === null) throw new Refusal("An action needs the id of its record.");
        return runAction(trying, resource, { key, name, values });
      }
      const { summary } = await dryRun(context, work, { page });
      return { says: "This is what would happen. Nothing was stored or sent.", data: { ...summary } };
    },
  });
}
