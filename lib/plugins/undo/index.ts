// The entry point "staple/plugins/undo": taking back a whole save, bulk action, import or merge.
import type { Plugin } from "../../engine/plugin";
import type {} from "../operations";
import { UNDO } from "./ids";
import { UNDO_JOB } from "./undo-job";
import { undoPath } from "./undo-path";

export { mayUndo } from "./find-operation";
export { previewUndo, type UndoPreview } from "./preview-undo";
export { undoChange, type Undone } from "./undo-change";
export { undoPath };

export function undoPlugin(): Plugin {
  return {
    name: UNDO,
    needs: ["jobs"],
    jobHandlers: [UNDO_JOB],
    setUp(admin) {
      admin.undoPath = (change) => undoPath(admin, change);
    },
    web: () => import("./web"),
  };
}
