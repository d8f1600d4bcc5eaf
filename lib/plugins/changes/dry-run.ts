import { randomUUID } from "node:crypto";
import type { Context } from "../../engine/context";
import { msg } from "../../engine/i18n/translatable";
import { translate } from "../../engine/i18n/translate";
import { transaction } from "../../engine/model/table";
import { Refusal } from "../../engine/refusal";
import type { User } from "../../engine/user";
import type { DryRunNotes } from "./dry-run-notes";
import { maskAll, maskOf } from "./mask-ids";
import { summarizeChange } from "./summarize-change";
import type { ChangeSummary, SummaryOptions } from "./types";

export interface DryRunOptions extends SummaryOptions {
  /** Whose rights and language the summary follows. By default the user who does the work. */
  reader?: User;
}

export interface DryRun<Result> {
  result: Result;
  summary: ChangeSummary;
  /** Takes the run's stand-in ids out of a text of its `result`. The summary has none. */
  mask: (text: string) => string;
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
  const dryRunNotes: DryRunNotes = { reader, written: new Map(), ids: new Set(), remarks: [] };
  const loadMask = (): DryRun<Result>["mask"] => maskOf(dryRunNotes.ids, translate(msg("(new)"), reader));
  try {
    return await transaction(outer.db, async (db) => {
      const dry = { db, isDryRun: true, dryRunNotes };
      const result = await work({ ...outer, ...dry, change });
      const { admin, unattachedFiles } = outer;
      const summary = await summarizeChange(
        { admin, unattachedFiles, user: reader, ...dry },
        change,
        options,
      );
      if (dryRunNotes.remarks.length > 0)
        summary.remarks = dryRunNotes.remarks.map((each) => translate(each, reader));
      const mask = loadMask();
      throw new Rollback({ result, summary: maskAll(summary, mask), mask });
    });
  } catch (error) {
    if (error instanceof Rollback) return error.run as DryRun<Result>;
    if (!(error instanceof Refusal)) throw error;
    const mask = loadMask();
    // The API's refusal also has a text for each field.
    const { text, message, errors } = error as Refusal & { errors?: object };
    throw Object.assign(error, maskAll({ text, message, errors }, mask));
  }
}
