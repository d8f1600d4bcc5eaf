// What a record's page says of proposals.
import type { Context } from "../../engine/context";
import { allEntries, type FormState, isEditable } from "../../engine/forms/state";
import { asLabel, listOf, msg, quoted, type Translatable } from "../../engine/i18n/translatable";
import { translate } from "../../engine/i18n/translate";
import type { Model } from "../../engine/model/metadata";
import { isInUse } from "./in-use";
import { heldForRole } from "./needs-approval";
import { findProposals, type Proposal } from "./stored-proposals";

const MOST_WAITING = 10;

export async function findWaiting(context: Context, model: Model, key: string): Promise<Proposal[]> {
  if (!(await isInUse(context))) return [];
  return findProposals(context, { model: model.name, key, state: "waiting" }, MOST_WAITING);
}

export async function warnOfWaiting(context: Context, model: Model, key: string): Promise<string[]> {
  const { length: count } = await findWaiting(context, model, key);
  const warning = msg(
    "{count, plural, one {A proposal for this record waits for approval.} other {# proposals for this record wait for approval.}}",
    { count },
  );
  return count > 0 ? [translate(warning, context.user)] : [];
}

/** Says before the user types that saving will only propose. A rule's verdict is known only afterwards. */
export function announceProposal(context: Context, form: FormState): void {
  if (!context.admin.approvals?.size) return;
  const notice = form.form.model ? noticeFor(context, form) : noticeForSelection(context, form);
  if (notice) form.view = { ...form.view, notice: translate(notice, context.user) };
}

function noticeForSelection(context: Context, { form: { bulk, origin } }: FormState): Translatable | false {
  const isHeld = bulk !== undefined && !origin && heldForRole(context, bulk.resource.model) !== undefined;
  return (
    isHeld &&
    msg("A change that needs approval is refused for a selection. Propose it on each record’s own page.")
  );
}

function noticeFor(context: Context, { form, sections }: FormState): Translatable | false {
  if (heldForRole(context, form.model) === true)
    return isEditable(sections) && msg("Saving sends your changes for approval.");
  const labels = sections.flatMap((state) => {
    if (!isEditable([state])) return [];
    if (heldForRole(context, state.section.model) === true) return [state.section.label];
    return allEntries([state]).flatMap(({ entry: { draft, inputs } }) => {
      const held = heldForRole(context, draft.model);
      const isHeld = (name: string): boolean => held === true || Boolean(held?.has(name));
      return inputs.flatMap(({ field, editable }) =>
        editable && [field.name, ...field.columns].some(isHeld) ? [field.label] : [],
      );
    });
  });
  const fields = listOf([...new Set(labels)].map((label) => quoted(asLabel(label))));
  return (
    labels.length > 0 && msg("If you change {fields}, saving sends your changes for approval.", { fields })
  );
}
