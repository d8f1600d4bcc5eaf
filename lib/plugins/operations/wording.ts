import type { Actor } from "../../engine/context";
import { ACTION_LABELS } from "../../engine/history/action-labels";
import { asLabel, countOf, labelled, msg, type Translatable, verbatim } from "../../engine/i18n/translatable";
import { translate } from "../../engine/i18n/translate";
import { named } from "../../engine/model/lookup";
import { humanize } from "../../engine/wording";
import { EARLIER, type LoggedOperation } from "./operation";

export const KIND_LABELS: Record<string, Translatable> = {
  save: msg("Save|an operation"),
  action: msg("Action"),
  import: msg("Import|an operation"),
  merge: msg("Merge|an operation"),
  delete: msg("Delete|an operation"),
  restore: msg("Restore|an operation"),
  undo: msg("Undo|an operation"),
  reorder: msg("Reorder|an operation"),
  mail: msg("Incoming mail"),
  job: msg("Job|an operation"),
  [EARLIER]: msg("Earlier change"),
};

/** As in "Import: tickets.csv", or "Save: No light". */
export function describeOperation(
  { user }: Pick<Actor, "user">,
  { kind, name, title }: Pick<LoggedOperation, "kind" | "name" | "title">,
): string {
  const label = named(KIND_LABELS, kind) ?? humanize(kind);
  const subject = name ?? (title && verbatim(title));
  return translate(subject ? labelled(label, asLabel(subject)) : label, user);
}

/** As in "200 tickets changed, 3 tags created". */
export function describeCounts(
  { admin, user }: Pick<Actor, "admin" | "user">,
  { counts }: Pick<LoggedOperation, "counts">,
): string {
  const parts = counts.map(([name, action, count]) => {
    const model = named(admin.schema.models, name);
    // A model that the schema no longer has keeps its name.
    const names = model ? admin.about(model) : { label: verbatim(name), plural: verbatim(name) };
    // `inSentence` would keep the capital of a German word, as for a noun.
    const text = msg("{records} {action}|counts of an operation", {
      records: countOf(names, count),
      action: translate(ACTION_LABELS[action], user).toLowerCase(),
    });
    return translate(text, user);
  });
  return parts.join(", ");
}
