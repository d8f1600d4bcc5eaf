import type { FieldView } from "../../../lib/engine/forms/view";

/** For a cell or a heading in a table of rows. rows.css gives each column its width by these. */
export function columnOf({ input, width }: FieldView): Record<string, string | undefined> {
  return { "data-column": input, "data-width": width };
}
