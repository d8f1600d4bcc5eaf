// A clause's values as the texts of a row's inputs, and back.
import { readByKind } from "../../../engine/fields/read-text";
import { msg } from "../../../engine/i18n/translatable";
import { toExactText } from "../../../engine/model/exact-text";
import { decodeKey, encodeKey } from "../../../engine/model/keys";
import { Refusal } from "../../../engine/refusal";
import type { Locale } from "../../../engine/user";
import { type Askable, type AskableValue, isRelation } from "../askable";
import type { Value } from "../condition";
import { readWhen, type Unit, writeWhen } from "../dates";
import { keyOfChoices } from "../operators";
import { kindOfValues, valueOfField } from "../value-words";
import { isValueOf, ME, takesMe, takesWhen } from "../values";
import { asciiDigits } from "../../../engine/model/ascii-digits";

/** A date's choices besides these ask for a day, or for an amount and a unit. */
export const DATE_PRESETS = [
  ...["today", "yesterday", "tomorrow", "last 7 days", "last 30 days", "last 3 months", "last 12 months"],
  ...["next 7 days", "this week", "last week", "next week", "this month", "last month", "next month"],
  ...["this year", "last year", "next year", "now"],
];

export const COUNTED_DATES = ["last", "next", "ago", "ahead"] as const;

export function inputOf(field: Askable): "picker" | "date" | "text" {
  if (isRelation(field) || field.type === "choice" || field.type === "boolean") return "picker";
  return takesWhen(field) ? "date" : "text";
}

/** Undefined if the inputs cannot hold exactly these values. */
export function textsOf(field: Askable, values: Value[], locale: Locale): string[] | undefined {
  const holder = holderOf(field);
  const [first, another] = values;
  if (!holder || first === undefined) return [];
  if (another !== undefined && inputOf(field) !== "picker") return undefined;
  const texts =
    takesWhen(holder) && !isRelation(field)
      ? textsOfDate(String(first))
      : values.map((value) => textOf(field, holder, value, locale));
  const spell = (all: Value[]): string => JSON.stringify(all.map((value) => spellingOf(holder, value)));
  try {
    // An input drops line breaks.
    return !/\p{Cc}/u.test(texts.join()) && spell(valuesOf(field, texts, locale)) === spell(values)
      ? texts
      : undefined;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** Throws a `Refusal` that says what to type or to choose. */
export function valuesOf(field: Askable, texts: string[], locale: Locale): Value[] {
  const holder = holderOf(field);
  const input = inputOf(field);
  const given = input === "date" ? [dateIn(texts)] : input === "text" ? [texts[0]?.trim() ?? ""] : texts;
  if (!holder || given.length === 0 || given.includes(""))
    throw new Refusal(input === "picker" ? msg("Choose at least one.") : msg("Fill this in."));
  return given.map((text) => {
    const value = input === "date" ? text : valueIn(field, holder, text, locale);
    if (isValueOf(holder, value)) return value;
    throw new Refusal(msg("This field cannot have that value."));
  });
}

/** The column whose values the clause has. */
function holderOf(field: Askable): AskableValue | undefined {
  return isRelation(field) ? keyOfChoices(field) : field;
}

function isSpelledOut({ column }: AskableValue): boolean {
  return column.type === "String" || column.type === "Enum";
}

function textOf(field: Askable, holder: AskableValue, value: Value, locale: Locale): string {
  if (value === ME && takesMe(holder)) return ME;
  const stored = valueOfField(holder, value);
  if (isRelation(field)) return encodeKey([holder.name], { [holder.name]: stored });
  return isSpelledOut(holder) || holder.type === "boolean"
    ? String(value)
    : kindOfValues(holder).format(stored, locale);
}

function valueIn(field: Askable, holder: AskableValue, text: string, locale: Locale): unknown {
  if (text === ME && takesMe(holder)) return ME;
  if (isRelation(field)) return asJson(holder, decodeKey(holder.model, text, [holder.name])?.[holder.name]);
  if (isSpelledOut(holder)) return text;
  const { value, error } = readByKind({ ...holder.field, kind: kindOfValues(holder) }, text, locale);
  if (error !== undefined) throw new Refusal(error);
  return asJson(holder, value);
}

/** A number stays one if JSON keeps all its digits. */
function asJson({ type }: AskableValue, value: unknown): unknown {
  if (value == null || ["string", "number", "boolean"].includes(typeof value)) return value;
  const text = toExactText(value);
  if (value instanceof Date) return type === "time" ? text.slice(11, 23).replace(/(:00)?\.000$/, "") : text;
  return String(Number(text)) === text && Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER
    ? Number(text)
    : text;
}

/** The same for values that mean the same, such as 3 and "3". */
function spellingOf(holder: AskableValue, value: Value): string {
  const when = takesWhen(holder) && readWhen(String(value));
  return when ? writeWhen(when) : toExactText(valueOfField(holder, value) ?? value);
}

export function textsOfDate(text: string): string[] {
  const when = readWhen(text);
  const usual = when ? writeWhen(when) : "";
  if (when?.type === "day") return ["day", usual, "7", "day"];
  if (when && "count" in when && !DATE_PRESETS.includes(usual))
    return [when.type, "", String(when.count), when.unit];
  return [DATE_PRESETS.includes(usual) ? usual : "day", "", "7", "day"];
}

function dateIn([choice = "", day = "", amount = "", unit = ""]: string[]): string {
  const type = COUNTED_DATES.find((each) => each === choice);
  if (!type) return choice === "day" ? day : choice;
  const count = Number(asciiDigits(amount));
  if (Number.isInteger(count) && count >= 1 && count <= 999)
    return writeWhen({ type, count, unit: unit as Unit });
  throw new Refusal(msg("Enter a number from {min} to {max}.", { min: "1", max: "999" }));
}
