// An action on one record: from its page, its row or the API.
import { randomUUID } from "node:crypto";
import { isHidden } from "../../access/fields";
import { keysMatching } from "../../access/records";
import { authorize, whereAllowed } from "../../access/rules";
import type { Resource } from "../../admin";
import type { Actor, Context } from "../../context";
import type { Form } from "../../forms/form";
import { countName, TOKEN } from "../../forms/names";
import { submitForm } from "../../forms/submit-form";
import type { ActionView } from "../../forms/view";
import { problemsOf } from "../../forms/view-fields";
import { findEdits } from "../../history/view-history";
import { asLabel, inSentence, msg, verbatim } from "../../i18n/translatable";
import { translate } from "../../i18n/translate";
import { drawingOf } from "../../icons";
import { decodeKey, keyOf } from "../../model/keys";
import { named } from "../../model/lookup";
import type { Row } from "../../model/metadata";
import { findRecord } from "../../records/find-records";
import { loadTitle } from "../../records/titles";
import { NotFound, Refusal } from "../../refusal";
import { listFor } from "../list-for-user";
import { type Action, actionsOf, whereApplies } from "./actions";
import { answerOf, bulkForm, lockMatching } from "./apply-bulk";
import { type ActionDone, resultOf } from "./result";

export function recordActionsOf(actor: Actor, resource: Resource): Action[] {
  return actionsOf(listFor(actor, resource)).filter(({ isForSelection }) => !isForSelection);
}

function asksFirst({ hasPage = false, confirm, fields }: Action): boolean {
  return hasPage || confirm !== undefined || fields.length > 0;
}

/** Those that this user can do to this record now. The caller has checked that they may read it. */
export async function viewActions(context: Context, resource: Resource, key: string): Promise<ActionView[]> {
  const { model } = resource;
  const row = decodeKey(model, key) ?? {};
  const views = recordActionsOf(context, resource).map(async (action): Promise<ActionView[]> => {
    const { name, label, icon, when, roles, hasPage } = action;
    const rules = [
      when && whereApplies(context, model, action),
      !roles && whereAllowed(context, model, "update"),
    ].filter(Boolean);
    if (rules.length > 0 && (await keysMatching(context, model, [row], { AND: rules })).size === 0) return [];
    const run = asksFirst(action) ? undefined : `${name} ${Date.now()} ${randomUUID()}`;
    return [{ name, label: translate(label, context.user), drawing: icon && drawingOf(icon), run, hasPage }];
  });
  return (await Promise.all(views)).flat();
}

export interface RecordAction {
  action: Action;
  title: string;
  form: Form;
}

interface ActionRequest {
  key: string;
  name: string;
  /** When the user last saw the record. The action then refuses to replace what a colleague has set since. */
  shownAt?: number;
  /** The record's own form, if the button is in that. */
  page?: FormData;
}

export async function prepareAction(
  context: Context,
  resource: Resource,
  { key, name, shownAt, page }: ActionRequest,
): Promise<RecordAction> {
  const { model } = resource;
  authorize(context, model, "read");
  const action = recordActionsOf(context, resource).find((each) => each.name === name && !each.hasPage);
  if (!action) throw new NotFound(msg("There is no such action."));
  const row = await findRecord(context, model, key);
  const title = await loadTitle(context, model, row);
  const work = { resource, action, keys: [row], where: {} };
  const form = bulkForm(context, work, keyOf(model, row), async (saving, values) => {
    if (!(await lockMatching(saving, model, [row], whereApplies(context, model, action))))
      throw new Refusal(
        msg("“{action}” does not apply to this record as it is now.", { action: asLabel(action.label) }),
      );
    if (page && action.afterReading) await refuseUnseen(saving, resource, row, page);
    await action.apply(saving, resource, [row], values);
    if (shownAt) await refuseOverwriting(saving, resource, row, new Date(shownAt));
    const result = await answerOf(saving, work, values);
    const message = msg("{action}: done for “{title}”.", { action: asLabel(action.label), title });
    return { ...result, message: result.message ?? message };
  });
  return {
    action,
    title,
    form: { ...form, origin: { resource: resource.name, action: name, key: keyOf(model, row) } },
  };
}

async function refuseUnseen(context: Context, { form }: Resource, row: Row, page: FormData): Promise<void> {
  for (const section of form.sections) {
    const shown = page.get(countName(section.name));
    const reason = typeof shown === "string" && (await section.findUnseen?.(context, row, shown));
    if (reason) throw new Refusal(reason);
  }
}

async function refuseOverwriting(
  context: Context,
  { model, labelOf }: Resource,
  row: Row,
  since: Date,
): Promise<void> {
  const { change, user } = context;
  const where = { model: model.name, key: keyOf(model, row), action: "CHANGED", at: { gt: since } };
  const [own, others] = await Promise.all([
    findEdits(context, { ...where, at: undefined, change }),
    findEdits(context, {
      ...where,
      change: { not: change },
      OR: [{ userId: null }, { userId: { not: user.id } }],
    }),
  ]);
  const theirs = others.flatMap(({ values }) => Object.keys(values));
  const column = own
    .flatMap(({ values }) => Object.keys(values))
    .find(
      (name) => theirs.includes(name) && !model.columns[name]?.updatedAt && !isHidden(context, model, name),
    );
  if (column)
    throw new Refusal(
      msg("Someone else has just changed the {field}, so nothing was done. Look at it, and try again.", {
        field: inSentence(labelOf(column)),
      }),
    );
}

/** Runs an action that asks nothing. `button` is the `run` of its view. It throws a Refusal that says why not. */
export async function pressAction(
  context: Context,
  resource: Resource,
  key: string,
  button: string,
  page?: FormData,
): Promise<ActionDone> {
  const [name = "", time] = button.split(" ");
  const { form } = await prepareAction(context, resource, { key, name, shownAt: readShownAt(time), page });
  const data = new FormData();
  data.set(TOKEN, button);
  const outcome = await submitForm(context, form, data);
  if (outcome.status !== "invalid" && outcome.status !== "edited") return resultOf(name, outcome);
  if (outcome.status === "edited") throw new Refusal(msg("Reload the page."));
  const { errors, sections } = await outcome.view();
  throw new Refusal(verbatim([...errors, ...problemsOf(sections).map(({ message }) => message)].join(" ")));
}

export function readShownAt(text = ""): number | undefined {
  return /^\d{1,14}$/.test(text) ? Number(text) : undefined;
}

/** If a plugin has an action of this name, its page is only for a readable record, and for a user who is offered it. */
export async function checkPageAction(
  context: Context,
  resource: Resource,
  name: string,
  key: string,
): Promise<void> {
  if (![...context.admin.resources.values()].some(({ list }) => named(list.pageActions, name))) return;
  authorize(context, resource.model, "read");
  if (!named(listFor(context, resource).pageActions, name))
    throw new NotFound(msg("There is no such action."));
  await findRecord(context, resource.model, key);
}
