import type { WebPlugin } from "../../next/plugin";
import { chartOfList } from "./pages/chart-of-list";
import { pictureRoute } from "./pages/picture-route";

export const web: WebPlugin = {
  parts: { aboveRows: chartOfList },
  routes: { "charts/[resource]": { GET: pictureRoute } },
};
