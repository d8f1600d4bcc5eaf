// What a record's page shows besides its form, and where its actions lead.
import type { Resource } from "../engine/admin";
import type { Context } from "../engine/context";
import type { FormView } from "../engine/forms/view";
import { viewActions } from "../engine/lists/actions/record-actions";
import type { ActionDone } from "../engine/lists/actions/result";
import { withSharedReads } from "../engine/model/shared-reads";
import type { Answer } from "../web/answer";
import { leaveWith } from "../web/answer-form";

/** A save can change which actions apply, so every view of the page has them. */
export async function withRecordExtras(
  context: Context,
  resource: Resource,
  view: FormView,
): Promise<FormView> {
  const { key } = view;
  if (key === null) return view;
  const { plugins } = context.admin;
  const [actions, warnings, added] = await withSharedReads(context, () =>
    Promise.all([
      viewActions(context, resource, key),
      Promise.all(plugins.map(async (plugin) => plugin.onRecordPage?.(context, resource, key) ?? [])),
      Promise.all(plugins.map(async (plugin) => plugin.describeRecord?.(context, resource, key))),
    ]),
  );
  return Object.assign({ ...view, actions, warnings: warnings.flat() }, ...added);
}

/** Goes where the action has asked to, or else back. */
export function leaveAfter(back: string, done: ActionDone): Promise<Answer> {
  return leaveWith(done.redirect ?? back, done);
}
