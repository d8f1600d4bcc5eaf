// What the page says about removing a stored row.
import type { Context } from "../../context";
import { mapKeyColumns } from "../../model/keys";
import type { Model } from "../../model/metadata";
import { isHiddenTitle, isOwn, titleOf } from "../../records/titles";
import { type Consequences, consequencesOfDeleting } from "../../writes/delete-record";
import { allEntries, type Entry, type FormState } from "../state";

/** Each takes a few queries, and one submission can remove a thousand rows. */
const MOST_DESCRIBED = 50;

export function hasDependants(model: Model | null): boolean {
  return Object.values(model?.relations ?? {}).some(({ holdsKey }) => !holdsKey);
}

/** Undefined if the title is in another record, which would take a query for each row. */
export function titleOfRow(context: Context, { draft: { model, stored } }: Entry): string | undefined {
  if (!model || !stored) return undefined;
  const about = context.admin.about(model);
  const [path] = about.title;
  if (!path || !isOwn(path) || isHiddenTitle(context, path)) return undefined;
  return titleOf(about, stored, context.user);
}

export async function loadConsequences(
  context: Context,
  { sections }: FormState,
): Promise<Map<Entry, Consequences>> {
  const removed = allEntries(sections)
    .map(({ entry }) => entry)
    .filter(({ removed, draft }) => removed && draft.stored && hasDependants(draft.model));
  const found = new Map<Entry, Consequences>();
  for (const entry of removed.slice(0, MOST_DESCRIBED)) {
    const { model, stored } = entry.draft;
    const where = model && stored && mapKeyColumns(stored, model.key);
    if (!where) continue;
    const consequences = await consequencesOfDeleting(context, model, where);
    // The form deletes the rows that are nested in this one first, so those are not in the way.
    found.set(entry, entry.sections.length > 0 ? { ...consequences, blockers: [] } : consequences);
  }
  return found;
}
