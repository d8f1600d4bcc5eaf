import { msg } from "../../engine/i18n/translatable";
import type { WebPlugin } from "../../next/plugin";
import { UNDO } from "./ids";
import { confirmUndo } from "./pages/confirm-undo";
import { UndoPage } from "./pages/undo";

export const web: WebPlugin = {
  pages: { [UNDO]: { title: msg("Undo a change"), render: UndoPage, roles: "all" } },
  actions: { confirmUndo },
};
