// The server has no fonts to measure with. These estimates err on the wide side.

export const FONT_SIZE = 12;

const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Extended_Pictographic}\u3000-\u30FF\uFF00-\uFF60MW@%…]/u;
const segmenter = new Intl.Segmenter();

function widthInEms(character: string): number {
  if (/[\p{M}\p{Cf}]/u.test(character)) return 0;
  if (WIDE.test(character)) return 1;
  if (/[\s.,:;'’|ijlI]/.test(character)) return 0.3;
  if (/[mw]/.test(character)) return 0.88;
  return /\p{Lu}/u.test(character) ? 0.72 : /\p{Ll}/u.test(character) ? 0.58 : 0.64;
}

export function textWidth(text: string, size = FONT_SIZE): number {
  return Math.ceil([...text].reduce((sum, character) => sum + widthInEms(character), 0) * size);
}

export function widestOf(texts: string[]): number {
  return Math.max(0, ...texts.map((text) => textWidth(text)));
}

/** As much of a text as fits, with an ellipsis if that is not all. */
export function cutToWidth(text: string, width: number, size = FONT_SIZE): string {
  if (textWidth(text, size) <= width) return text;
  let kept = "";
  for (const { segment } of segmenter.segment(text)) {
    if (textWidth(`${kept}${segment}…`, size) > width) break;
    kept += segment;
  }
  return `${kept.trimEnd()}…`;
}

const words = new Intl.Segmenter(undefined, { granularity: "word" });

export function wrapToWidth(text: string, width: number, size = FONT_SIZE): string[] {
  const lines: string[] = [];
  let line = "";
  for (const { segment, isWordLike } of words.segment(text)) {
    if (isWordLike && line && textWidth(line + segment, size) > width) {
      lines.push(line);
      line = "";
    }
    line += segment;
  }
  // Punctuation stays on its word's line, so a line may be a little wider.
  return [...lines, line].map((each) => cutToWidth(each.trim(), width + 2 * size, size)).filter(Boolean);
}
