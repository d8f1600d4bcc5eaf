import { z } from "zod";
import type { Context } from "../../../engine/context";
import { listRecords } from "../../api/operations";
import { GROUP, ORDER, TOTALS } from "../../groups/names";
import { NARROWING, narrowingQuery, queryOf } from "../list-query";
import { openResources, PART, resourceAmong, type Tool, tool } from "./tool";

export function askTool(context: Context): Tool {
  return tool({
    name: "ask",
    description:
      "Counts all records that match, and gives totals, for the whole or for each group. A time between two dates is in seconds.",
    input: z.strictObject({
      resource: resourceAmong(openResources(context)),
      ...NARROWING,
      groupBy: z.array(z.string()).max(2).optional().describe('Such as "status" or "createdAt.month".'),
      totals: z
        .array(z.string())
        .max(20)
        .optional()
        .describe('A quantity and a function, such as "price.sum".'),
      order: z
        .string()
        .optional()
        .describe('Of the groups: "label", "count" or a total. A minus means descending.'),
      part: PART,
    }),
    async run(input) {
      const { resource, groupBy = [], totals = [], order } = input;
      const query = queryOf({ [TOTALS]: totals }, narrowingQuery(context, resource, input));
      if (groupBy.length > 0) {
        const found = await listRecords(
          context,
          resource,
          queryOf({ [GROUP]: groupBy, [ORDER]: order }, query),
        );
        return { data: { totals: found.totals, groups: found.data } };
      }
      // Totals come with their count.
      const total = totals.length > 0 ? undefined : "exact";
      const found = await listRecords(
        context,
        resource,
        queryOf({ size: "1", fields: resource.model.key, total }, query),
      );
      return { data: { totals: found.totals ?? { count: found.total } } };
    },
  });
}
