// The entry point "staple/plugins/charts": a grouped list as bars, stacked bars or lines.
import { msg } from "../../engine/i18n/translatable";
import type { ListExtension } from "../../engine/lists/list";
import type { Plugin } from "../../engine/plugin";
import { CHART, chartKindOf } from "./chart";

const extension: ListExtension = {
  parameter: CHART,
  read([text], notices) {
    const kind = chartKindOf(text);
    if (text && !kind) {
      notices.push({
        text: msg("The address names a kind of chart that does not exist, so it was left out."),
        error: msg("The address names a kind of chart that does not exist."),
      });
    }
    return kind ?? "";
  },
};

export function chartsPlugin(): Plugin {
  return {
    name: "charts",
    needs: ["groups"],
    extendList: (list) => ({ ...list, extensions: [...list.extensions, extension] }),
    web: () => import("./web"),
  };
}
