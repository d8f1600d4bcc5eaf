// The entry point "staple/plugins/conditions": a list's `_where`, with its builder and its sentence.
import type { Plugin } from "../../engine/plugin";
import { withErrorContext } from "../../engine/refusal";
import { subjectOf } from "./askable";
import { checkOffer } from "./declaration";
import { whereExtension } from "./extension";

export type * from "./declaration";

export function conditionsPlugin(): Plugin {
  return {
    name: "conditions",
    listOptions: { conditions: "any" },
    setUp(admin) {
      for (const resource of admin.resources.values())
        withErrorContext(`resource("${resource.model.name}")`, () =>
          withErrorContext("list.conditions", () => checkOffer(admin, resource)),
        );
    },
    extendList: (list, actor, resource) => ({
      ...list,
      extensions: [...list.extensions, whereExtension(subjectOf(actor, resource))],
    }),
    web: () => import("./web"),
  };
}
