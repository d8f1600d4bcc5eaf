import { randomUUID } from "node:crypto";
import type { Context } from "../../engine/context";
import { transaction } from "../../engine/model/table";
import type { User } from "../../engine/user";
import type { DryRunNotes } from "./dry-run-notes";
import { summarizeChange } from "./summarize-change";
import type { ChangeSummary, SummaryOptions } from "./types";

export interface DryRunOptions extends SummaryOptions {
  /** Whose rights and language the summary follows. By default the user who does the work. */
  reader?: User;
}

export interface DryRun<Result> {
  result: Result;
  summary: ChangeSummary;
}

class Rollback<Result> extends Error {
  constructor(readonly run: DryRun<Result>) {
    super("A dry run is rolled back.");
  }
}

/** Does the work in a transaction, summarizes what it wrote and queued, and rolls it back. */
export async function dryRun<Result>(
  outer: Context,
  work: (context: Context & { change: string }) => Promise<Result>,
  { reader = outer.user, ...options }: DryRunOptions = {},
): Promise<DryRun<Result>> {
  const change = randomUUID();
  const dryRunNotes: DryRunNotes = { reader, written: new Map(), ids: new Set() };
  try {
    return await transaction(outer.db, async (db) => {
      const dry = { db, isDryRun: true, dryRunNotes };
      const result = await work({ ...outer, ...dry, change });
      const summary = await summarizeChange({ admin: outer.admin, user: reader, ...dry }, change, options);
      throw new Rollback({ result, summary });
    });
  } catch (error) {
    if (error instanceof Rollback) return error.run as DryRun<Result>;
    throw error;
  }
}
