import { z } from "zod";
import type { Context } from "../../../engine/context";
import { limits } from "../../../engine/limits";
import { listRecords } from "../../api/operations";
import { type Answer, fitAnswer } from "../answer";
import { NARROWING, narrowingQuery, queryOf } from "../list-query";
import { openResources, resourceAmong, SELECTION, type Tool, tool, withKey } from "./tool";

const USUAL_SIZE = 20;

export function searchTool(context: Context): Tool {
  return tool({
    name: "search",
    description: "Finds records, a page at a time. To count or add up, use ask.",
    input: z.strictObject({
      resource: resourceAmong(openResources(context)),
      ...NARROWING,
      sort: z.array(z.string()).max(3).optional().describe('Such as "-createdAt". A minus means descending.'),
      ...SELECTION,
      size: z.int().min(1).max(limits.pageSize).optional().describe(`By default ${USUAL_SIZE}.`),
      after: z.string().optional().describe('The "next" of the page before.'),
    }),
    async run(input) {
      const { resource, sort, fields, include, after } = input;
      const narrowing = narrowingQuery(context, resource, input);
      const query = queryOf({ sort, fields: withKey(resource, fields), include, after }, narrowing);

      async function loadPage(size: number): Promise<Answer> {
        const page = await listRecords(context, resource, queryOf({ size: String(size) }, query));
        const next =
          typeof page.next === "string"
            ? new URL(page.next, "http://staple.invalid").searchParams.get("after")
            : null;
        const answer = {
          says: next
            ? 'There are more records. For those, repeat this call with "after" set to "next".'
            : undefined,
          data: { next, records: page.data },
          rest: "The tool read gives a whole record.",
        };
        // Cutting the list would lose the records between its end and the cursor.
        const cut = fitAnswer(answer).cuts.find(({ path }) => path.join() === "records");
        return cut && size > 1 ? loadPage(Math.max(cut.end, 1)) : answer;
      }
      return loadPage(input.size ?? Math.min(USUAL_SIZE, limits.pageSize));
    },
  });
}
