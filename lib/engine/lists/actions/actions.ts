// What can be done to records.
import { withEditable } from "../../access/with-grants";
import type { Resource } from "../../admin";
import type { Context } from "../../context";
import { draftOf } from "../../drafts/draft";
import { RefusedWrite } from "../../drafts/refused-write";
import type { ExtraField } from "../../fields/extra-fields";
import type { Section, SectionLocation } from "../../forms/form";
import { toolsFor } from "../../forms/tools";
import { type Message, msg, type Phrase } from "../../i18n/translatable";
import { declaredWhere } from "../../model/declared-where";
import type { Model, Row } from "../../model/metadata";
import { findRows } from "../../records/find-records";
import { writeDrafts } from "../../writes/write-drafts";
import type { List } from "../list";
import type { ActionOptions } from "./declaration";
import { DELETE } from "./names";
import { saveThroughForm, Stopped } from "./through-form";

export interface Action extends Pick<
  ActionOptions,
  "label" | "icon" | "roles" | "when" | "confirm" | "afterReading" | "answer"
> {
  name: string;
  /** It is not offered for a single record. */
  isForSelection?: boolean;
  /** A plugin does it, on a page of its own. */
  hasPage?: boolean;
  fields: ExtraField[];
  /** The bar of a selection leaves it out, and only its URL leads to it. */
  isUnlisted?: boolean;
  /** In place of `fields`, for a form that depends on the chosen records. `apply` gets the section's value. */
  sectionFor?: (context: Context, keys: Row[]) => Promise<(location: SectionLocation) => Section>;
  /** Says that it was done to `records`, as in "3 records updated." */
  done: (records: Phrase) => Message;
  /** Does it to some of the records, inside the transaction. */
  apply: (context: Context, resource: Resource, keys: Row[], values: Row) => Promise<void>;
}

declare module "../list" {
  interface List {
    /** What plugins add in `extendList`. They must be allowed for that user. */
    addedActions?: Action[];
  }
}

export function actionsOf({ addedActions = [], actions, deletable, pageActions }: List): Action[] {
  const declared = Object.entries(actions).map(([name, action]) => throughForm(name, action));
  const deletion: Action = {
    name: DELETE,
    label: msg("Delete"),
    fields: [],
    done: (records) => msg("{records} deleted.", { records }),
    apply: deleteAll,
    isForSelection: true,
  };
  const withPages = Object.entries(pageActions).map(([name, { label, icon }]) => ({
    ...throughForm(name, { label, icon }),
    hasPage: true,
  }));
  const listed = addedActions.filter(({ isUnlisted }) => !isUnlisted);
  return [...listed, ...declared, ...withPages, ...(deletable ? [deletion] : [])];
}

export function findAction(list: List, name: string): Action | undefined {
  return [...(list.addedActions ?? []), ...actionsOf(list)].find((action) => action.name === name);
}

function throughForm(
  name: string,
  { run, editable, fields = [], ...options }: List["actions"][string],
): Action {
  async function apply(outer: Context, resource: Resource, keys: Row[], values: Row): Promise<void> {
    if (!run) return;
    const context = withEditable(outer, resource.model, editable);
    await saveThroughForm(context, resource, keys, (record) =>
      run({ ...toolsFor(context, draftOf(resource.model, record)), record, values, user: context.user }),
    );
  }
  const done: Action["done"] = (records) => (run ? msg("{records} updated.", { records }) : msg("Done."));
  return { ...options, name, fields, done, apply };
}

/** The records that an action applies to. */
export function whereApplies({ user }: Context, model: Model, { name, when = {} }: Action): Row {
  const source = { name: `The action "${name}"`, model, userId: user.id };
  return declaredWhere(typeof when === "function" ? when({ user }) : when, source);
}

async function deleteAll(context: Context, { model }: Resource, keys: Row[]): Promise<void> {
  const rows = await findRows(context, model, model.key, keys, { lock: true });
  try {
    await writeDrafts(
      context,
      rows.map((row) => ({ ...draftOf(model, row), removed: true })),
    );
  } catch (error) {
    throw error instanceof RefusedWrite ? new Stopped(error.text, error.draft.values) : error;
  }
}
