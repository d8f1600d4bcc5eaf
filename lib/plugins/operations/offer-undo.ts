// Whether Undo is offered. The page that it leads to checks every record.
import { type Action, ADMINISTRATOR, may } from "../../engine/access/rules";
import type { Actor, Context } from "../../engine/context";
import type { Outcome } from "../../engine/forms/submit-form";
import type { Edit } from "../../engine/history/edits";
import { named } from "../../engine/model/lookup";
import type { Logged, SaveNotes } from "./log-operation";
import { findOperation } from "./operation";

declare module "../../engine/admin" {
  interface Admin {
    /** Set by a plugin that can undo an operation: the URL of its page for that. */
    undoPath?: (change: string) => string;
  }
}

/** The right that taking each action back needs. Restoring needs the right to delete. */
const RIGHTS: Partial<Record<Edit["action"], Action>> = { CHANGED: "update" };

export function mayUndo(actor: Actor, { userId, counts, undoneBy }: Logged): boolean {
  const { admin, user } = actor;
  if (undoneBy || (userId !== user.id && user.role !== ADMINISTRATOR)) return false;
  return counts.some(([name, action]) => {
    const model = named(admin.schema.models, name);
    return model !== undefined && may(actor, model, RIGHTS[action] ?? "delete");
  });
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
