import { isFieldOpen, isHidden, sectionAccess } from "../../../engine/access/fields";
import { isVisitor, may } from "../../../engine/access/rules";
import type { Actor } from "../../../engine/context";
import type { Draft } from "../../../engine/drafts/draft";
import { modelOf } from "../../../engine/model/lookup";
import type { Relation } from "../../../engine/model/metadata";

/** Attaching changes the child, so its rules decide, unless the parent's rules close the relation. */
export function mayAttach(
  actor: Actor,
  { name, model: child, opposite, to }: Relation,
  parent: Draft,
): boolean {
  const model = modelOf(actor.admin.schema, child);
  return (
    !isVisitor(actor) &&
    sectionAccess(actor, { name, model }, parent) === "write" &&
    may(actor, model, "update") &&
    isFieldOpen(actor, model, { name: opposite, columns: to }) &&
    !isHidden(actor, model, opposite)
  );
}
