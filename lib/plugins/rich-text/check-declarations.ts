import type { Admin } from "../../engine/admin";
import { isFreeText } from "../../engine/model/exact-text";
import { columnOf, modelOf } from "../../engine/model/lookup";
import { Refusal, withErrorContext } from "../../engine/refusal";
import { richTextOf } from "./declaration";

export function checkColumns({ declarations, schema }: Admin): void {
  for (const { model: modelName, fields = {} } of declarations) {
    const model = modelOf(schema, modelName);
    for (const [name, { kind } = {}] of Object.entries(fields)) {
      const options = richTextOf(kind);
      if (!options) continue;
      withErrorContext(`resource("${modelName}"), fields.${name}`, () => {
        const column = columnOf(model, name);
        if (!isFreeText(column)) throw new Refusal("richText() is for a String column.");
        if (options.plain === undefined) return;
        if (options.plain === name || !isFreeText(columnOf(model, options.plain)))
          throw new Refusal('"plain" must name another String column.');
        if (column.required) throw new Refusal('With "plain", this column must be optional.');
      });
    }
  }
}
