import { msg } from "../../engine/i18n/translatable";
import type { WebPlugin } from "../../next/plugin";
import { moveRow } from "./action";
import { Reorder } from "./components/lazy";

export const web: WebPlugin = {
  listLayouts: { reorder: Reorder },
  shortcuts: [
    { place: "list", keys: ["Shift", "↑", "↓"], does: msg("Move a row, in a list that can be reordered") },
  ],
  actions: { moveRow },
};
