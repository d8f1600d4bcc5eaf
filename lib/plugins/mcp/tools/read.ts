import { z } from "zod";
import type { Context } from "../../../engine/context";
import { hasPlugin } from "../../../engine/declarations/check-plugins";
import { Moved } from "../../../engine/records/by-key-or-lookup";
import { Refusal } from "../../../engine/refusal";
import { readWithEtag } from "../../api/operations";
import { readProposal } from "../../proposals/describe";
import type { Answer } from "../answer";
import { queryOf } from "../list-query";
import { ID, keyFrom, openResources, PART, resourceAmong, SELECTION, type Tool, tool, withKey } from "./tool";

export function readTool(context: Context): Tool {
  return tool({
    name: "read",
    description: "Reads one record, with the etag that save needs. Or says what has become of a proposal.",
    input: z.strictObject({
      resource: resourceAmong(openResources(context)).optional(),
      id: ID.optional(),
      ...SELECTION,
      proposal: z.int32().optional().describe("The id of a proposal, in place of a resource and an id."),
      part: PART,
    }),
    async run({ resource, id, fields, include, proposal }) {
      if (proposal !== undefined && hasPlugin(context.admin, "proposals"))
        return { data: { proposal: await readProposal(context, proposal) } };
      if (!resource || id === undefined) throw new Refusal("Give a resource and an id.");
      const query = queryOf({ fields: withKey(resource, fields), include });
      const read = async (key: string): Promise<Answer> => {
        const { data, etag } = await readWithEtag(context, resource, key, query);
        return { data: { etag: withoutQuotes(etag), record: data } };
      };
      return read(keyFrom(resource, id)).catch(async (error: unknown) => {
        if (!(error instanceof Moved)) throw error;
        return {
          ...(await read(error.key)),
          says: "That record was merged into this one, which has another id.",
        };
      });
    },
  });
}

/** HTTP's quotes would need escaping in JSON, and a model would drop them. */
export function withoutQuotes(etag: string): string {
  return etag.replaceAll('"', "");
}
