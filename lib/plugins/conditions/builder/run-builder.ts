// One step of the builder, for its page and its route alike.
import type { Context } from "../../../engine/context";
import { withSharedReads } from "../../../engine/model/shared-reads";
import type { Subject } from "../askable";
import { ANYTHING } from "../condition";
import { followMerges } from "../follow-merges";
import { WrongCondition } from "../mistakes";
import { parseCondition, readJson } from "../parse-condition";
import { draftRow, type DraftRow, isGroup, numberRows, readDraft } from "./draft";
import { editDraft } from "./edit-draft";
import { draftOf } from "./from-condition";
import { whereOf } from "./to-condition";
import { APPLY, type BuilderAnswer, INTENT, ROOT } from "./view";
import { viewBuilder } from "./view-builder";

/** Without an intent among the inputs, it starts from the texts of `where`. */
export async function runBuilder(
  context: Context,
  subject: Subject,
  { inputs, where, prefix = "c" }: { inputs: URLSearchParams; where: string[]; prefix?: string },
): Promise<BuilderAnswer> {
  const show = (
    root: DraftRow,
    options: Partial<Parameters<typeof viewBuilder>[3]>,
  ): Promise<BuilderAnswer> =>
    withSharedReads(context, async () => ({
      view: await viewBuilder(context, subject, root, { prefix, ...options }),
    }));
  const intent = inputs.get(prefix + INTENT);
  if (intent === null)
    return show(await firstDraft(context, subject, where), { focus: { id: ROOT, part: "add" } });

  const root = readDraft(inputs, prefix);
  if (intent === APPLY) {
    const { text, errors } = whereOf(subject, root);
    const [id] = errors.keys();
    return id === undefined ? { where: text } : show(root, { errors, focus: { id, part: "value" } });
  }
  const row = editDraft(root, intent);
  const part = row && (isGroup(row) || intent.startsWith("remove")) ? "add" : "value";
  return show(root, { focus: row && { id: row.id, part } });
}

async function firstDraft(context: Context, subject: Subject, where: string[]): Promise<DraftRow> {
  try {
    const condition = where.length > 0 ? parseCondition(subject, readJson(where)) : ANYTHING;
    return draftOf(subject, await followMerges(context, condition));
  } catch (error) {
    if (!(error instanceof WrongCondition)) throw error;
    // The list has said what is wrong with it, and has left it out.
    return numberRows(draftRow());
  }
}
