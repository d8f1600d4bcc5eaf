import { z } from "zod";
import { isStorable, STRICT_STRINGS } from "../model/exact-text";
import type { Column } from "../model/metadata";
import { formatCount } from "../wording";
import type { FieldKind } from "./kind";

const LONGEST_EMAIL = 254;

export function textKind(column: Column, chosenInput?: string): FieldKind<string> {
  const size = column.native?.sizes[0];
  const isLong = ["Text", "Xml"].includes(column.native?.name ?? "") || (size ?? 0) > 255;
  const input = chosenInput ?? (isLong ? "textarea" : "text");
  const longest = size ?? (input === "email" ? LONGEST_EMAIL : Infinity);

  const strict = STRICT_STRINGS[column.native?.name ?? ""];

  let schema = (input === "textarea" ? z.string() : z.string().trim())
    .refine((text) => isStorable(column, text), {
      error: strict
        ? `Enter ${strict.example}.`
        : "This holds a control character that cannot be stored. Remove it.",
    })
    .refine((text) => lengthOf(text) <= longest, {
      error: ({ input: text }) =>
        `Use at most ${formatCount(longest)} characters. This has ${formatCount(lengthOf(String(text)))}.`,
    });
  if (input === "email") {
    schema = schema.regex(
      /^[^\s@,;<>]+@([^\s@,;<>.]+\.)+[^\s@,;<>.]+$/,
      "Enter an email address, like name@example.com.",
    );
  }
  if (input === "url") {
    schema = schema.check(
      z.url({ protocol: /^https?$/, error: "Enter an address that starts with https://." }),
    );
  }
  return {
    input,
    schema: () => schema,
    format: (text) => text,
    searchBy: input === "tel" ? "digits" : undefined,
  };
}

/** In characters as PostgreSQL counts them, where an emoji is one and not two. */
export function lengthOf(text: string): number {
  return text.length - (text.match(/[\u{10000}-\u{10FFFF}]/gu)?.length ?? 0);
}
