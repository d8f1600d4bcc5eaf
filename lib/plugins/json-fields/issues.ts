import type { z } from "zod";
import { tooLong } from "../../engine/fields/text";
import { ROW } from "../../engine/forms/sections/row-set";
import { asLabel, countOf, labelled, msg, type Translatable, verbatim } from "../../engine/i18n/translatable";
import { inLanguageOf, textOfIssue } from "../../engine/i18n/zod-messages";
import { translate } from "../../engine/i18n/translate";
import type { Locale } from "../../engine/user";
import { getAt } from "./json-paths";

export interface Issue {
  path: PropertyKey[];
  code: string;
  text: Translatable;
}

/** The schema only checks. Its output would lack the keys that it does not know. */
export function findIssues(schema: z.ZodType, value: unknown, locale: Locale): Issue[] {
  // A message that the schema gives comes before both.
  const error: z.core.$ZodErrorMap = (issue) => {
    const text = limitInWords(issue);
    return text ? translate(text, locale) : inLanguageOf(locale)?.error(issue);
  };
  return (schema.safeParse(value, { error }).error?.issues ?? []).map((issue) => ({
    path: issue.path,
    code: issue.code,
    text:
      issue.code !== "custom" && getAt(value, issue.path) == null ? msg("Fill this in.") : textOfIssue(issue),
  }));
}

/** zod's own words are for developers: "Too big: expected number to be <=365". */
function limitInWords(issue: z.core.$ZodRawIssue): Translatable | undefined {
  if (issue.code !== "too_small" && issue.code !== "too_big") return undefined;
  const isLow = issue.code === "too_small";
  const limit = Number(isLow ? issue.minimum : issue.maximum);
  if (issue.origin === "string")
    return isLow
      ? msg("Use at least {count, number} characters.", { count: limit })
      : tooLong(String(issue.input), limit);
  if (issue.origin === "array" && isLow)
    return msg("Enter at least {records}.", { records: countOf(ROW, limit) });
  if (issue.origin === "array") return msg("The limit is {limit, number}.", { limit });
  if (issue.origin !== "number" && issue.origin !== "int") return undefined;
  const number = { number: String(limit) };
  if (isLow) return msg(issue.inclusive ? "Enter {number} or more." : "Enter more than {number}.", number);
  return msg(issue.inclusive ? "Enter {number} or less." : "Enter less than {number}.", number);
}

/** `path` is what the place that shows the issue does not already say. */
export function inWords({ text }: Issue, path: PropertyKey[]): Translatable {
  return path.length > 0 ? labelled(verbatim(path.map(String).join(".")), asLabel(text)) : text;
}
