// The entry point "staple/plugins/operations": the log of operations, and the places that offer to undo one.
import type { Admin } from "../../engine/admin";
import { hasModel } from "../../engine/drafts/draft";
import { msg } from "../../engine/i18n/translatable";
import { named } from "../../engine/model/lookup";
import { EDIT_MODEL, USER_MODEL } from "../../engine/model/own-names";
import type { Plugin } from "../../engine/plugin";
import { eraseFromOperations } from "./erase";
import { logOperation, markRestored } from "./log-operation";
import { saveAndOfferUndo } from "./offer-undo";
import { OPERATION_MODEL } from "./operation";
import { operationsResource } from "./resource";

export function operationsPlugin(): Plugin {
  return {
    name: "operations",
    resources: (catalog, others) =>
      [OPERATION_MODEL, USER_MODEL].every((model) => named(catalog.schema.models, model))
        ? [operationsResource(catalog, others)]
        : [],
    setUp: shareSidebarEntry,
    aroundSave: (context, _request, save) => saveAndOfferUndo(context, save),
    async prepareForms({ saveNotes }, [form, ...others]) {
      if (saveNotes && form?.root.stored && hasModel(form.root) && others.length === 0)
        saveNotes.record ??= form.root;
    },
    afterOperation: (context) => logOperation(context, context.operation),
    // A write outside any operation, such as that of a password link, counts as a save.
    async afterWrite(context, [first]) {
      if (first && !context.operation) await logOperation(context, { kind: "save", model: first.model.name });
    },
    beforeRestore: (context, records) =>
      markRestored(
        context,
        records.map(({ change }) => change),
      ),
    erase: eraseFromOperations,
    web: () => import("./web"),
  };
}

/** The operations and their entries are one place, unless the application has declared the entries' pages itself. */
function shareSidebarEntry({ resources }: Admin): void {
  const [operations, entries] = [OPERATION_MODEL, EDIT_MODEL].map((name) =>
    [...resources.values()].find(({ model }) => model.name === name),
  );
  if (!operations || !entries || Object.keys(entries.access).length > 0) return;
  operations.sidebar = { label: msg("Log"), otherHref: entries.path };
  entries.sidebar = false;
}
