import { randomUUID } from "node:crypto";
import type { Context, Operation } from "../context";
import { transaction } from "../model/table";

export type OperationContext = Context & { change: string; operation: Operation };

/** Runs the work in a transaction, as one change in the history. Inside another operation, it is a part of that one. */
export function inOperation<Result>(
  outer: Context,
  operation: Operation,
  work: (context: OperationContext) => Promise<Result>,
): Promise<Result> {
  return transaction(outer.db, async (db) => {
    const change = outer.change ?? randomUUID();
    const context = { ...outer, db, change, operation: outer.operation ?? operation };
    const result = await work(context);
    if (!outer.operation) for (const plugin of context.admin.plugins) await plugin.afterOperation?.(context);
    return result;
  });
}
