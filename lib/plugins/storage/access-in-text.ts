import type { Context } from "../../engine/context";
import type { ModelDraft } from "../../engine/drafts/draft";
import { msg } from "../../engine/i18n/translatable";
import { Refusal } from "../../engine/refusal";
import { mayRead } from "./access";
import type { UploadColumn } from "./declaration";
import { findUploads } from "./uploads";
import { uploadIdsIn } from "./values";

/** Whoever may read a text may see its pictures. So a user may add only those that they can already see. */
export async function refuseUnreadable(
  context: Context,
  { field }: UploadColumn,
  drafts: ModelDraft[],
): Promise<void> {
  const added = drafts.flatMap(({ stored, values, removed }) => {
    const before = new Set(uploadIdsIn(stored?.[field]));
    return removed ? [] : uploadIdsIn(values[field]).filter((id) => !before.has(id));
  });
  if (added.length === 0) return;
  for (const upload of await findUploads(context, { id: { in: [...new Set(added)] } }))
    if (!(await mayRead(context, upload)))
      throw new Refusal(msg("A picture in the text is not available here. Remove it, or add it again."));
}
