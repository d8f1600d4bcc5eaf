// Makes a proposal of a save, an action or a delete that needs approval.
import { hash, randomUUID } from "node:crypto";
import { isScoped } from "../../engine/access/in-scope";
import { isVisitor } from "../../engine/access/rules";
import type { RecordName } from "../../engine/catalog";
import type { Context } from "../../engine/context";
import { type Draft, hasModel } from "../../engine/drafts/draft";
import { describeForm } from "../../engine/forms/describe/describe-form";
import type { Proposed } from "../../engine/forms/form";
import { PROBE, STEP } from "../../engine/forms/names";
import { loadRecords } from "../../engine/forms/read/load-records";
import { readSubmission } from "../../engine/forms/read/read-submission";
import { Submission } from "../../engine/forms/read/submission";
import { type Receipt, receiptId } from "../../engine/forms/save/receipts";
import { chooseSections } from "../../engine/forms/save/save";
import { allEntries, isSectionChanged } from "../../engine/forms/state";
import type { Outcome, SaveRequest } from "../../engine/forms/submit-form";
import { msg } from "../../engine/i18n/translatable";
import { translate } from "../../engine/i18n/translate";
import { keyOf } from "../../engine/model/keys";
import { modelOf } from "../../engine/model/lookup";
import { table, transaction } from "../../engine/model/table";
import { Refusal } from "../../engine/refusal";
import type { Deletion } from "../../engine/writes/delete-record";
import { findOwnFiles, keepUploads } from "./files";
import { HeldBack, type Watch } from "./guard";
import { noteUse } from "./in-use";
import { heldForRole } from "./needs-approval";
import { findProposer, formOf, readOrRefuse } from "./replay";
import {
  findProposals,
  type Proposal,
  PROPOSAL_MODEL,
  proposalPath,
  type Target,
  updateWaiting,
} from "./stored-proposals";
import { tellReviewers } from "./tell";
import { keepTyped, type Typed } from "./typed";

declare module "../../engine/context" {
  interface Context {
    /** Saving the form changes this waiting proposal, and nothing else. */
    revising?: Proposal;
    /** Saving the form makes a proposal, even if it would need no approval. */
    proposesAgain?: boolean;
  }
}

declare module "../../engine/writes/delete-record" {
  interface Deletion {
    /** Set if the delete waits for approval. */
    proposal?: Proposed;
  }
}

const PROPOSED = msg("Proposed. Nothing changes until it is approved.");

export const CHANGED_MEANWHILE = msg("This proposal has changed since you opened it. Look at it again.");

/** Undefined where nothing can need approval, and inside other work, which cannot be proposed in part. */
function watchFor(context: Context): Watch | undefined {
  const { admin, user, operation, approvalWatch, revising, proposesAgain } = context;
  const needsApproval = Boolean(revising ?? proposesAgain ?? user.onlyProposes);
  if (!admin.approvals || operation || approvalWatch || isVisitor(context)) return undefined;
  return needsApproval || admin.approvals.size > 0 ? { drafts: [], needsApproval } : undefined;
}

/** Where the outcome is certain, hooks learn that it is a dry run, and no id is used up. */
function watched(context: Context, watch: Watch, { resource, model, action }: Target): Context {
  // An action that only answers, such as a download, changes nothing.
  const changes = !action || context.admin.resources.get(resource)?.list.actions[action]?.run !== undefined;
  const isHeld = changes && heldForRole(context, modelOf(context.admin.schema, model)) === true;
  const isCertain = watch.needsApproval || (isHeld && !context.user.approver);
  if (!isCertain || context.isDryRun) return { ...context, approvalWatch: watch };
  Object.assign(watch, { needsApproval: true, isTrial: true });
  return { ...context, approvalWatch: watch, isDryRun: true };
}

/** Work that needs approval ends only in a preview, which then says so. */
function noteInPreview<Result>({ dryRunNotes }: Context, { needsApproval }: Watch, result: Result): Result {
  if (needsApproval) dryRunNotes?.remarks.push(msg("Saving sends your changes for approval."));
  return result;
}

/** Only these forms can be found again when the proposal is reviewed. */
function targetOf({ admin }: Context, { form, subject }: SaveRequest): Target | undefined {
  if (form.origin) return { kind: "action", model: form.operation?.model ?? "", ...form.origin };
  const resource = [...admin.resources.values()].find((each) => each.form.sections === form.sections);
  return (
    resource && {
      kind: "save",
      resource: resource.name,
      model: resource.model.name,
      key: subject.key ?? null,
    }
  );
}

export async function saveOrPropose(
  context: Context,
  request: SaveRequest,
  save: (context: Context) => Promise<Outcome<unknown>>,
): Promise<Outcome<unknown>> {
  const watch = watchFor(context);
  const target = watch && targetOf(context, request);
  if (!target) return save(context);

  const { form, subject, submission, intent } = request;
  const digest = receiptId(context, form, subject, submission, intent.section) ?? randomUUID();
  const [earlier] = submission.has(PROBE) ? await findProposals(context, { digest }) : [];
  if (!earlier) {
    try {
      return noteInPreview(context, watch, await save(watched(context, watch, target)));
    } catch (error) {
      if (!(error instanceof HeldBack)) throw error;
    }
  }

  const loaded = await loadRecords(context, form, subject, "check");
  const state = readSubmission(form, loaded, submission, context);
  const pressed = state.sections.find(({ section }) => section.name === intent.section);
  const hasChanges = chooseSections(state, pressed) || target.kind === "action";
  const receipt: Receipt = {
    key: subject.key ?? null,
    message: translate(hasChanges ? PROPOSED : msg("No changes to save."), context.user),
    saved: state.sections.flatMap(({ saving, section }) => (saving ? section.name : [])),
    unsaved: state.sections.flatMap((each) =>
      !each.saving && isSectionChanged(each) ? each.section.name : [],
    ),
    rows: {},
  };
  if (!hasChanges) return { status: "repeated", intent, view: request.viewUnsaved, ...receipt };

  const drafts = [state.root, ...allEntries(state.sections).map(({ entry }) => entry.draft)];
  const { id } =
    earlier ??
    (await store(
      context,
      target,
      digest,
      [...drafts, ...watch.drafts],
      keepTyped(state, intent.section, watch.drafts),
    ));
  const view: Outcome["view"] = async () => {
    const fresh = { sections: receipt.saved, left: Submission.empty };
    const after = readSubmission(form, loaded, submission.with(STEP), context, fresh);
    // No section may show that it was saved.
    const saved = { ...receipt, saved: [], warnings: [receipt.message] };
    return { ...(await describeForm(context, after)), saved };
  };
  const proposal = { id, url: proposalPath(context.admin, id) };
  return { status: "proposed", intent, view, ...receipt, proposal } as Outcome<unknown>;
}

export async function deleteOrPropose(
  context: Context,
  { model, key }: RecordName,
  remove: (context: Context) => Promise<Deletion>,
): Promise<Deletion> {
  const watch = watchFor(context);
  const resource = watch && context.admin.resourceOf(modelOf(context.admin.schema, model));
  if (!resource) return remove(context);
  const target = { kind: "delete", resource: resource.name, model, key } as const;
  try {
    return noteInPreview(context, watch, await remove(watched(context, watch, target)));
  } catch (error) {
    if (!(error instanceof HeldBack)) throw error;
  }
  // A delete sends no token. It is the same one for as long as the user's earlier proposal waits.
  const own = { ...target, userId: context.user.id };
  const [latest] = await findProposals(context, { ...own, state: { not: "waiting" } }, 1);
  const digest = hash("sha256", JSON.stringify([own, context.user.scope, latest?.id]));
  const { id } = await store(context, target, digest, watch.drafts);
  return {
    message: translate(PROPOSED, context.user),
    change: "",
    proposal: { id, url: proposalPath(context.admin, id) },
  };
}

async function store(
  outer: Context,
  target: Target,
  digest: string,
  drafts: Draft[],
  typed?: Typed,
): Promise<Proposal> {
  noteUse();
  const records = drafts
    .filter(hasModel)
    .flatMap(({ model, stored }) => (stored ? `${model.name} ${keyOf(model, stored)}` : []));
  return transaction(outer.db, async (db) => {
    const context = { ...outer, db };
    const { user, revising } = context;
    const files = typed ? await findOwnFiles(context, typed) : [];
    await keepUploads(db, files);
    if (revising) return revise(context, revising, { typed, records, files });

    const scope = isScoped(user) ? user.scope : null;
    const data = { ...target, digest, scope, userId: user.id, token: user.token, typed, files };
    const { count } = await table(db, PROPOSAL_MODEL).createMany({
      data: [{ ...data, records: [...new Set(records)] }],
      skipDuplicates: true,
    });
    const [proposal] = await findProposals(context, { digest });
    if (!proposal) throw new Refusal(CHANGED_MEANWHILE);
    if (count > 0) await tellReviewers(context, proposal);
    return proposal;
  });
}

async function revise(
  context: Context,
  proposal: Proposal,
  { typed, records, files }: Pick<Proposal, "records" | "files"> & { typed?: Typed },
): Promise<Proposal> {
  const { id } = context.user;
  const isOwn = id === proposal.userId;
  // It is saved with the proposer's rights, so an edit must keep to those.
  if (typed && !isOwn) {
    const proposer = { ...context, user: await findProposer(context, proposal) };
    await readOrRefuse(proposer, await formOf(proposer, proposal), typed);
  }
  const data = {
    typed,
    original: isOwn ? undefined : (proposal.original ?? proposal.typed),
    editorIds: [...new Set([...proposal.editorIds, ...(isOwn ? [] : [id])])],
    records: [...new Set([...proposal.records, ...records])],
    files: [...new Set([...proposal.files, ...files])],
    revision: proposal.revision + 1,
  };
  if (!(await updateWaiting(context, proposal, data))) throw new Refusal(CHANGED_MEANWHILE);
  return proposal;
}
