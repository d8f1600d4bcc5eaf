// Does a confirmed action to its records.
import { readable } from "../../access/readable";
import type { Resource } from "../../admin";
import type { Context } from "../../context";
import { draftOf } from "../../drafts/draft";
import { storeFile } from "../../files/stored-files";
import { compileForm } from "../../forms/declare/compile-form";
import type { SectionBuilder } from "../../forms/declare/section-builder";
import type { Form, SaveResult, Section, SectionLocation } from "../../forms/form";
import { toolsFor } from "../../forms/tools";
import { inChunks } from "../../group-by";
import { asLabel, countOf, type Message, msg, sentences, type Translatable } from "../../i18n/translatable";
import { limits } from "../../limits";
import { keyOf, whereAny } from "../../model/keys";
import type { Model, Row } from "../../model/metadata";
import { lockRows } from "../../model/table";
import { findRows } from "../../records/find-records";
import { loadTitle } from "../../records/titles";
import { Refusal } from "../../refusal";
import { withNextBasePath } from "../../urls";
import { type Action, whereApplies } from "./actions";
import { Stopped } from "./through-form";

export interface BulkWork {
  resource: Resource;
  action: Action;
  keys: Row[];
  /** The list's condition, which each record must still meet. */
  where: Row;
  /** What the action's `sectionFor` gave. */
  section?: (location: SectionLocation) => Section;
}

declare module "../../forms/form" {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  interface Form<Records> {
    /** Set if it is the form of an action. */
    bulk?: BulkWork;
  }
}

export interface ActionResult extends SaveResult {
  message?: Translatable;
}

const AT_ONCE = 1000;

/** A small form of the action's plain fields. `work` runs in its transaction. */
export function bulkForm(
  context: Context,
  bulk: BulkWork,
  checksum: string,
  work: (context: Context, values: Row) => Promise<ActionResult>,
): Form {
  const { resource, action, keys, section: compile } = bulk;
  let result: ActionResult = {};
  const form = compileForm(context.admin, null, {
    name: `${resource.name} ${action.name} ${checksum}`,
    form: (section: SectionBuilder<never>) => ({
      values: compile ? { compile } : section.plain(action.fields as never[], { label: action.label }),
    }),
    message: () => result.message ?? action.done(countOf(resource, keys.length)),
  });
  return {
    ...form,
    bulk,
    operation: { kind: "action", name: action.label, model: resource.model.name },
    work: async (saving, sections) => void (result = await work(saving, sections.values as Row)),
    result: () => ({ redirect: result.redirect, file: result.file }),
  };
}

export async function applyBulk(
  context: Context,
  work: BulkWork,
  values: Row,
  onProgress?: (done: number, total: number) => void,
): Promise<ActionResult> {
  const { resource, action, keys, where } = work;
  const applies = whereApplies(context, resource.model, action);
  if (!(await lockMatching(context, resource.model, keys, { AND: [where, applies] })))
    throw new Refusal(msg("The list has changed. Check the records, and confirm again."));
  let done = 0;
  try {
    for (const chunk of inChunks(keys, AT_ONCE)) {
      await action.apply(context, resource, chunk, values);
      onProgress?.((done += chunk.length), keys.length);
    }
  } catch (error) {
    if (!(error instanceof Stopped)) throw error;
    throw new Refusal(sentences(await describeFailedRecord(context, resource, error.record), error.text));
  }
  return answerOf(context, work, values);
}

export async function answerOf(
  context: Context,
  { resource: { model }, action, keys }: BulkWork,
  values: Row,
): Promise<ActionResult> {
  if (!action.answer) return {};
  const records: Row[] = [];
  for (const chunk of inChunks(keys, AT_ONCE))
    records.push(...(await findRows(context, model, model.key, chunk, {})));
  const tools = toolsFor(context, keys.length === 1 ? draftOf(model, records[0] ?? null) : undefined);
  const { message, redirect, file } = await action.answer({ ...tools, records, values, user: context.user });
  const upload = file && new File([Buffer.from(file.content)], file.name);
  return {
    message: message ?? (file && msg("The file is ready.")),
    redirect: redirect && withNextBasePath(redirect),
    // As an upload, it is the user's alone, and is removed after a week.
    file: upload && (await storeFile(context, upload, false, limits.requestBytes)),
  };
}

/** The keys were read before the transaction began, so a record may have stopped matching. Then this is false. */
export async function lockMatching(
  context: Context,
  model: Model,
  keys: Row[],
  where: Row,
): Promise<boolean> {
  for (const chunk of inChunks(keys, AT_ONCE)) {
    await lockRows(context.db, model, model.key, chunk);
    const matching = await readable(context, model).count({
      where: { AND: [where, whereAny(model.key, chunk)] },
    });
    if (matching < chunk.length) return false;
  }
  return true;
}

export async function describeFailedRecord(
  context: Context,
  { model, label }: Pick<Resource, "model" | "label">,
  record: Row,
): Promise<Message> {
  const key = keyOf(model, record);
  const title = await loadTitle(context, model, record);
  return /^\d+$/.test(key)
    ? msg("{label} {key}, “{title}”, stopped this.", { label: asLabel(label), key, title })
    : msg("{label} “{title}” stopped this.", { label: asLabel(label), title });
}
