// The entry point "staple/plugins/reorder": the rows of a list with a position column can be moved.
import type { Names, Unchecked } from "../../engine/lists/declaration";
import type { Plugin } from "../../engine/plugin";
import { withErrorContext } from "../../engine/refusal";
import { positionOf, type PositionOptions } from "./position";
import { withMoves } from "./with-moves";

declare module "../../engine/lists/declaration" {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  interface ListDeclaration<N extends Names = Unchecked, PatchKey = string> {
    /**
     * The Int column that holds the order in which users put the rows, or false. By default one that is named like
     * `position` or `sortOrder`, if the list is sorted by it. `{ field, within }` names the relations or columns
     * within which rows are numbered.
     */
    position?: false | N["column"] | PositionOptions<N["column"], N["column"] | N["filtered"]>;
  }
}

export function reorderPlugin(): Plugin {
  return {
    name: "reorder",
    listOptions: { position: "any" },
    setUp(admin) {
      for (const resource of admin.resources.values())
        withErrorContext(`resource("${resource.model.name}")`, () =>
          withErrorContext("list.position", () => positionOf(admin, resource)),
        );
    },
    extendList: withMoves,
    web: () => import("./web"),
  };
}
