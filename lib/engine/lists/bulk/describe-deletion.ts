import { whereReadable } from "../../access/rules";
import type { Context } from "../../context";
import { whereNone } from "../../model/keys";
import type { Model, Row } from "../../model/metadata";
import { listInWords } from "../../wording";
import { consequencesOfDeleting, type Dependants } from "../../writes/delete-record";

/** What deleting the user's records that match does to others, in sentences. */
export async function describeDeletion(context: Context, model: Model, where: Row): Promise<string[]> {
  // Prisma drops an empty condition on a single record, so "any" is spelt as "not none".
  const any = { NOT: whereNone(model.key[0] ?? "") };
  const { blockers, takes, unlinks } = await consequencesOfDeleting(context, model, {
    AND: [where, whereReadable(context, model), any],
  });
  const say = (heading: string, groups: Dependants[]): string[] =>
    groups.length > 0 ? [`${heading}: ${listInWords(groups.map(({ count }) => count))}.`] : [];
  return [
    ...say("In the way", blockers),
    ...say("Going with them", takes),
    ...say("Staying, but losing their link", unlinks),
  ];
}
