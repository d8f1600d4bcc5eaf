// The entry point "staple/plugins/undo": taking back a whole save, bulk action, import or merge.
import type { Plugin } from "../../engine/plugin";
import type {} from "../operations";
import { UNDO } from "./ids";
import { forgetPreviews, PREVIEW_JOB } from "./preview-job";
import { UNDO_JOB } from "./undo-job";
import { undoPath } from "./undo-path";

export { mayUndo } from "./find-operation";
export { previewUndo, type UndoPreview } from "./preview-undo";
export { undoChange, type Undone } from "./undo-change";
export { undoPath };

export function undoPlugin(): Plugin {
  return {
    name: UNDO,
    needs: ["changes", "jobs"],
    jobHandlers: [UNDO_JOB, PREVIEW_JOB],
    erase: forgetPreviews,
    setUp(admin) {
      admin.undoPath = (change) => undoPath(admin, change);
    },
    web: () => import("./web"),
  };
}
