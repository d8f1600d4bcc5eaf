// A proposal in words, as one user may see it.
import { readable } from "../../engine/access/readable";
import { may } from "../../engine/access/rules";
import type { Context } from "../../engine/context";
import { authorOf } from "../../engine/history/edits";
import { asLabel, inSentence, labelled, msg } from "../../engine/i18n/translatable";
import { translate } from "../../engine/i18n/translate";
import { decodeKey } from "../../engine/model/keys";
import { named } from "../../engine/model/lookup";
import { PROFILE_MODEL } from "../../engine/model/own-names";
import { selectPaths } from "../../engine/model/paths";
import { table } from "../../engine/model/table";
import { recordPath, titleOf } from "../../engine/records/titles";
import { resourceOf } from "./replay";
import { requireProposal } from "./reviewers";
import { type Proposal, proposalPath, type ProposalState } from "./stored-proposals";

export interface ProposalTitle {
  /** As in "Refund: PAY-12". */
  title: string;
  /** Its record's page, if that exists and the user may read it. */
  recordHref?: string;
}

export async function titleOfProposal(context: Context, proposal: Proposal): Promise<ProposalTitle> {
  const { user } = context;
  const { kind, key, action } = proposal;
  const resource = resourceOf(context, proposal);
  if (!resource) return { title: proposal.model };
  const { model, label } = resource;
  if (key === null) return { title: translate(msg("New {noun}", { noun: inSentence(label) }), user) };

  const wanted = may(context, model, "read") && decodeKey(model, key);
  const select = selectPaths(model.key, resource.title.slice(0, 1));
  const [row] = wanted ? await readable(context, model).findByKeys([wanted], select) : [];
  const name = row ? titleOf(resource, row, user) : `${translate(asLabel(label), user)} ${key}`;
  const verb = action
    ? (named(resource.list.actions, action)?.label ?? action)
    : kind === "delete" && msg("Delete");
  return {
    title: verb ? translate(labelled(verb, name), user) : name,
    recordHref: row && recordPath(resource.path, key),
  };
}

/** Names are not stored with a proposal, so none outlives its user. */
export async function loadNames(
  context: Context,
  proposals: Proposal[],
): Promise<(id: number, token?: string | null) => string> {
  const ids = proposals.flatMap(({ userId, reviewerId, editorIds }) => [
    userId,
    reviewerId ?? 0,
    ...editorIds,
  ]);
  const query = { where: { userId: { in: ids } }, select: { userId: true, name: true } };
  const profiles = ids.length > 0 ? await table(context.db, PROFILE_MODEL).findMany(query) : [];
  const names = new Map(profiles.map(({ userId, name }) => [userId, String(name)]));
  const deleted = translate(msg("A deleted user"), context.user);
  return (id, token) => authorOf({ userName: names.get(id) ?? deleted, token }, context.user);
}

export interface ProposalStatus {
  id: number;
  url: string;
  state: ProposalState;
  title: string;
  resource: string;
  /** The key of its record. A new record has one once it is approved. */
  key: string | null;
  /** Why it was declined. */
  reason: string | null;
}

/** What has become of a proposal. It throws `NotFound` unless the user made it or could review it. */
export async function readProposal(context: Context, id: number): Promise<ProposalStatus> {
  const proposal = await requireProposal(context, id);
  const { state, resource, key, reason } = proposal;
  const { title } = await titleOfProposal(context, proposal);
  return { id, url: proposalPath(context.admin, id), state, title, resource, key, reason };
}
