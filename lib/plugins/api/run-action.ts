// POST /api/v1/<resource>/<id>/actions/<name>. The body holds the values of the action's fields.
import type { Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import { readFile, type StoredFile } from "../../engine/files/stored-files";
import type { Form } from "../../engine/forms/form";
import { submitForm } from "../../engine/forms/submit-form";
import { problemsOf } from "../../engine/forms/view-fields";
import { readSelection } from "../../engine/json/field-selection";
import { prepareAction } from "../../engine/lists/actions/record-actions";
import type { ActionDone } from "../../engine/lists/actions/result";
import { encodeKey } from "../../engine/model/keys";
import type { Row } from "../../engine/model/metadata";
import { isObject } from "../../engine/options/check-options";
import { findSurvivor } from "../../engine/records/by-key-or-lookup";
import { NotFound } from "../../engine/refusal";
import { MERGE, mergeOptionsOf } from "../merge/declaration";
import { authorizeMerge, prepareMerge } from "../merge/merge";
import { InvalidBody, type ProposedAnswer, readRecord, type WriteRequest } from "./operations";
import { readBody } from "./read-body";

type Done = ActionDone & Partial<ProposedAnswer>;

interface ActionRequest extends WriteRequest {
  key: string;
  name: string;
}

export async function runRecordAction(
  context: Context,
  resource: Resource,
  request: ActionRequest,
): Promise<{ message: string; redirect?: string; data: Row | null } | { file: StoredFile } | ProposedAnswer> {
  const { key, name, json, query } = request;
  // A wrong query must be refused before the write, not after it.
  readSelection(context, resource.model, query);
  if (!isObject(json)) throw new InvalidBody({ "": "This must be an object." });
  const isMerge = name === MERGE && resource.declaration.merge;
  const action = isMerge ? null : await prepareAction(context, resource, { key, name });
  const { message, redirect, file, proposal } = action
    ? await submitJson(context, action.form, { values: json }, request, "values.")
    : await runMerge(context, resource, request, json);
  if (proposal) return { message, proposal };
  if (file) return { file: await readFile(context, file, false) };
  // After the action, the user may no longer be allowed to read the record.
  const data = await readRecord(context, resource, key, query).catch((error: unknown) =>
    error instanceof NotFound ? null : Promise.reject(error as Error),
  );
  return { message, redirect, data };
}

async function runMerge(
  context: Context,
  resource: Resource,
  request: ActionRequest,
  { with: other, ...choices }: Row,
): Promise<Done> {
  authorizeMerge(context, resource);
  if (typeof other !== "string" && typeof other !== "number")
    throw new InvalidBody({ with: "Give the id of the record to merge into this one." });
  const otherKey = resource.model.key.length === 1 ? encodeKey(["id"], { id: other }) : String(other);
  if ((await findSurvivor(context, resource.model, otherKey)) === request.key)
    return { message: "They have already been merged." };
  const { form, checksum } = await prepareMerge(context, resource, request.key, otherKey);
  // A program may still choose a value for a field that the declaration has since come to skip.
  if (isObject(choices.values)) {
    const { skip = [] } = mergeOptionsOf(resource);
    choices.values = Object.fromEntries(
      Object.entries(choices.values).filter(([name]) => !skip.includes(name)),
    );
  }
  return submitJson(context, form(checksum), choices, request);
}

/** `prefix` is what the form's names have and the body's lack. */
async function submitJson(
  context: Context,
  form: Form,
  json: Row,
  { idempotencyKey }: ActionRequest,
  prefix = "",
): Promise<Done> {
  const refuse = (errors: [string, string][]): never => {
    const inBody = (path: string): string => (path.startsWith(prefix) ? path.slice(prefix.length) : "");
    throw new InvalidBody(Object.fromEntries(errors.map(([path, error]) => [inBody(path), error])));
  };
  const { data, errors, tooLong } = readBody(form.sections, json, idempotencyKey);
  for (const { place, error } of tooLong) errors[place] ??= error;
  if (Object.keys(errors).length > 0) refuse(Object.entries(errors));

  const outcome = await submitForm(context, form, data);
  if (outcome.status !== "invalid" && outcome.status !== "edited") return outcome;
  const view = await outcome.view();
  const problems = problemsOf(view.sections).map(({ id, message }): [string, string] => [id, message]);
  return refuse(view.errors.length > 0 ? [...problems, ["", view.errors.join(" ")]] : problems);
}
