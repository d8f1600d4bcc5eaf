// The server's parser would make the editor's script over a third larger.
import type { ElementContent } from "hast";
import { element, text } from "../html/nodes";
import { MOST, prepareSource, TooComplex } from "../html/source";

/** Nothing in a template runs, and nothing in it is loaded. */
export function inertDom(html: string): DocumentFragment {
  return Object.assign(document.createElement("template"), { innerHTML: html }).content;
}

export function parseInBrowser(source: string): ElementContent[] {
  return childrenOf(inertDom(prepareSource(source)), 1);
}

function childrenOf({ childNodes }: Node, depth: number): ElementContent[] {
  if (depth > MOST.depth) throw new TooComplex();
  return [...childNodes].map((node) => {
    if (node instanceof Text) return text(node.data);
    if (!(node instanceof Element)) return { type: "comment", value: "" };
    const attributes = Object.fromEntries([...node.attributes].map(({ name, value }) => [name, value]));
    return element(node.localName, attributes, childrenOf(node, depth + 1));
  });
}
