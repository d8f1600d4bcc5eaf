import type { z } from "zod";
import { asLabel, labelled, msg, type Translatable, verbatim } from "../../engine/i18n/translatable";
import { inLanguageOf, textOfIssue } from "../../engine/i18n/zod-messages";
import type { Locale } from "../../engine/user";
import { getAt } from "./json-paths";

export interface Issue {
  path: PropertyKey[];
  code: string;
  text: Translatable;
}

/** The schema only checks. Its output would lack the keys that it does not know. */
export function findIssues(schema: z.ZodType, value: unknown, locale: Locale): Issue[] {
  return (schema.safeParse(value, inLanguageOf(locale)).error?.issues ?? []).map((issue) => ({
    path: issue.path,
    code: issue.code,
    text:
      issue.code !== "custom" && getAt(value, issue.path) == null ? msg("Fill this in.") : textOfIssue(issue),
  }));
}

/** `path` is what the place that shows the issue does not already say. */
export function inWords({ text }: Issue, path: PropertyKey[]): Translatable {
  return path.length > 0 ? labelled(verbatim(path.map(String).join(".")), asLabel(text)) : text;
}
