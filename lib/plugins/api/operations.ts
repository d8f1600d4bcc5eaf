// The JSON API's operations. They read through the list's query and write through the form.
import { readable } from "../../engine/access/readable";
import { authorize } from "../../engine/access/rules";
import type { Resource } from "../../engine/admin";
import type { Catalog } from "../../engine/catalog";
import type { Context } from "../../engine/context";
import { RefusedWrite } from "../../engine/drafts/refused-write";
import type { Proposed } from "../../engine/forms/form";
import { ignoredInputCheck } from "../../engine/forms/read/ignored-inputs";
import { loadRecords } from "../../engine/forms/read/load-records";
import { readSubmission } from "../../engine/forms/read/read-submission";
import { Submission } from "../../engine/forms/read/submission";
import { allInputs } from "../../engine/forms/state";
import { submitForm } from "../../engine/forms/submit-form";
import { problemsOf } from "../../engine/forms/view-fields";
import type { Translatable } from "../../engine/i18n/translatable";
import { readSelection } from "../../engine/json/field-selection";
import { presentRecords, selectFor } from "../../engine/json/present";
import { previewWithLinks } from "../../engine/lists/link-dependants";
import { strictListQuery } from "../../engine/lists/list-query";
import { withQuery } from "../../engine/lists/list-url";
import { loadPage } from "../../engine/lists/load-page";
import { decodeKey } from "../../engine/model/keys";
import type { Row } from "../../engine/model/metadata";
import { resolvePath } from "../../engine/model/paths";
import { transaction } from "../../engine/model/table";
import { byKeyOrLookup } from "../../engine/records/by-key-or-lookup";
import { refuseMissing } from "../../engine/records/find-records";
import { NotFound, Refusal } from "../../engine/refusal";
import { deleteRecord } from "../../engine/writes/delete-record";
import { figuresAsJson, groupsAsJson, loadAllGroups } from "../groups/as-json";
import { totalsOf } from "../groups/load-groups";
import { GROUP, TOTALS } from "../groups/names";
import { checkIfMatch, etagOf } from "./etag";
import { readBody } from "./read-body";

/** Errors by field path. The path "" is the whole record. */
export class InvalidBody extends Refusal {
  constructor(readonly errors: Record<string, string>) {
    super("Nothing was saved.");
  }
}

/** A delete that other records prevent. Each group of them has the URL of its list, if there is one. */
export class DeleteBlocked extends Refusal {
  constructor(
    text: Translatable,
    readonly blockers: { count: string; href?: string }[],
  ) {
    super(text);
  }
}

export interface WriteRequest {
  json: unknown;
  query: URLSearchParams;
  idempotencyKey: string | null;
}

/** The answer to a write that waits for approval. */
export interface ProposedAnswer {
  message: string;
  proposal: Proposed;
}

export function apiPath({ urls }: Catalog, { name }: Resource): string {
  return `${urls.root}/api/v1/${encodeURIComponent(name)}`;
}

export async function listRecords(
  context: Context,
  resource: Resource,
  searchParams: URLSearchParams,
): Promise<Row> {
  const { model } = resource;
  const query = await strictListQuery(context, resource, searchParams);
  if (query.state.added[GROUP]) {
    const unused = ["fields", "exclude", "include"].find((name) => searchParams.get(name));
    if (unused) throw new Refusal(`"${unused}" cannot be used with ${GROUP}, since a group is not a record.`);
    const groups = await loadAllGroups(context, resource, searchParams);
    return { data: groupsAsJson(groups), totals: figuresAsJson(groups.figures, groups.all) };
  }
  const selection = readSelection(context, model, searchParams);
  const totals = query.state.added[TOTALS] && (await totalsOf(context, resource, query));
  const paths = Object.keys(selectFor(selection)).map((name) =>
    resolvePath(context.admin.schema, model, name),
  );
  const page = await loadPage(context, resource, query, paths);
  if (page.notice) throw new Refusal("That cursor is not one of this list's.");
  const rest = [...searchParams].filter(([name]) => name !== "after" && name !== "before");
  const linkTo = (side: string, cursor: string | null): string | null =>
    cursor && withQuery(apiPath(context.admin, resource), new URLSearchParams([...rest, [side, cursor]]));
  return {
    data: await presentRecords(context, selection, page.rows),
    next: linkTo("after", page.next),
    previous: linkTo("before", page.previous),
    ...(totals && { totals: figuresAsJson(totals.figures, totals.all) }),
    ...(query.state.exactCount && { total: await readable(context, model).count({ where: query.where }) }),
  };
}

export async function readRecord(
  context: Context,
  resource: Resource,
  keyInUrl: string,
  query: URLSearchParams,
): Promise<Row> {
  const { model } = resource;
  authorize(context, model, "read");
  const selection = readSelection(context, model, query);
  return byKeyOrLookup(context, resource, keyInUrl, async (key) => {
    const where = decodeKey(model, key);
    const rows = where
      ? await readable(context, model).findMany({ where, select: selectFor(selection) })
      : [];
    return (await presentRecords(context, selection, rows))[0] ?? refuseMissing(context, model);
  });
}

/** Computes the ETag before it reads the data. Otherwise the ETag could cover a change that the data lacks. */
export async function readWithEtag(
  context: Context,
  resource: Resource,
  keyInUrl: string,
  query: URLSearchParams,
): Promise<{ data: Row; etag: string }> {
  authorize(context, resource.model, "read");
  const etag = await byKeyOrLookup(context, resource, keyInUrl, (key) => etagOf(context, resource, key));
  return { data: await readRecord(context, resource, keyInUrl, query), etag };
}

export async function removeRecord(
  outer: Context,
  resource: Resource,
  key: string,
  ifMatch: string | null,
): Promise<{ message: string } | ProposedAnswer> {
  authorize(outer, resource.model, "delete");
  return transaction(outer.db, async (db) => {
    const context = { ...outer, db };
    if (ifMatch !== null) await checkIfMatch(context, resource, key, ifMatch);
    const { message, proposal } = await deleteRecord(context, resource, key);
    return proposal ? { message, proposal } : { message };
  }).catch(async (error: unknown) => {
    if (!(error instanceof RefusedWrite)) throw error;
    const { blockers } = await previewWithLinks(outer, resource, key, (list) => apiPath(outer.admin, list));
    const counts = blockers.map(({ count, href }) => ({ count, href }));
    throw new DeleteBlocked(error.text, counts);
  });
}

/** Creates a record, or with a key updates one. What the body leaves out stays as it is. */
export async function writeRecord(
  context: Context,
  resource: Resource,
  request: WriteRequest & { key: string | null; ifMatch?: string | null },
): Promise<{ key: string; data: Row | null; etag?: string } | ProposedAnswer> {
  authorize(context, resource.model, request.key === null ? "create" : "read");
  // A wrong query must be refused before the write, not after it.
  readSelection(context, resource.model, request.query);
  const { form } = resource;
  const { data, errors, rows, given, tooLong } = readBody(
    form.sections,
    request.json,
    request.idempotencyKey,
  );
  const loaded = await loadRecords(context, form, request, "check");
  const state = readSubmission(form, loaded, Submission.from(data), context);
  const errorIfIgnored = ignoredInputCheck(state, context.user);
  // Another program may have stored a text that is too long, and a body may repeat that.
  const changed = new Set(allInputs(state.sections).flatMap(({ name, touched }) => (touched ? name : [])));
  for (const { input, place, error } of tooLong) if (changed.has(input)) errors[place] ??= error;
  for (const [input, text, place] of given) {
    const error = errorIfIgnored(input, text);
    if (error) errors[place] ??= error;
  }
  if (Object.keys(errors).length > 0) throw new InvalidBody(errors);

  const { key: wanted, ifMatch } = request;
  const precondition =
    wanted === null || ifMatch == null
      ? undefined
      : (saving: Context) => checkIfMatch({ ...context, db: saving.db }, resource, wanted, ifMatch);
  const outcome = await submitForm(context, { ...form, precondition }, data, { key: wanted });
  if (outcome.status === "invalid" || outcome.status === "edited") {
    const view = await outcome.view();
    const placeOf = (id: string): string => {
      const path = id.replace(/^section-/, "");
      let own = path;
      while (own && !rows.has(own)) own = own.slice(0, Math.max(0, own.lastIndexOf(".")));
      return (rows.get(own) ?? "") + path.slice(own.length);
    };
    const problems = problemsOf(view.sections).map(({ id, message }) => [placeOf(id), message]);
    throw new InvalidBody({
      ...Object.fromEntries(problems),
      ...(view.errors.length > 0 && { "": view.errors.join(" ") }),
    });
  }
  if (outcome.status === "proposed") return { message: outcome.message, proposal: outcome.proposal };
  const key = outcome.key ?? "";
  // After the save, the user may no longer be allowed to read the record.
  const saved = await readWithEtag(context, resource, key, request.query).catch((error: unknown) =>
    error instanceof NotFound ? { data: null } : Promise.reject(error as Error),
  );
  return { key, ...saved };
}
