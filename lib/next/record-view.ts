// What a record's page shows besides its form, and where its actions lead.
import type { AdminContext, Resource } from "../engine/admin";
import type { FormView } from "../engine/forms/view";
import type { ActionDone } from "../engine/lists/actions/bulk-job";
import { viewActions } from "../engine/lists/actions/record-actions";
import { describeFailedMail } from "../engine/mail/manage";
import { recordPath } from "../engine/records/titles";
import { withReturnUrl } from "../engine/return-url";
import type { Answer } from "../web/answer";
import { leaveWith } from "../web/answer-form";

/** A save can change which actions apply, so every view of the page has them. */
export async function withRecordExtras(
  context: AdminContext,
  resource: Resource,
  view: FormView,
): Promise<FormView> {
  if (view.key === null) return view;
  const [actions, undelivered] = await Promise.all([
    viewActions(context, resource, view.key),
    describeFailedMail(context, resource.model, view.key),
  ]);
  return { ...view, actions, undelivered };
}

/** Goes where the action has asked to, or else back. */
export function leaveAfter(back: string, done: ActionDone): Promise<Answer> {
  return leaveWith(done.redirect ?? back, done);
}

export function mergePath({ path }: Resource, key: string, other: string, returnUrl: string | null): string {
  return withReturnUrl(`${recordPath(path, key)}/merge?${new URLSearchParams({ with: other })}`, returnUrl);
}
