// The entry point "staple/plugins/search": one search of every list, as a page and behind Ctrl-K.
import type { Plugin } from "../../engine/plugin";

/** Make it the first plugin, and its link is the first in the sidebar. */
export function searchPlugin(): Plugin {
  return { name: "search", web: () => import("./web") };
}
