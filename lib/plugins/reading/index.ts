// The entry point "staple/plugins/reading": a record opens on a page for reading, which leads to its form.
import type { Plugin } from "../../engine/plugin";
import { withErrorContext } from "../../engine/refusal";
import { compileFigures } from "./figures";
import { prepareForms } from "./view-for-reading";

export type { ReadingOptions } from "./declaration";

export function readingPlugin(): Plugin {
  return {
    name: "reading",
    after: ["field-kinds", "live"],
    resourceOptions: { reading: "any" },
    setUp(admin) {
      for (const resource of admin.resources.values())
        if (resource.declaration.reading)
          resource.figures = withErrorContext(`resource("${resource.model.name}")`, () =>
            withErrorContext("reading", () => compileFigures(admin, resource)),
          );
    },
    prepareForms,
    web: () => import("./web"),
  };
}
