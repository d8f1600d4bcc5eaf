import { z } from "zod";
import { readingWith, Unreadable } from "../../engine/fields/kind";
import { lengthOf, tooLong } from "../../engine/fields/text";
import { msg } from "../../engine/i18n/translatable";
import { limits } from "../../engine/limits";
import { checkOptions } from "../../engine/options/check-options";
import { Refusal, withErrorContext } from "../../engine/refusal";
import { inText } from "../storage/upload-kind";
import { RICH_TEXT_OPTIONS, type RichTextKind, type RichTextOptions } from "./declaration";
import { TooComplex } from "./html/source";
import { plainText } from "./html/plain-text";
import { writeHtml } from "./html/write-html";
import { cleanText, readText } from "./render";

/** The `kind` of a String column that is edited as rich text. Give it in the `fields` of the model's own resource. */
export function richText(options: RichTextOptions = {}): RichTextKind {
  return withErrorContext("richText", () => {
    checkOptions(options, RICH_TEXT_OPTIONS);
    const { format = "html", pictures = {}, plain } = options;
    if (plain !== undefined && format !== "html")
      throw new Refusal('"plain" is for a column that holds HTML.');
    const schema = format === "html" ? readingWith(cleanHtml) : MARKDOWN;
    return {
      richText: { format, plain },
      ...(pictures && inText(pictures)),
      // To the engine it is a long text. The plugin gives it the editor when a form is shown.
      input: "textarea",
      schema: () => schema,
      format: (text) => text,
      display: (text) => plainText(readText(text, format).nodes, false),
    };
  });
}

/** Markdown is stored as it was written. Only what is made of it is cleaned. */
const MARKDOWN = z
  .string()
  .regex(
    /^[^\0\p{Surrogate}]*$/u,
    msg("This holds a control character that cannot be stored. Remove it.").key,
  );

function cleanHtml(source: string): string {
  try {
    const html = writeHtml(cleanText(source, "html").nodes);
    // Otherwise it could be stored, but never changed again.
    if (lengthOf(html) > limits.textLength) throw new Unreadable(tooLong(html, limits.textLength));
    return html;
  } catch (error) {
    if (!(error instanceof TooComplex)) throw error;
    throw new Unreadable(msg("The formatting of this text is too complex. Paste it as plain text."));
  }
}
