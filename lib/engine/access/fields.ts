// Which fields and sections a user may see and change.
import type { Actor } from "../context";
import type { Draft } from "../drafts/draft";
import type { Field } from "../fields/field";
import { modelOf } from "../model/lookup";
import type { Model, Relation, Row } from "../model/metadata";
import { FILE_MODEL } from "../model/own-names";
import type { Path } from "../model/paths";
import { mayOnRecord } from "./records";
import { expandNames, grantOf, hiddenNames, may, whereAllowed, whereExisting, withDeleted } from "./rules";

/** How many of a relation's or a section's records the user may read. */
export type Reach = "all" | "some" | "none";

type Named = Pick<Field, "name" | "columns">;

export function isHidden(actor: Actor, model: Model, name: string): boolean {
  const options = actor.admin.about(model).fields[name];
  return options?.secret === true || options?.visible === false || hiddenNames(actor, model).has(name);
}

function namesOf({ name, columns }: Named): string[] {
  return columns.length > 0 ? columns : [name];
}

export function isFieldHidden(actor: Actor, model: Model | null, field: Field): boolean {
  if (field.target && !may(actor, field.target.model, "read")) return true;
  const names = [...namesOf(field), ...(field.kind.needs ?? [])];
  return model !== null && names.some((name) => isHidden(actor, model, name));
}

/** A secret text that a form lists gets an empty input, unless the role's own rules hide it. */
export function takesSecretFrom(actor: Actor, model: Model | null, field: Field): boolean {
  const isTyped = field.secret === true && !field.target && !field.kind.choices;
  return isTyped && model !== null && !hiddenNames(actor, model).has(field.name);
}

/** Whether the role may change this field of the records that it may change at all. */
export function isFieldOpen(actor: Actor, model: Model, field: Named): boolean {
  const { readOnly, editable } = grantOf(actor, model);
  return !isAmong(actor, model, field, readOnly) && (!editable || isAmong(actor, model, field, editable));
}

function isAmong(actor: Actor, model: Model, field: Named, names?: string[]): boolean {
  return names !== undefined && namesOf(field).some((name) => expandNames(actor, model, names).has(name));
}

export function mayEditField(actor: Actor, draft: Draft, field: Named): boolean {
  return (
    !draft.model ||
    (mayOnRecord(actor, draft, draft.stored ? "update" : "create") && isFieldOpen(actor, draft.model, field))
  );
}

/** A section's access under its owner's rules. Its records are also checked under their own model's rules. */
export function sectionAccess(
  actor: Actor,
  { name, model }: { name: string; model: Model | null },
  owner: Draft,
): "none" | "read" | "write" {
  if (model && !may(actor, model, "read")) return "none";
  if (!owner.model) return "write";
  const { hidden, readOnly } = grantOf(actor, owner.model);
  if (hidden?.includes(name)) return "none";
  if (readOnly?.includes(name)) return "read";
  // A plain section has no rules of its own, so it counts as a field of the owner.
  return model || mayEditField(actor, owner, { name, columns: [] }) ? "write" : "read";
}

/** For the records at the other end of a relation, seen from one that the user may read. */
export function relationReach(actor: Actor, model: Model, relation: Relation): Reach {
  const target = modelOf(actor.admin.schema, relation.model);
  if (isHidden(actor, model, relation.name) || !may(actor, target, "read")) return "none";
  const { scopes } = actor.admin;
  if (scopes?.where(actor, target) && !(scopes.isDivided(model) && scopes.isDivided(target))) return "some";
  const { read } = grantOf(actor, target);
  const isThroughThis = typeof read === "object" && read.through === relation.opposite;
  return read === true || isThroughThis || target.name === FILE_MODEL ? "all" : "some";
}

/** What to add to a read through this relation. A record goes on showing a parent that is marked as deleted. */
export function whereReached(actor: Actor, model: Model, relation: Relation): Row | null {
  const target = modelOf(actor.admin.schema, relation.model);
  const reader = relation.holdsKey ? withDeleted(actor) : actor;
  return relationReach(actor, model, relation) === "all"
    ? whereExisting(reader, target)
    : whereAllowed(reader, target, "read");
}

export function pathReach(actor: Actor, { start, relations, column }: Path): Reach {
  let model = start;
  let reach: Reach = "all";
  for (const relation of relations) {
    const step = relationReach(actor, model, relation);
    if (step === "none") return step;
    if (step === "some") reach = step;
    model = modelOf(actor.admin.schema, relation.model);
  }
  return isHidden(actor, model, column.name) ? "none" : reach;
}
