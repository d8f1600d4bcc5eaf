// The entry point "staple/plugins/arrivals": an open list says that some of its records are new or changed.
import type { Admin } from "../../engine/admin";
import type { Names, Unchecked } from "../../engine/lists/declaration";
import { type Path, resolvePath } from "../../engine/model/paths";
import type { Plugin } from "../../engine/plugin";
import { withErrorContext } from "../../engine/refusal";

declare module "../../engine/lists/declaration" {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  interface ListDeclaration<N extends Names = Unchecked, PatchKey = string> {
    /**
     * A time that is set whenever a record is added or changed, such as an indexed `@updatedAt` column. The
     * list then says when that has happened.
     */
    live?: N["time"];
  }
}

declare module "../../engine/admin" {
  interface Resource {
    live?: Path;
  }
}

export function arrivalsPlugin(): Plugin {
  return { name: "arrivals", listOptions: { live: "text" }, setUp, web: () => import("./web") };
}

function setUp({ resources, schema }: Admin): void {
  for (const resource of resources.values()) {
    const { model, declaration } = resource;
    const live = declaration.list?.live;
    if (live === undefined) continue;
    resource.live = withErrorContext(`resource("${model.name}")`, () =>
      withErrorContext("list.live", () => resolvePath(schema, model, live)),
    );
  }
}
