import type { ElementContent } from "hast";
import { sanitize, type Schema } from "hast-util-sanitize";
import { toHtml } from "hast-util-to-html";
import { ATTRIBUTES } from "./attributes";
import { MARKS } from "./clean-tree";
import { BLOCKS } from "./nodes";

const attributes = Object.fromEntries(
  Object.entries(ATTRIBUTES).map(([tag, known]) => [tag, Object.keys(known)]),
);

/** Whatever a tree holds, only this comes out. */
const SCHEMA: Schema = {
  tagNames: [...BLOCKS, ...MARKS, "br", "img"],
  attributes: { ...attributes, img: ["src", ...(attributes.img ?? [])] },
  protocols: { href: ["http", "https", "mailto", "tel"], src: ["http", "https"] },
  ancestors: {},
  required: {},
  strip: [],
};

/** Each block starts a line, for whoever edits the HTML itself. `adapt` may add attributes for one place of showing. */
export function writeHtml(nodes: ElementContent[], adapt = (safe: ElementContent[]) => safe): string {
  const { children } = sanitize({ type: "root", children: nodes }, SCHEMA) as { children: ElementContent[] };
  return adapt(children)
    .map((node) => toHtml(node, { characterReferences: { useNamedReferences: true } }))
    .join("\n");
}
