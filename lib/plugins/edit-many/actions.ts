// "Edit", and the action `set-<column>` that each editable column has had since the first releases.
import { isFieldHidden, isFieldOpen, sectionAccess } from "../../engine/access/fields";
import { may } from "../../engine/access/rules";
import type { Resource } from "../../engine/admin";
import type { Actor } from "../../engine/context";
import { draftOf } from "../../engine/drafts/draft";
import type { Field } from "../../engine/fields/field";
import type { Section } from "../../engine/forms/form";
import { inSentence, msg } from "../../engine/i18n/translatable";
import type { Action } from "../../engine/lists/actions/actions";
import type { List } from "../../engine/lists/list";
import { applyChanges } from "./apply-changes";
import type { Change } from "./change";
import { editSection } from "./edit-section";
import { candidatesOf, findOffered } from "./offered-fields";

export const EDIT = "edit-many";

const SHARED = {
  isForSelection: true,
  fields: [],
  done: (records) => msg("{records} updated.", { records }),
  apply: (context, resource, keys, { changes }) => applyChanges(context, resource, keys, changes as Change[]),
} satisfies Partial<Action>;

export function editActions(actor: Actor, resource: Resource, list: List): Action[] {
  const { model, form } = resource;
  if (!may(actor, model, "update")) return [];
  const isOpen = (section: Section, field: Field): boolean =>
    isFieldOpen(actor, model, field) &&
    !isFieldHidden(actor, model, field) &&
    sectionAccess(actor, section, draftOf(model, null)) === "write";

  const setters = list.columns.flatMap(({ name, edit }): Action[] => {
    const section = edit && form.sections.find((each) => each.name === edit.section);
    if (!edit || !section || !isOpen(section, edit.field)) return [];
    const { field, input } = edit;
    const only = { name: field.name, label: field.label, input, section, field };
    const label = msg("Set {field}", { field: inSentence(field.label) });
    const sectionFor: Action["sectionFor"] = async (context, keys) => {
      const { samples } = await findOffered(context, resource, keys);
      return editSection({ resource, keys, samples, offered: [only], isSingle: true });
    };
    return [{ ...SHARED, name: `set-${name}`, label, isUnlisted: true, sectionFor }];
  });

  const hasFields = candidatesOf(actor.admin, resource).some(({ section, field, model: holder }) =>
    holder === model
      ? isOpen(section, field)
      : may(actor, holder, "update") && sectionAccess(actor, section, draftOf(model, null)) === "write",
  );
  // An application's own action of this name wins.
  if (!hasFields || Object.hasOwn(list.actions, EDIT)) return setters;
  const sectionFor: Action["sectionFor"] = async (context, keys) =>
    editSection({ resource, keys, ...(await findOffered(context, resource, keys)), isSingle: false });
  return [{ ...SHARED, name: EDIT, label: msg("Edit"), sectionFor }, ...setters];
}
