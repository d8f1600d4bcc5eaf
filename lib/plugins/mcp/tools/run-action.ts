import { z } from "zod";
import type { Context } from "../../../engine/context";
import { answerWrite, REQUEST_ID, runAction, VALUES } from "../write";
import { ID, keyFrom, resourceAmong, resourcesWithActions, type Tool, tool } from "./tool";

export function runActionTool(context: Context): Tool | undefined {
  const resources = resourcesWithActions(context);
  if (resources.length === 0) return undefined;
  return tool({
    name: "run_action",
    description:
      "Runs one of the actions that describe lists on a record. It may send mail. One that needs approval becomes a proposal.",
    writes: true,
    input: z.strictObject({
      resource: resourceAmong(resources),
      id: ID,
      action: z.string(),
      values: VALUES.optional().describe("By the names of the action's fields."),
      requestId: REQUEST_ID,
    }),
    run: ({ resource, id, action: name, values = {}, requestId }) =>
      answerWrite(context, async (running) => {
        const done = await runAction(running, resource, {
          key: keyFrom(resource, id),
          name,
          values,
          requestId,
        });
        if ("proposal" in done) return { ...done };
        if (!("file" in done)) return { message: done.message, record: done.data };
        const { name: fileName, type, content } = done.file;
        return {
          file: { name: fileName, type, size: content.length, note: "Files are not passed to assistants." },
        };
      }),
  });
}
