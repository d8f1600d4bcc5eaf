// The entry point "staple/plugins/groups": a list's totals, and its groups.
import type { Plugin } from "../../engine/plugin";
import { withErrorContext } from "../../engine/refusal";
import { checkTotals } from "./declaration";
import { withFooter } from "./footer";
import { groupExtensions } from "./parameters";

export type { TotalOptions } from "./declaration";
export { loadGroups, loadTotals } from "./load-groups";
export type { Groups, Totals } from "./types";

export function groupsPlugin(): Plugin {
  return {
    name: "groups",
    needs: ["conditions"],
    listOptions: { totals: "list" },
    setUp(admin) {
      for (const resource of admin.resources.values())
        withErrorContext(`resource("${resource.model.name}")`, () =>
          withErrorContext("list.totals", () => checkTotals(admin, resource)),
        );
    },
    extendList: (list, actor, resource) => ({
      ...list,
      extensions: [...list.extensions, ...groupExtensions(actor, resource)],
      viewRows: withFooter(list.viewRows),
    }),
    web: () => import("./web"),
  };
}
