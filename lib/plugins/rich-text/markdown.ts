import { micromark } from "micromark";
import { gfmTable, gfmTableHtml } from "micromark-extension-gfm-table";
import { isQuickToParse, markdownOptions } from "../../engine/fields/markdown";
import { TooComplex } from "./html/source";

/** The time for a table grows with the square of its cells. */
const MOST_CELLS = 3000;

/** HTML in the Markdown stays text. The result must still be cleaned. */
export function markdownAsHtml(source: string): string {
  if (!isQuickToParse(source) || source.split("|").length > MOST_CELLS) throw new TooComplex();
  const { extensions, htmlExtensions } = markdownOptions(source);
  return micromark(source, {
    extensions: [...(extensions ?? []), gfmTable()],
    htmlExtensions: [...(htmlExtensions ?? []), gfmTableHtml()],
    // Cleaning knows which URLs are safe.
    allowDangerousProtocol: true,
  });
}
