// A stored text for showing. It is cleaned each time, since another program may have stored anything.
import type { ElementContent } from "hast";
import { textAsHtml } from "../../engine/fields/markdown";
import { shorten } from "../../engine/wording";
import { allowedHosts } from "../../web/security-headers.mjs";
import type { Format } from "./declaration";
import { type Cleaned, cleanTree } from "./html/clean-tree";
import { mapNodes } from "./html/nodes";
import { parseHtml } from "./html/parse-html";
import { TooComplex } from "./html/source";
import { writeHtml } from "./html/write-html";
import { markdownAsHtml } from "./markdown";

/** How much is shown of a text that is too complex. */
const LONGEST_PLAIN = 80_000;

/** It throws `TooComplex`. */
export function cleanText(source: string, format: Format): Cleaned {
  return cleanTree(parseHtml(format === "markdown" ? markdownAsHtml(source) : source), allowedHosts().images);
}

/** A text that is too complex gives only its words. */
export function readText(source: string, format: Format = "html"): Cleaned & { isTooComplex?: true } {
  try {
    return cleanText(source, format);
  } catch (error) {
    if (!(error instanceof TooComplex)) throw error;
    const words = format === "html" ? source.replace(/<[a-z!/][^<>]*>/gi, " ") : source;
    return { ...cleanText(textAsHtml(shorten(words, LONGEST_PLAIN)), "html"), lost: [], isTooComplex: true };
  }
}

/** A stored rich text as HTML that is safe to put into a page of your own. */
export function renderRichText(source: string | null | undefined, format: Format = "html"): string {
  return writeHtml(readText(source ?? "", format).nodes);
}

/** For Staple's own pages, whose title a text's heading must not outrank. */
export function htmlForPage(nodes: ElementContent[]): string {
  const adapt = (node: ElementContent): ElementContent => {
    if (node.type !== "element") return node;
    if (node.tagName === "h1") return { ...node, tagName: "h2" };
    return { ...node, properties: { ...ON_PAGE[node.tagName], ...node.properties } };
  };
  return `<div class="rich-text">${writeHtml(nodes, (safe) => mapNodes(safe, adapt))}</div>`;
}

const ON_PAGE: Record<string, Record<string, string | number> | undefined> = {
  a: { target: "_blank", rel: "noreferrer nofollow" },
  img: { src: "", alt: "", loading: "lazy" },
  // A wide table scrolls by itself, with the keyboard too.
  table: { tabIndex: 0 },
  ul: { dir: "auto" },
  ol: { dir: "auto" },
  blockquote: { dir: "auto" },
};
