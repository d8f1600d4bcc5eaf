import type { Catalog } from "../catalog";
import type { Context } from "../context";
import {
  asLabel,
  inSentence,
  listOf,
  type Message,
  msg,
  sentences,
  type Translatable,
} from "../i18n/translatable";
import { modelOf, needsValue, relationOf } from "../model/lookup";
import type { Model } from "../model/metadata";
import { Refusal } from "../refusal";
import type { ModelDraft } from "./draft";

/** A write that breaks a constraint, with the record and the columns to blame. */
export class RefusedWrite extends Refusal {
  constructor(
    text: Translatable,
    readonly draft: ModelDraft,
    readonly columns: string[],
  ) {
    super(text);
  }
}

export interface DatabaseError {
  originalCode?: string;
  originalMessage?: string;
  /** The driver adapter's own name for the error. */
  kind?: string;
}

/** PostgreSQL's own error, as Prisma's driver adapter passes it on. */
export function databaseErrorOf(error: unknown): DatabaseError {
  const wrapped = error as {
    meta?: { driverAdapterError?: { cause?: DatabaseError } };
    cause?: DatabaseError;
  } | null;
  // With relationMode = "prisma" it is Prisma that keeps a parent from being deleted.
  if ((error as { code?: string } | null)?.code === "P2014") return { originalCode: "23001" };
  return wrapped?.meta?.driverAdapterError?.cause ?? wrapped?.cause ?? {};
}

/** Turns a database error into a validation error. Null if the user could not correct it. */
export function explainRefusal(context: Context, error: unknown, drafts: ModelDraft[]): RefusedWrite | null {
  const [draft] = drafts;
  if (!draft) return null;
  if ((error as Error | null)?.name === "PrismaClientValidationError")
    return explainUnfilled(context, drafts);
  const { originalCode: code = "", originalMessage = "" } = databaseErrorOf(error);
  const columns = columnsOfConstraint(draft.model, originalMessage);
  const message = messageFor(context, code, draft, columns, originalMessage);
  return message ? new RefusedWrite(message, draft, columns) : null;
}

/** The form has no input for a required field, and no hook has set it. */
function explainUnfilled({ admin }: Context, drafts: ModelDraft[]): RefusedWrite | null {
  for (const draft of drafts.filter(({ stored }) => !stored)) {
    const column = Object.values(draft.model.columns).find(
      (each) => needsValue(each) && draft.values[each.name] == null,
    );
    if (!column) continue;
    const { label, labelOf } = admin.about(draft.model);
    const message = msg("A new {noun} needs “{field}”, which this form does not ask for.", {
      noun: inSentence(label),
      field: asLabel(labelOf(column.name)),
    });
    return new RefusedWrite(message, draft, [column.name]);
  }
  return null;
}

/** Prisma and PostgreSQL both name a constraint after its columns: "Email_address_key". */
export function columnsOfConstraint(model: Model, message: string): string[] {
  const constraint = [...message.matchAll(/"([^"]+)"/g)].map(([, name]) => name).join("_");
  const columns = Object.values(model.columns);
  return columns
    .filter(({ databaseName }) => `_${constraint}_`.includes(`_${databaseName}_`))
    .map(({ name }) => name);
}

function messageFor(
  context: Context,
  code: string,
  draft: ModelDraft,
  columns: string[],
  original: string,
): Translatable | null {
  switch (code) {
    case "23505": {
      const taken = takenMessage(context, draft.model, columns.slice(-1));
      return context.admin.about(draft.model).softDelete
        ? sentences(taken, msg("It may be one that was deleted."))
        : taken;
    }
    case "23001":
    case "23503":
      return draft.removed
        ? stillReferredTo(context, draft.model)
        : msg("The record chosen here no longer exists. Choose another.");
    case "23502":
      return msg("The database needs a value here.");
    case "54000":
      return msg("This is too long for the database to index. Shorten it.");
    // A trigger's RAISE EXCEPTION, whose text was written for people.
    case "P0001":
      return original;
    default:
      // Classes 22 and 23 are bad data and broken constraints.
      return /^2[23]/.test(code) ? msg("The database refused this: {reason}.", { reason: original }) : null;
  }
}

export function stillReferredTo({ admin }: Context, model: Model): Message {
  return msg("This {noun} cannot be removed while other records refer to it.", {
    noun: inSentence(admin.about(model).label),
  });
}

export function takenMessage({ admin }: Context, model: Model, columns: string[]): Message {
  const noun = inSentence(admin.about(holderOf(admin, model)).label);
  const fields = listOf(columns.map((name) => inSentence(admin.about(model).labelOf(name))));
  return columns.length > 0
    ? msg("Another {noun} already has this {fields}.", { noun, fields })
    : msg("Another {noun} already has this value.", { noun });
}

/** To a user, a person's one email is part of the person. */
function holderOf({ schema }: Catalog, model: Model): Model {
  const owner = Object.values(model.relations).find(
    ({ holdsKey, onDelete, model: name, opposite }) =>
      holdsKey && onDelete === "Cascade" && !relationOf(modelOf(schema, name), opposite).list,
  );
  return owner ? modelOf(schema, owner.model) : model;
}

/** Whether the database has ended a statement for taking too long. */
export function isTimeout(error: unknown): boolean {
  return error instanceof Error && databaseErrorOf(error).originalCode === "57014";
}
