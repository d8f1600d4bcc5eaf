// Whether Undo is offered. The page that it leads to checks every record.
import { ADMINISTRATOR, may, unrestricted } from "../../engine/access/rules";
import type { Actor, Context } from "../../engine/context";
import { daysFromNow, TRASH_DAYS } from "../../engine/days";
import type { Outcome } from "../../engine/forms/submit-form";
import { named } from "../../engine/model/lookup";
import type { Logged, SaveNotes } from "./log-operation";
import { findOperation } from "./operation";

declare module "../../engine/admin" {
  interface Admin {
    /** Set by a plugin that can undo an operation: the URL of its page for that. */
    undoPath?: (change: string) => string;
  }
}

/** Administrators undo any operation. Others undo their own, unless it needed approval or their role could not do the same by hand. */
export function mayUndo(actor: Actor, { at, userId, approverName, counts, undoneBy }: Logged): boolean {
  const { admin, user } = actor;
  const isOwn = userId === user.id && !approverName;
  if (undoneBy || user.onlyProposes || !(isOwn || user.role === ADMINISTRATOR)) return false;
  // What it deleted has left the trash by then.
  if (at < daysFromNow(-TRASH_DAYS)) return false;
  const needs = counts.flatMap(([name, action]) => {
    const model = named(admin.schema.models, name);
    // Restoring needs the right to delete too.
    const right = action === "CHANGED" ? "update" : "delete";
    // A new part goes with its new owner, and what no role may do is left as it is.
    const isPart =
      model &&
      action === "CREATED" &&
      !admin.resourceOf(model) &&
      counts[0]?.[0] !== name &&
      counts[0]?.[1] === "CREATED";
    return model && !isPart && may(unrestricted(actor, user.scope), model, right)
      ? may(actor, model, right)
      : [];
  });
  return needs.length > 0 && needs.every(Boolean);
}

/** The URL of the page that undoes it, if this user may. */
export function undoHref(actor: Actor, operation?: Logged | null): string | undefined {
  return operation && mayUndo(actor, operation) ? actor.admin.undoPath?.(operation.id) : undefined;
}

export async function findUndoHref(context: Context, change?: string): Promise<string | undefined> {
  if (!change || !context.admin.undoPath) return undefined;
  return undoHref(context, await findOperation(context, change));
}

/** Adds `undo` to the outcome of a save that wrote something. That takes no query, unless the save is a repeat. */
export async function saveAndOfferUndo(
  context: Context,
  save: (context: Context) => Promise<Outcome<unknown>>,
): Promise<Outcome<unknown>> {
  if (context.operation ?? context.isDryRun) return save(context);
  const saveNotes: SaveNotes = {};
  const outcome = await save({ ...context, saveNotes });
  if (outcome.status !== "saved" && outcome.status !== "repeated") return outcome;
  const undo =
    outcome.status === "saved"
      ? undoHref(context, saveNotes.logged)
      : await findUndoHref(context, outcome.change);
  if (!undo) return outcome;
  return {
    ...outcome,
    undo,
    async view() {
      const view = await outcome.view();
      return { ...view, saved: view.saved && { ...view.saved, undo } };
    },
  };
}
