// The entry point "staple/plugins/merge": finding duplicates, and making one record of them.
import type { Admin } from "../../engine/admin";
import type { RecordName } from "../../engine/catalog";
import type { Context } from "../../engine/context";
import type { Sections } from "../../engine/forms/declaration";
import { msg, inSentence } from "../../engine/i18n/translatable";
import { modelOf } from "../../engine/model/lookup";
import { isOwnModel, EDIT_MODEL } from "../../engine/model/own-names";
import { table } from "../../engine/model/table";
import type { FieldOf, RowOf } from "../../engine/model/types";
import { checkAmong, checkOptions } from "../../engine/options/check-options";
import type { Plugin } from "../../engine/plugin";
import { withErrorContext, Refusal } from "../../engine/refusal";
import {
  MERGE,
  MERGE_OPTIONS,
  MERGE_RIGHTS,
  type MergeOptions as Options,
  mergeOptionsOf,
} from "./declaration";
import { comparisonOf } from "./duplicates/comparison";

/** The options of `merge`, checked against a model. */
export type MergeOptions<M> = Options<RowOf<M>, FieldOf<M>>;

declare module "../../engine/resource" {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  interface ResourceOptions<M, S extends Sections> {
    /** Lets those who may change and delete its records merge them. It is true, or options for that. */
    merge?: boolean | MergeOptions<NoInfer<M>>;
  }
}

declare module "../../engine/declaration" {
  interface Declaration {
    merge?: boolean | Options;
  }
}

export function mergePlugin(): Plugin {
  return {
    name: "merge",
    resourceOptions: { merge: "any" },
    pageActions: ({ merge }) =>
      merge
        ? { [MERGE]: { label: msg("Merge"), icon: "merge", rights: [...MERGE_RIGHTS], hasBulkPage: true } }
        : undefined,
    setUp: checkDeclarations,
    beforeRestore: refuseRestoringMerged,
    web: () => import("./web"),
  };
}

function checkDeclarations({ resources }: Admin): void {
  for (const resource of resources.values()) {
    const { model } = resource;
    const { merge } = resource.declaration;
    if (!merge) continue;
    withErrorContext(`resource("${model.name}")`, () => {
      if (isOwnModel(model.name)) throw new Refusal("Records of Staple's own models cannot be merged.");
      withErrorContext("merge", () => {
        if (merge !== true) checkOptions(merge, MERGE_OPTIONS);
        const fieldNames = Object.keys({ ...model.columns, ...model.relations });
        for (const field of mergeOptionsOf(resource).skip ?? []) checkAmong("skip", field, fieldNames);
        withErrorContext("duplicates", () => comparisonOf(resource));
      });
    });
  }
}

/** A merged record would come back empty, and take later mail and links away from its survivor. */
async function refuseRestoringMerged(
  { admin, db, operation }: Context,
  items: (RecordName & { change: string })[],
): Promise<void> {
  // An undo takes back the whole merge.
  if (operation?.kind === "undo") return;
  for (const { model, key, change } of items) {
    const declaration = admin.declarations.find((each) => each.model === model);
    if (!declaration || mergeOptionsOf({ declaration }).restorable !== false) continue;
    if ((await table(db, EDIT_MODEL).count({ where: { model, key, change, action: "MERGED" } })) === 0)
      continue;
    throw new Refusal(
      msg("It was merged into another {noun}, which now has all that belonged to it.", {
        noun: inSentence(admin.about(modelOf(admin.schema, model)).label),
      }),
    );
  }
}
