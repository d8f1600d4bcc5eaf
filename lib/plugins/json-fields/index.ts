// The entry point "staple/plugins/json-fields": a Json column with a zod schema, as typed fields and rows.
import type { SectionDeclaration, SectionOptions } from "../../engine/forms/declaration";
import type { Row } from "../../engine/model/metadata";
import type { ColumnOf, RowOf } from "../../engine/model/types";
import { SECTION_OPTIONS } from "../../engine/options/options";
import type { Plugin } from "../../engine/plugin";
import { jsonSection } from "./section";

export { json } from "./json-kind";

declare module "../../engine/forms/declare/section-builder" {
  interface SectionBuilder<M> {
    /** An input for each key of a Json column whose `kind` is `json(schema)`, and rows for its arrays of objects. */
    json<Needs = Row>(
      column: ColumnOf<M>,
      options?: SectionOptions<NoInfer<RowOf<M>>, string, never, Needs>,
    ): SectionDeclaration<RowOf<M>, string, NoInfer<Needs>>;
  }
}

export function jsonFieldsPlugin(): Plugin {
  return {
    name: "json-fields",
    needs: ["field-kinds"],
    sections: { json: { options: SECTION_OPTIONS.own, compile: jsonSection } },
  };
}
