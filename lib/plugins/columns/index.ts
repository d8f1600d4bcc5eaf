// The entry point "staple/plugins/columns": a list can show any field that its user may read.
import type { Names, Unchecked } from "../../engine/lists/declaration";
import type { Plugin } from "../../engine/plugin";
import { withErrorContext } from "../../engine/refusal";
import { columnPanel } from "./column-panel";
import { moreColumnsOf } from "./more-columns";

declare module "../../engine/lists/declaration" {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  interface ListDeclaration<N extends Names = Unchecked, PatchKey = string> {
    /**
     * The columns that a user can add to the declared ones, or false for none. By default every field, relation and
     * count, and the fields of each parent. A Json column stands for its keys.
     */
    moreColumns?: false | (N["path"] | N["shown"])[];
  }
}

export function columnsPlugin(): Plugin {
  return {
    name: "columns",
    listOptions: { moreColumns: "any" },
    setUp(admin) {
      for (const resource of admin.resources.values())
        if (resource.declaration.list?.moreColumns)
          withErrorContext(`resource("${resource.model.name}")`, () =>
            withErrorContext("list.moreColumns", () => moreColumnsOf(admin, resource)),
          );
    },
    extendList(list, { admin, user }, resource) {
      const all = moreColumnsOf(admin, resource);
      if (all.length === 0) return list;
      return {
        ...list,
        moreColumns: (names) => (names ? all.filter(({ name }) => names.includes(name)) : all),
        columnPanel: (own, search) => columnPanel(own, search, user),
      };
    },
  };
}
