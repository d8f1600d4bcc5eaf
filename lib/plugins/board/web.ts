import { msg } from "../../engine/i18n/translatable";
import type { WebPlugin } from "../../next/plugin";
import { Board } from "./components/lazy";

export const web: WebPlugin = {
  listLayouts: { board: Board },
  shortcuts: [
    { place: "list", keys: ["Shift", "←", "→"], does: msg("Move a card to the next lane of a board") },
  ],
};
