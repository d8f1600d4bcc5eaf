import { asLabel, labelled, msg, quoted } from "../i18n/translatable";
import { problemIn } from "../i18n/zod-messages";
import { parseJson } from "../model/exact-text";
import { displayValue, type FieldKind, readingWith, Unreadable } from "./kind";
import { isBlank } from "./pasted-text";

/** A column of several values: one on each line, or a JSON array where a value would not survive as a line. */
export function listKind(item: FieldKind): FieldKind<unknown[]> {
  return {
    input: "textarea",
    help: item.choices
      ? msg("One on each line, of: {values}.", { values: item.choices.map(({ value }) => value).join(", ") })
      : msg("One on each line."),
    blank: [],
    schema: (locale) =>
      readingWith((text) => {
        const array = text.startsWith("[") && parseJson(text);
        const texts = Array.isArray(array)
          ? array.map(String)
          : text.split("\n").filter((line) => !isBlank(line));
        return texts.map((each) => {
          const { data, error } = item.schema(locale).safeParse(each);
          if (error) throw new Unreadable(labelled(quoted(each), asLabel(problemIn(error))));
          return Array.isArray(array) && typeof data === "string" && data === each.trim() ? each : data;
        });
      }),
    format(values, locale) {
      const texts = values.map((value) => item.format(value, locale));
      return texts.some((text) => /^$|^[\s[]|\s$|[\r\n]/.test(text))
        ? JSON.stringify(texts)
        : texts.join("\n");
    },
    display: (values, locale) => values.map((value) => displayValue(item, value, locale)).join(", "),
  };
}
