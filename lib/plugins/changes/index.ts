// The entry point "staple/plugins/changes": what a change does, and trying one out.
import { keyOf } from "../../engine/model/keys";
import type { Plugin } from "../../engine/plugin";
import { noteNewRecords, noteStoredRecords } from "./dry-run-notes";
import type { EffectKind } from "./effects";

export { dryRun } from "./dry-run";
export type { EffectKind, FoundEffect } from "./effects";
export { summarizeChange } from "./summarize-change";
export type { ChangeSummary } from "./types";

declare module "../../engine/plugin" {
  interface Plugin {
    /** What it sends or queues for a change. Every summary of that change lists those. */
    effects?: EffectKind[];
  }
}

declare module "../../engine/forms/tools" {
  interface Tools {
    /** True in a preview or an import's dry run, whose transaction will be rolled back. Call no other server then. */
    isDryRun: boolean;
  }
}

declare module "../../engine/context" {
  interface Context {
    /** Set for a save whose user has seen what it does. It needs no other review, and is not left to a job. */
    isPreviewed?: boolean;
  }
}

export function changesPlugin(): Plugin {
  return {
    name: "changes",
    tools: ({ context }) => ({ isDryRun: context.isDryRun === true || context.importing === "dry run" }),
    async beforeWrite(context, drafts) {
      if (!context.dryRunNotes) return;
      const stored = drafts.flatMap(({ model, stored: row }) =>
        row ? { model: model.name, key: keyOf(model, row) } : [],
      );
      await noteStoredRecords(context, stored);
    },
    beforeDelete: noteStoredRecords,
    afterWrite: async (context, drafts) => noteNewRecords(context, drafts),
  };
}
