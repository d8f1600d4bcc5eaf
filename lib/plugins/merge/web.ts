import { msg } from "../../engine/i18n/translatable";
import { forAllRoles, type WebPlugin } from "../../next/plugin";
import { MERGE } from "./declaration";
import { duplicatesButton, DuplicatesPage } from "./pages/duplicates";
import { MergePage, MergeSelectionPage, submitMerge } from "./pages/merge";

export const web: WebPlugin = {
  resourcePages: forAllRoles({
    "[id]/merge": { title: msg("Merge"), render: MergePage, messages: ["list", "form"], form: "adminAction" },
    // In a URL, no record's key starts with an underscore.
    _duplicates: { title: msg("Duplicates"), render: DuplicatesPage },
    bulk: {
      title: msg("Merge"),
      render: MergeSelectionPage,
      when: ({ query, resource }) => query.get("action") === MERGE && Boolean(resource?.declaration.merge),
    },
  }),
  parts: { listButtons: duplicatesButton },
  actions: { submitMerge },
};
