import type { WebPlugin } from "../../next/plugin";
import { groupControls, openLink } from "./pages/controls";
import { groupedList } from "./pages/grouped-list";

export const web: WebPlugin = {
  parts: { listTools: openLink, aboveRows: groupControls, listBody: groupedList },
};
