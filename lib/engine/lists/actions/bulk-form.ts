// A bulk action is a small form of plain fields, whose hook changes the records in the form's transaction.
import { DEACTIVATE_INSTEAD } from "../../access/deleted-users";
import { readable } from "../../access/readable";
import { whereReadable } from "../../access/rules";
import type { Resource } from "../../admin";
import type { Context } from "../../context";
import type { Form } from "../../forms/form";
import { fingerprint } from "../../forms/read/fingerprint";
import { countOf, listOf, msg, type Phrase, sentences } from "../../i18n/translatable";
import { translator } from "../../i18n/translate";
import { limits } from "../../limits";
import { decodeKeys, keyOf, whereAny, whereNone } from "../../model/keys";
import type { Model, Row } from "../../model/metadata";
import { USER_MODEL } from "../../model/own-names";
import { selectPaths } from "../../model/paths";
import { choicesFor } from "../../records/choices";
import { NotFound, Refusal } from "../../refusal";
import { consequencesOfDeleting, type Dependants } from "../../writes/delete-record";
import { findAfter } from "../keyset";
import { listQuery, type ListQuery } from "../list-query";
import { wideningNotices } from "../list-state";
import { type Action, findAction, whereApplies } from "./actions";
import { applyBulk, bulkForm, type BulkWork } from "./apply-bulk";
import { DELETE } from "./names";

export interface BulkRequest {
  action: string;
  /** The list's URL. */
  searchParams: URLSearchParams;
  /** The ticked rows, or null for everything that matches. */
  keys: string[] | null;
  /** The rows that were unticked, and are left out of everything that matches. */
  spared?: string[];
}

export interface Bulk {
  action: Action;
  /** As in "3 records". */
  count: string;
  /** The titles of the first few. */
  examples: string[];
  hasMore: boolean;
  /** Whether any records were chosen, even if it applies to none of them. */
  hasSelection: boolean;
  /** Its question, what it leaves out, and what a delete does to other records, in sentences. */
  consequences: string[];
  /** A checksum of exactly these records. The form acts only if it is given the same one. */
  checksum: string;
  form: (confirmedChecksum: string, defer?: Defer) => Form;
}

/** Runs in the save's transaction, and returns true if it has arranged for the work to be done later. */
export type Defer = (context: Context, work: BulkWork, searchParams: URLSearchParams) => Promise<boolean>;

const EXAMPLES = 8;

/** The list's query, and in `ticked` which of its records are chosen. */
export async function selectionQuery(
  context: Context,
  resource: Resource,
  request: BulkRequest,
): Promise<ListQuery & { searchParams: URLSearchParams; ticked: Row }> {
  const { model } = resource;
  const { keys, spared = [] } = request;
  const searchParams = keys ? new URLSearchParams() : request.searchParams;
  const query = await listQuery(context, resource, searchParams);
  // A filter that was left out would widen the action to records that the user did not mean.
  const [notice] = wideningNotices(query.list, searchParams);
  if (notice) throw new Refusal(sentences(notice.text, msg("Go back to the list and choose again.")));
  const whereKeys = (given: string[]): Row => whereAny(model.key, decodeKeys(model, given));
  const ticked = keys ? whereKeys(keys) : spared.length > 0 ? { NOT: whereKeys(spared) } : {};
  return { ...query, searchParams, ticked };
}

export async function prepareBulk(context: Context, resource: Resource, request: BulkRequest): Promise<Bulk> {
  const { model } = resource;
  const { spared = [] } = request;
  const { list, where, order, searchParams, ticked } = await selectionQuery(context, resource, request);
  const action = findAction(list, request.action);
  if (!action || action.hasPage) throw new NotFound(msg("There is no such action."));
  const selection = {
    where: { AND: [where, ticked, whereApplies(context, model, action)] },
    select: selectPaths(model.key),
  };
  // In the order of their keys, so that two actions at once lock records in the same order.
  const orderBy = model.key.map((name) => ({ [name]: "asc" }));
  const keys = await readable(context, model).findMany({
    ...selection,
    orderBy,
    take: limits.recordsInBulk + 1,
  });
  if (keys.length > limits.recordsInBulk) {
    throw new Refusal(
      msg("One action can change {limit, number} records at most. Narrow the list first.", {
        limit: limits.recordsInBulk,
      }),
    );
  }
  const first = await findAfter(context, model, { ...selection, order, after: null, take: EXAMPLES });
  const examples = await choicesFor(context, { model, columns: model.key, multiple: false }, first);
  const all = { where: { AND: [where, ticked] }, take: limits.recordsInBulk + 1 };
  const unfit = action.when ? (await readable(context, model).count(all)) - keys.length : 0;
  const t = translator(context.user);
  const records = countOf(resource, keys.length);
  const checksum = fingerprint(keys.map((row) => keyOf(model, row)).join(" "));

  const work = { resource, action, keys, where, section: await action.sectionFor?.(context, keys) };
  const form: Bulk["form"] = (confirmedChecksum, defer) =>
    bulkForm(context, work, confirmedChecksum, async (saving, values) => {
      if (confirmedChecksum !== checksum)
        throw new Refusal(
          msg("The list has changed, and this now applies to {records}. Check them, and confirm again.", {
            records,
          }),
        );
      return (await defer?.(saving, work, searchParams)) ? {} : applyBulk(saving, work, values);
    });
  const consequences = action.confirm ? [t.text(action.confirm)] : [];
  if (unfit > 0)
    consequences.push(
      t("This leaves out what it does not apply to: {records}.", { records: countOf(resource, unfit) }),
    );
  if (spared.length > 0) {
    const unticked = countOf(resource, spared.length);
    consequences.push(t("This leaves out the {records} that you did not tick.", { records: unticked }));
  }
  if (action.name === DELETE) consequences.push(...(await describeDeletion(context, model, selection.where)));
  return {
    action,
    count: t.text(records),
    hasMore: keys.length > EXAMPLES,
    hasSelection: keys.length + unfit > 0,
    examples: examples.map((choice) => choice.label),
    consequences,
    checksum,
    form,
  };
}

/** What deleting the user's records that match does to others, in sentences. */
async function describeDeletion(context: Context, model: Model, where: Row): Promise<string[]> {
  // Prisma drops an empty condition on a single record, so "any" is spelt as "not none".
  const any = { NOT: whereNone(model.key[0] ?? "") };
  const { blockers, takes, unlinks } = await consequencesOfDeleting(context, model, {
    AND: [where, whereReadable(context, model), any],
  });
  const t = translator(context.user);
  const inWords = (groups: Dependants[]): { records: Phrase } => ({
    records: listOf(groups.map(({ count }) => count)),
  });
  return [
    blockers.length > 0 && t("In the way: {records}.", inWords(blockers)),
    takes.length > 0 && t("Going with them: {records}.", inWords(takes)),
    unlinks.length > 0 && t("These are kept, but no longer linked: {records}.", inWords(unlinks)),
    model.name === USER_MODEL && t.text(DEACTIVATE_INSTEAD),
  ].filter((sentence) => sentence !== false);
}
