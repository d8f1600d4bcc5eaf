import { type FieldKind, readingWith, Unreadable } from "../../engine/fields/kind";
import { msg } from "../../engine/i18n/translatable";
import { Refusal } from "../../engine/refusal";
import { readColour } from "./colour-text";

const schema = readingWith((text) => {
  const value = readColour(text);
  if (value) return value;
  throw new Unreadable(msg("Enter a colour, like #1a7f64."));
});

/** The `kind` of a String column that holds a colour, such as "#1a7f64". */
export function colour(): FieldKind<string> {
  const kind: FieldKind<string> = {
    input: "colour",
    look: "swatch",
    describe: () => ({ look: "swatch" }),
    schema: () => schema,
    format: (value) => value,
    forColumn(_, { type, list, native }) {
      if (type === "String" && !list && (native?.sizes[0] ?? Infinity) >= "#rrggbb".length) return kind;
      throw new Refusal("colour() is for a String column of at least 7 characters.");
    },
  };
  return kind;
}
