// zod takes only strings as messages. A message with values travels beside its English wording.
import { z } from "zod";
import type { Locale } from "../user";
import { msg, type Translatable } from "./translatable";
import { inEnglish } from "./translate";

/** The options of a zod `refine` or `addIssue` that fails with this text. */
export function failingWith(text: Translatable): { message: string; params: { text: Translatable } } {
  return { message: inEnglish(text), params: { text } };
}

export function textOfIssue(issue: z.core.$ZodIssue): Translatable {
  return (issue.code === "custom" && (issue.params?.text as Translatable)) || issue.message;
}

/** What is wrong, in the words of the first issue. */
export function problemIn({ issues: [issue] }: z.ZodError): Translatable {
  return issue ? textOfIssue(issue) : msg("This is not valid.");
}

const zodLocales = z.locales as Record<string, (() => { localeError: z.core.$ZodErrorMap }) | undefined>;
const options = new Map<string, { error: z.core.$ZodErrorMap } | undefined>([["en", undefined]]);

/** The options of a `safeParse` that gives zod's own messages in the user's language. */
export function inLanguageOf({ language = "en" }: Locale): { error: z.core.$ZodErrorMap } | undefined {
  if (!options.has(language)) {
    const locale = zodLocales[language.replace("-", "")] ?? zodLocales[language.split("-")[0] ?? ""];
    options.set(language, locale && { error: locale().localeError });
  }
  return options.get(language);
}
