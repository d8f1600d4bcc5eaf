// Markdown as HTML that is safe to show: raw HTML stays text, and nothing is loaded from anywhere.
import { micromark, type Options } from "micromark";
import { gfmAutolinkLiteral, gfmAutolinkLiteralHtml } from "micromark-extension-gfm-autolink-literal";
import { gfmStrikethrough, gfmStrikethroughHtml } from "micromark-extension-gfm-strikethrough";
import { normalizeLines } from "./input-text";

export const MARKDOWN = "markdown";

/**
 * The parser's time grows with these signs times the text's length, and with the square of its lines. Escapes and
 * entities are only slow. A text past any limit is shown as it was typed.
 */
const MOST = { length: 100_000, lines: 1000, signs: 1000, signsTimesLength: 4_000_000, escapes: 4000 };
const SIGNS = /[*_~[\]<>]|\\`|^[ \t]*(?:(?:[-+]|\d+[.)])[ \t]+)+/gm;
const ESCAPES = /[`\\&]/g;

/** After an open bracket, looking for bare URLs takes time that grows with the square of the text's length. */
const LONGEST_WITH_BRACKETS = 10_000;

/** That time also grows with the square of a run of punctuation in a URL. */
const URL_START = /:\/\/|www\./i;
const LONG_PUNCTUATION = /(?:[!"')*,.:;?_~\]]|&[a-z]+;){20}/i;

function canLinkBareUrls(text: string): boolean {
  if (text.length > LONGEST_WITH_BRACKETS && text.includes("[")) return false;
  return !text.split(/\s/).some((word) => URL_START.test(word) && LONG_PUNCTUATION.test(word));
}

export function isQuickToParse(text: string): boolean {
  if (text.length > MOST.length || text.split(/\r\n?|\n/).length > MOST.lines) return false;
  if ((text.match(ESCAPES)?.length ?? 0) > MOST.escapes) return false;
  // For each length of a run of backticks, the parser may search all the rest for a run that closes it.
  const runLengths = new Set(text.match(/`+/g)).size;
  const signs = (text.match(SIGNS) ?? []).reduce(
    (sum, { length }) => sum + Math.ceil(length / 2),
    runLengths,
  );
  return signs <= MOST.signs && signs * text.length <= MOST.signsTimesLength;
}

export function markdownOptions(text: string): Options {
  return {
    extensions: [
      { disable: { null: ["htmlFlow", "htmlText"] } },
      canLinkBareUrls(text) ? gfmAutolinkLiteral() : {},
      gfmStrikethrough({ singleTilde: false }),
    ],
    htmlExtensions: [gfmAutolinkLiteralHtml(), gfmStrikethroughHtml()],
  };
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

export function textAsHtml(text: string): string {
  return `<p dir="auto">${escapeHtml(text).replace(/\r\n?|\n/g, "<br>")}</p>`;
}

export function renderMarkdown(text: string): string {
  if (!isQuickToParse(text)) return textAsHtml(text);
  // micromark escapes every "<" and quote that was typed, so these patterns can match only its own tags.
  return (
    micromark(normalizeLines(text), markdownOptions(text))
      .replace(
        /(<a [^>]*>)(.*?)<\/a>/gs,
        (_, start: string, inner: string) => `${start}${inner.replace(IMAGE, "$2")}</a>`,
      )
      .replace(IMAGE, (_, url: string, alt: string) => `<a href="${url}">${alt || url}</a>`)
      .replace(/<a href="([^"]*)"[^>]*>(.*?)<\/a>/gs, (_, url: string, inner: string) =>
        url ? `<a href="${url}" target="_blank" rel="noreferrer nofollow">${inner}</a>` : inner,
      )
      // A post's heading must not outrank those of the page.
      .replace(/<h\d>(.*?)<\/h\d>/gs, "<p><strong>$1</strong></p>")
      // People expect a line break to stay, as it does in plain text.
      .replace(
        /<pre>.*?<\/pre>|(?<!<br \/>|<\/?(?:p|ul|ol|li|blockquote)>|<hr \/>|<ol start="\d+">|<\/pre>)\n(?!<(?:ul|ol|p|pre|blockquote|hr|\/li)\b)/gs,
        (found) => (found === "\n" ? "<br>" : found),
      )
      .replace(/<(p|ul|ol|blockquote)\b/g, '<$1 dir="auto"')
  );
}

const IMAGE = /<img src="([^"]*)" alt="([^"]*)"[^>]*>/g;
