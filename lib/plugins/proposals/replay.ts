// Does what a proposal asks for, through the same form as any save.
import { findUser } from "../../auth/find-user";
import { usersInScopes } from "../../engine/access/in-scope";
import { authorize } from "../../engine/access/rules";
import type { Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import type { Form, Subject } from "../../engine/forms/form";
import { seenName } from "../../engine/forms/names";
import { loadRecords } from "../../engine/forms/read/load-records";
import { readSubmission } from "../../engine/forms/read/read-submission";
import { Submission } from "../../engine/forms/read/submission";
import { errorsInWords } from "../../engine/forms/save/report";
import { Invalid } from "../../engine/forms/save/save";
import { saveOnce } from "../../engine/forms/save/save-once";
import { allInputs, type FormState } from "../../engine/forms/state";
import { asLabel, listOf, msg, verbatim } from "../../engine/i18n/translatable";
import { prepareAction } from "../../engine/lists/actions/record-actions";
import { Forbidden, Refusal } from "../../engine/refusal";
import type { User } from "../../engine/user";
import { deleteRecord } from "../../engine/writes/delete-record";
import type { Proposal } from "./stored-proposals";
import { canChangeAll, localeOf, retype, type Typed } from "./typed";

export function resourceOf({ admin }: Context, { resource: name, model }: Proposal): Resource | undefined {
  const resource = admin.resources.get(name);
  return resource?.model.name === model ? resource : undefined;
}

function requireResource(context: Context, proposal: Proposal): Resource {
  const resource = resourceOf(context, proposal);
  if (!resource) throw new Refusal(msg("There is no such page."));
  return resource;
}

/** The proposer with the rights that they have now, in the proposal's scope. */
export async function findProposer(
  context: Context,
  { userId, scope, token, typed }: Proposal,
): Promise<User> {
  const found = await findUser(context.db, { id: userId });
  const users = found ? await usersInScopes({ ...context, user: found }) : [];
  const user = users.find((each) => (each.scope ?? null) === scope);
  if (!user) throw new Refusal(msg("The person who proposed this no longer has access."));
  return { ...user, ...(typed && localeOf(typed.locale)), token: token ?? undefined };
}

export interface ProposalForm {
  form: Form<unknown>;
  subject: Subject;
}

export async function formOf(context: Context, proposal: Proposal, shownAt?: number): Promise<ProposalForm> {
  const resource = requireResource(context, proposal);
  const { key, action: name } = proposal;
  if (name && key !== null) {
    const { form } = await prepareAction(context, resource, { key, name, shownAt });
    return { form, subject: {} };
  }
  authorize(context, resource.model, key === null ? "create" : "read");
  return { form: resource.form, subject: { key } };
}

export async function openForm(
  context: Context,
  { form, subject }: ProposalForm,
  submission: Submission,
): Promise<FormState> {
  return readSubmission(form, await loadRecords(context, form, subject, "check"), submission, context);
}

/** The form with this user's rights, read as it was typed. */
export function readTyped(
  context: Context,
  form: ProposalForm,
  { pairs, locale }: Typed,
): Promise<FormState> {
  return openForm(
    { ...context, user: { ...context.user, ...localeOf(locale) } },
    form,
    new Submission(pairs),
  );
}

/** A form ignores what it does not have, or what the user may not change. A proposal must not be saved in part. */
export async function readOrRefuse(context: Context, form: ProposalForm, typed: Typed): Promise<FormState> {
  const state = await readTyped(context, form, typed);
  if (!canChangeAll(state, typed))
    throw new Forbidden(
      msg("It changes something that is no longer in the form, or that {user} may not change.", {
        user: context.user.name,
      }),
    );
  return state;
}

/** A colleague has changed a field since it was proposed. */
export class Overtaken extends Refusal {}

/** Returns the key of the proposal's record. With `inOwnWords`, what is wrong is said in this user's language. With `overwrites`, which is for a dry run, there are no conflicts. */
export async function replay(
  outer: Context,
  proposal: Proposal,
  { inOwnWords = false, overwrites = false } = {},
): Promise<string | null> {
  const context = { ...outer, unattachedFiles: proposal.files };
  const { typed, key } = proposal;
  if (!typed) {
    await deleteRecord(context, requireResource(context, proposal), key ?? "");
    return key;
  }
  const found = await formOf(context, proposal, typed.at);
  const state = await readOrRefuse(context, found, typed);
  const sent = inOwnWords ? retype(state, context.user) : state.submission;
  const outdated = allInputs(state.sections).flatMap((input) => (input.outdated ? seenName(input.name) : []));
  const submission = overwrites ? sent.without((name) => outdated.includes(name)) : sent;
  const intent = { verb: "save", section: typed.section, then: "leave" } as const;
  try {
    return (await saveOnce(context, found.form, found.subject, submission, intent)).receipt.key ?? key;
  } catch (error) {
    if (!(error instanceof Invalid)) throw error;
    const labels = allInputs(error.state.sections).flatMap(({ inConflict, field }) =>
      inConflict ? asLabel(field.label) : [],
    );
    if (labels.length === 0) throw new Refusal(verbatim(errorsInWords(error.state).join(" ")));
    throw new Overtaken(
      msg(
        "Since this was proposed, someone has changed: {fields}. Edit the proposal to choose which value stays.",
        { fields: listOf(labels) },
      ),
    );
  }
}
