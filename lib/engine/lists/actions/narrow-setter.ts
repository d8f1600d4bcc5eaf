import type { Context } from "../../context";
import { whereForBlankRecord } from "../../fields/blank-where";
import type { ExtraField } from "../../fields/extra-fields";
import { narrowedTarget } from "../../forms/read/narrow-choices";
import type { Input } from "../../forms/state";
import type { Model, Row } from "../../model/metadata";
import { findRows } from "../../records/find-records";
import type { Action } from "./actions";

const RECORDS_ASKED = 50;

/**
 * An action that sets a relation offers what the field offers for a blank record, and whatever else all of the first
 * records allow. That leaves out no choice that would work. Each record's own `where` is checked as it is saved.
 */
export async function withNarrowedChoices(
  context: Context,
  model: Model,
  action: Action,
  keys: Row[],
): Promise<Action> {
  const { sets: field } = action;
  const blank = field && whereForBlankRecord(field, context.user);
  if (!blank || keys.length === 0) return action;
  const records = await findRows(context, model, model.key, keys.slice(0, RECORDS_ASKED), {});
  const AND = records.map((record) => narrowedTarget({ field } as Input, record, context.user)?.where ?? {});
  // Prisma drops an empty condition from an OR, although it allows everything.
  if ([[blank], AND].some((wheres) => wheres.every((where) => Object.keys(where).length === 0)))
    return action;
  const fields = action.fields.map(({ name, compile }): ExtraField => ({
    name,
    compile: (catalog) => ({ ...compile(catalog), where: () => ({ OR: [blank, { AND }] }) }),
  }));
  return { ...action, fields };
}
