// The entry point "staple/plugins/edit-many": setting fields of many records at once.
import type { Plugin } from "../../engine/plugin";
import { editActions } from "./actions";

export function editManyPlugin(): Plugin {
  return {
    name: "edit-many",
    extendList: (list, actor, resource) => ({
      ...list,
      addedActions: [...editActions(actor, resource, list), ...(list.addedActions ?? [])],
    }),
    web: () => import("./web"),
  };
}
