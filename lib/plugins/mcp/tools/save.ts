import { z } from "zod";
import type { Context } from "../../../engine/context";
import { Refusal } from "../../../engine/refusal";
import { answerWrite, REQUEST_ID, saveValues, VALUES } from "../write";
import { withoutQuotes } from "./read";
import { ID, keyFrom, resourceAmong, savedResources, type Tool, tool } from "./tool";

export function saveTool(context: Context): Tool | undefined {
  const resources = savedResources(context);
  if (resources.length === 0) return undefined;
  const approval = context.user.onlyProposes
    ? "This token only proposes: nothing changes until a person approves."
    : "A change that needs approval becomes a proposal.";
  return tool({
    name: "save",
    description: `Creates a record, or with an id changes one, together with its related records. All is saved or nothing. ${approval}`,
    writes: true,
    input: z.strictObject({
      resource: resourceAmong(resources),
      id: ID.optional(),
      // The API's "*", which matches any record, does not fit this.
      etag: z
        .string()
        .regex(/^[\w-]+$/)
        .optional()
        .describe("With an id: the etag that read gave."),
      values: VALUES.describe(
        'By section and field of the form that describe gives: {"order":{"customer":7},"lines":[{"quantity":2}]}. What is left out stays. Amounts are in the unit that read gives.',
      ),
      requestId: REQUEST_ID,
    }),
    async run({ resource, id, etag, values, requestId }) {
      if (id !== undefined && !etag)
        throw new Refusal(
          "Read the record first, and give its etag, so that no colleague's change is overwritten.",
        );
      const key = id === undefined ? null : keyFrom(resource, id);
      return answerWrite(context, async (saving) => {
        const saved = await saveValues(saving, resource, {
          key,
          values,
          requestId,
          ifMatch: etag && `"${etag}"`,
        });
        return "proposal" in saved
          ? { ...saved }
          : { etag: saved.etag && withoutQuotes(saved.etag), record: saved.data };
      });
    },
  });
}
