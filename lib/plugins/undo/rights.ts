// An undo needs the rights that the same writes would need by hand. If a role lacks one, nothing is undone, so that an
// administrator can still undo it all.
import { isFieldOpen } from "../../engine/access/fields";
import { expandNames, grantOf, hiddenNames, may, unrestricted } from "../../engine/access/rules";
import type { Actor } from "../../engine/context";
import { compute } from "../../engine/fields/field";
import { inSentence, msg, sentences, type Translatable } from "../../engine/i18n/translatable";
import { listFor } from "../../engine/lists/list-for-user";
import type { Model, Row } from "../../engine/model/metadata";
import { Forbidden } from "../../engine/refusal";

function forbid(reason: Translatable): never {
  throw new Forbidden(sentences(reason, msg("Ask an administrator to undo this.")));
}

/** What not even an administrator may do is left as it is, and listed. */
export function checkRole(actor: Actor, model: Model, action: "update" | "delete"): void {
  if (actor.user.readOnly) throw new Forbidden(msg("This token may only read."));
  if (actor.user.onlyProposes) throw new Forbidden(msg("This token may only propose changes."));
  if (may(actor, model, action) || !may(unrestricted(actor, actor.user.scope), model, action)) return;
  if (!may(actor, model, "read")) forbid(msg("It changed records that your role does not let you see."));
  const nouns = inSentence(actor.admin.about(model).plural);
  forbid(
    action === "update"
      ? msg("Your role does not let you change {nouns}.", { nouns })
      : msg("Your role does not let you delete {nouns}.", { nouns }),
  );
}

/** `name` is a column or a many-to-many relation. What only hooks write goes back with the rest, whatever the role. */
export function checkField(actor: Actor, model: Model, name: string, row: Row): void {
  const isHidden = hiddenNames(actor, model).has(name);
  if (!isHidden && (isFieldOpen(actor, model, { name, columns: [] }) || isSetByAction(actor, model, name)))
    return;
  if (isReadOnly(actor, model, name, row)) return;
  const isNamed = isHidden || expandNames(actor, model, grantOf(actor, model).readOnly).has(name);
  if (!isNamed && !isInForm(actor, model, name)) return;
  forbid(msg("It changed a field that your role does not let you change."));
}

/** An action's `editable` lets a role set a field that its form does not, and so also take that back. */
function isSetByAction(actor: Actor, model: Model, name: string): boolean {
  const resource = actor.admin.resourceOf(model);
  const actions = resource ? Object.values(listFor(actor, resource).actions) : [];
  return actions.some(({ editable }) => expandNames(actor, model, editable).has(name));
}

/** Whether people fill it in, as opposed to hooks and formulas. */
export function isTyped(actor: Actor, model: Model, name: string, row: Row): boolean {
  return isInForm(actor, model, name) && !isReadOnly(actor, model, name, row);
}

function isReadOnly({ admin, user }: Actor, model: Model, name: string, record: Row): boolean {
  const { readOnly = false } = admin.about(model).fields[name] ?? {};
  // A function may lock it for this user alone, which is a right like any other.
  return compute(readOnly, { user: unrestricted({ admin, user }).user, record });
}

export function isInForm({ admin }: Actor, model: Model, name: string): boolean {
  const sections = admin.resourceOf(model)?.form.sections;
  return (
    sections?.some(
      ({ ownerFields = [], relation }) =>
        ownerFields.some((field) => field.name === name || field.columns.includes(name)) ||
        (relation?.holdsKey === true && relation.from.includes(name)),
    ) ?? true
  );
}
