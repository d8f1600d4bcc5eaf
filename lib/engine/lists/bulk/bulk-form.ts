// A bulk action is a small form of plain fields, whose hook changes the records in the form's transaction.
import { readable } from "../../access/readable";
import type { Resource } from "../../admin";
import type { Context } from "../../context";
import { compileForm } from "../../forms/declare/compile-form";
import type { SectionBuilder } from "../../forms/declare/section-builder";
import type { Form } from "../../forms/form";
import { fingerprint } from "../../forms/read/fingerprint";
import { inChunks } from "../../group-by";
import { limits } from "../../limits";
import { decodeKey, keyOf, whereAny } from "../../model/keys";
import type { Model, Row } from "../../model/metadata";
import { selectPaths } from "../../model/paths";
import { lockRows } from "../../model/table";
import { choicesFor } from "../../records/choices";
import { loadTitle } from "../../records/titles";
import { NotFound, Refusal } from "../../refusal";
import { formatCount, inSentence } from "../../wording";
import { findAfter } from "../keyset";
import { listQuery } from "../list-query";
import { wideningNotices } from "../list-state";
import { type Action, actionsOf, DELETE, Stopped } from "./actions";
import { describeDeletion } from "./describe-deletion";

export interface BulkRequest {
  action: string;
  /** The list's address. */
  address: URLSearchParams;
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
  /** What it leaves out, and what a delete does to other records, in sentences. */
  consequences: string[];
  /** Stands for exactly these records. The form acts only if it is given the same one. */
  print: string;
  form: (confirmedPrint: string) => Form;
}

const EXAMPLES = 8;
const AT_ONCE = 1000;

export async function prepareBulk(context: Context, resource: Resource, request: BulkRequest): Promise<Bulk> {
  const { model, label, plural } = resource;
  const address = request.keys ? new URLSearchParams() : request.address;
  const { list, where, order } = await listQuery(context, resource, address);
  const action = actionsOf(list).find(({ name }) => name === request.action);
  if (!action) throw new NotFound("There is no such action.");
  // A filter that was left out would widen the action to records that the user did not mean.
  const [notice] = wideningNotices(list, address);
  if (notice) throw new Refusal(`${notice} Go back to the list and choose again.`);

  const whereKeys = (keys: string[]): Row =>
    whereAny(
      model.key,
      keys.flatMap<Row>((key) => decodeKey(model, key) ?? []),
    );
  const { spared = [] } = request;
  const ticked = request.keys ? whereKeys(request.keys) : spared.length > 0 ? { NOT: whereKeys(spared) } : {};
  const selection = { where: { AND: [where, ticked] }, select: selectPaths(model.key) };
  // In the order of their keys, so that two actions at once lock records in the same order.
  const orderBy = model.key.map((name) => ({ [name]: "asc" }));
  const keys = await readable(context, model).findMany({
    ...selection,
    orderBy,
    take: limits.recordsInBulk + 1,
  });
  if (keys.length > limits.recordsInBulk) {
    throw new Refusal(
      `One action can change ${formatCount(limits.recordsInBulk)} records at most. Narrow the list first.`,
    );
  }
  const first = await findAfter(context, model, { ...selection, order, after: null, take: EXAMPLES });
  const examples = await choicesFor(context, { model, columns: model.key, multiple: false }, first);
  const countOf = (number: number): string =>
    `${formatCount(number)} ${inSentence(number === 1 ? label : plural)}`;
  const count = countOf(keys.length);
  const print = fingerprint(keys.map((row) => keyOf(model, row)).join(" "));

  const form = (confirmedPrint: string): Form =>
    compileForm(context.admin, null, {
      name: `${resource.name} ${action.name} ${confirmedPrint}`,
      form: (section: SectionBuilder<never>) => ({
        values: section.plain(action.fields as never[], { label: action.label }),
      }),
      async afterSave({ sections, db, write: { change } }) {
        if (confirmedPrint !== print)
          throw new Refusal(
            `The list has changed, and this now applies to ${count}. Check them, and confirm again.`,
          );
        await lockMatching({ ...context, db }, model, keys, where);
        await applyToAll({ ...context, db, change }, resource, action, keys, sections.values as Row);
      },
      message: () => `${count} ${action.done}.`,
    });
  return {
    action,
    count,
    hasMore: keys.length > EXAMPLES,
    examples: examples.map((choice) => choice.label),
    consequences: [
      ...(spared.length > 0 ? [`This leaves out the ${countOf(spared.length)} that you did not tick.`] : []),
      ...(action.name === DELETE ? await describeDeletion(context, model, selection.where) : []),
    ],
    print,
    form,
  };
}

/** The keys were read before the transaction began, so a record may have left the list since. */
async function lockMatching(context: Context, model: Model, keys: Row[], where: Row): Promise<void> {
  for (const chunk of inChunks(keys, AT_ONCE)) {
    await lockRows(context.db, model, model.key, chunk);
    const matching = await readable(context, model).count({
      where: { AND: [where, whereAny(model.key, chunk)] },
    });
    if (matching < chunk.length)
      throw new Refusal("The list has changed. Check the records, and confirm again.");
  }
}

async function applyToAll(
  context: Context,
  resource: Resource,
  action: Action,
  keys: Row[],
  values: Row,
): Promise<void> {
  try {
    for (const chunk of inChunks(keys, AT_ONCE)) await action.apply(context, resource, chunk, values);
  } catch (error) {
    if (!(error instanceof Stopped)) throw error;
    throw new Refusal(`${await nameOf(context, resource, error.record)} stopped this. ${error.message}`);
  }
}

async function nameOf(context: Context, { model, label }: Resource, record: Row): Promise<string> {
  const [key, title] = [keyOf(model, record), await loadTitle(context, model, record)];
  return /^\d+$/.test(key) ? `${label} ${key}, “${title}”,` : `${label} “${title}”`;
}
