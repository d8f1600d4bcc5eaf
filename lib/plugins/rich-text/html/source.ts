// What the server's parser of HTML and the browser's have in common.

/** A parser's time for each tag grows with the depth. */
export const MOST = { characters: 500_000, depth: 100 };

/** The text is past one of the limits that keep cleaning quick. */
export class TooComplex extends Error {}

/** The HTML to parse. Whoever writes no tag at all means their line breaks. */
export function prepareSource(source: string): string {
  if (source.length > MOST.characters) throw new TooComplex();
  if (/<[a-z!/]/i.test(source)) return source;
  const paragraphs = source.replace(/\r\n?/g, "\n").split(/\n{2,}/);
  return paragraphs.map((paragraph) => `<p>${paragraph.replaceAll("\n", "<br>")}</p>`).join("");
}
