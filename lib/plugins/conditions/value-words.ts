// A condition's values as people read them.
import type { Context } from "../../engine/context";
import { formatDate } from "../../engine/fields/date-formats";
import { loadField } from "../../engine/fields/field";
import { displayValue, type FieldKind } from "../../engine/fields/kind";
import { kindOf } from "../../engine/fields/kinds";
import { withLabels } from "../../engine/fields/choice";
import { formatters } from "../../engine/i18n/format";
import { languageOf } from "../../engine/i18n/languages";
import { msg, type Phrase, quoted, verbatim } from "../../engine/i18n/translatable";
import { encodeKey } from "../../engine/model/keys";
import { choicesFor } from "../../engine/records/choices";
import type { Locale } from "../../engine/user";
import { shorten } from "../../engine/wording";
import { type Askable, type AskableRelation, type AskableValue, isRelation } from "./askable";
import type { Value } from "./condition";
import { readWhen, type Unit, type When } from "./dates";
import { keyOfChoices } from "./operators";
import { ME, storedValue, takesMe, takesWhen } from "./values";

const LONGEST_TEXT = 60;

export async function valuesInWords(context: Context, field: Askable, values: Value[]): Promise<Phrase[]> {
  if (isRelation(field)) return recordsInWords(context, field, values);
  if (field.reference?.relation.from.length === 1 && keyOfChoices(field.reference))
    return recordsInWords(context, field.reference, values);
  const kind = kindOfValues({ ...field, field: await loadField(context, field.field) });
  return values.map((value) => {
    const when = takesWhen(field) && readWhen(String(value));
    if (when) return whenInWords(when, context.user);
    if (value === ME && takesMe(field)) return msg("Me");
    if (field.type === "text") return quoted(shorten(String(value), LONGEST_TEXT));
    return verbatim(displayValue(kind, valueOfField(field, value), context.user));
  });
}

/** For a list, the kind of its items. */
export function kindOfValues({ field, column }: AskableValue): FieldKind {
  return column.list ? withLabels(kindOf({ ...column, list: false }), field.labels, field.tones) : field.kind;
}

/** As a field's kind takes it, also if it is stored in a Json column. */
export function valueOfField(field: AskableValue, value: Value): unknown {
  return storedValue({ ...field, path: undefined }, value);
}

/** A record that the user may not read is called the same as one that does not exist. */
async function recordsInWords(
  context: Context,
  relation: AskableRelation,
  values: Value[],
): Promise<Phrase[]> {
  const key = keyOfChoices(relation);
  const target = relation.field?.target;
  if (!key || !target) return [];
  const isMe = (value: Value): boolean => value === ME && takesMe(key);
  const referenceTo = (value: Value): Record<string, unknown> => ({ [key.name]: storedValue(key, value) });
  const found = await choicesFor(context, target, values.filter((value) => !isMe(value)).map(referenceTo));
  return values.map((value) => {
    if (isMe(value)) return msg("Me");
    const choice = found.find((each) => each.value === encodeKey([key.name], referenceTo(value)));
    return choice ? verbatim(choice.label) : msg("Not available");
  });
}

export function whenInWords(when: When, locale: Locale): Phrase {
  const { tag } = languageOf(locale);
  const relative = (count: number, unit: Unit | "second", numeric: "auto" | "always"): Phrase =>
    verbatim(formatters.getRelativeTimeFormat(tag, { numeric }).format(count, unit));
  switch (when.type) {
    case "now":
      return relative(0, "second", "auto");
    case "instant":
      return verbatim(formatDate(when.instant, "moment", locale));
    case "day":
      return verbatim(formatDate(new Date(when.day), "day", { ...locale, timeZone: "UTC" }));
    case "calendar":
      return relative(when.offset, when.unit, "auto");
    case "ago":
    case "ahead":
      return relative(when.type === "ago" ? -when.count : when.count, when.unit, "always");
    default: {
      const amount = amountFormat(when.unit, locale).format(when.count);
      return msg(when.type === "last" ? "the last {amount}" : "the next {amount}", { amount });
    }
  }
}

export function amountFormat(unit: Unit, locale: Locale): Intl.NumberFormat {
  return formatters.getNumberFormat(languageOf(locale).tag, { style: "unit", unit, unitDisplay: "long" });
}
