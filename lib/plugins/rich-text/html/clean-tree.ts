// Rebuilds any HTML from a few elements, nested only in ways that a browser and the editor read back unchanged.
// The server and the editor both use it, so what the editor sends is what is stored.
import type { Element, ElementContent } from "hast";
import { keptAttributes } from "./attributes";
import { joinLine, type Piece } from "./join-line";
import { element, isElement, text } from "./nodes";
import { TooComplex } from "./source";
import { linkUrl, pictureUrl } from "./urls";

export interface Cleaned {
  nodes: ElementContent[];
  /** The elements, as in "<iframe>", and the attributes that were left out. */
  lost: string[];
}

const names = (list: string): Set<string> => new Set(list.split(" "));

export const MARKS = names("strong em u s code sub sup a");
const SYNONYMS = new Map(Object.entries({ b: "strong", i: "em", del: "s", strike: "s" }));
/** What these hold is no text of the document. */
const UNSEEN = names(
  "script style title template iframe noscript noembed noframes svg select textarea xml object canvas video audio",
);
/** These only start a paragraph. */
const PLAIN_BLOCKS = names(
  "p div section article main header footer html head body li thead tbody tfoot tr td th",
);
const OTHER_BLOCKS = names(
  "center address aside nav form figure figcaption details summary dl dt dd caption",
);

/** Quotes, lists and tables below this depth become paragraphs, so that the result is within the parser's limit. */
const DEEPEST = 20;
/** A link around many paragraphs is repeated in each. */
const MOST_IN_LINKS = 2_000_000;

/** Where the blocks of a container go, and the pieces of the paragraph that is being read. */
interface Flow {
  blocks: Element[];
  pieces: Piece[];
  /** That of the paragraph: "p", or a heading's. */
  tagName: string;
  depth: number;
}

export function cleanTree(nodes: ElementContent[], hosts: string[]): Cleaned {
  const cleaner = new Cleaner(hosts);
  return { nodes: cleaner.blocksOf(nodes, [], 0), lost: [...cleaner.lost] };
}

class Cleaner {
  readonly lost = new Set<string>();
  #inLinks = 0;

  constructor(readonly hosts: string[]) {}

  blocksOf(nodes: ElementContent[], marks: Element[], depth: number): Element[] {
    const flow: Flow = { blocks: [], pieces: [], tagName: "p", depth };
    for (const node of nodes) this.#read(node, marks, flow);
    endParagraph(flow);
    return flow.blocks;
  }

  #read(node: ElementContent, marks: Element[], flow: Flow): void {
    if (node.type === "text") return this.#addPiece(text(storable(node.value)), marks, flow);
    if (node.type !== "element") return void this.lost.add("<!-- -->");
    const name = SYNONYMS.get(node.tagName) ?? node.tagName;
    if (UNSEEN.has(name)) return void this.lost.add(`<${name}>`);
    if (name === "br") return this.#addPiece(element("br", {}), marks, flow);
    if (name === "img") return this.#readPicture(node, marks, flow);

    const kept = element(name, keptAttributes(node, this.lost));
    const readChildren = (inner = marks): void => {
      for (const child of node.children) this.#read(child, inner, flow);
    };
    if (MARKS.has(name)) {
      const isNeedless =
        marks.some(({ tagName }) => tagName === name) || (name === "a" && !kept.properties.href);
      return readChildren(isNeedless ? marks : [...marks, name === "a" ? kept : element(name, {})]);
    }
    const isHeading = /^h[1-6]$/.test(name);
    const isContainer = /^(blockquote|ul|ol|table)$/.test(name);
    if (name === "hr" || name === "pre" || (isContainer && flow.depth < DEEPEST)) {
      endParagraph(flow);
      const block = { ...kept, children: this.#childrenOf(node, marks, flow) };
      if (name === "hr" || block.children.length > 0) flow.blocks.push(block);
      return;
    }
    if (!isHeading && name !== "span" && !PLAIN_BLOCKS.has(name)) this.lost.add(`<${name}>`);
    if (!isHeading && !isContainer && !PLAIN_BLOCKS.has(name) && !OTHER_BLOCKS.has(name))
      return readChildren();
    endParagraph(flow);
    const outer = flow.tagName;
    if (isHeading) flow.tagName = name;
    readChildren();
    endParagraph(flow);
    flow.tagName = outer;
  }

  #addPiece(node: ElementContent, marks: Element[], flow: Flow): void {
    for (const { properties } of marks)
      this.#inLinks += `${properties.href ?? ""}${properties.title ?? ""}`.length;
    if (this.#inLinks > MOST_IN_LINKS) throw new TooComplex();
    flow.pieces.push({ node, marks });
  }

  /** One that may not be loaded becomes a link to it. */
  #readPicture(node: Element, marks: Element[], flow: Flow): void {
    const given = String(node.properties.src ?? "");
    const src = pictureUrl(given, this.hosts);
    const properties = keptAttributes(node, this.lost);
    if (src) return this.#addPiece(element("img", { src, ...properties }), marks, flow);
    this.lost.add("<img>");
    const href = linkUrl(given);
    const isLinked = href && !marks.some(({ tagName }) => tagName === "a");
    const label = text(String(properties.alt ?? href ?? ""));
    this.#addPiece(label, isLinked ? [...marks, element("a", { href })] : marks, flow);
  }

  #childrenOf(node: Element, marks: Element[], flow: Flow): ElementContent[] {
    if (node.tagName === "hr") return [];
    if (node.tagName === "pre") return this.#code(node);
    if (node.tagName === "blockquote") return this.blocksOf(node.children, marks, flow.depth + 1);
    return node.tagName === "table"
      ? this.#tableBody(node, marks, flow)
      : this.#items(node, marks, flow.depth + 1);
  }

  #code({ children }: Element): Element[] {
    const code = children.find((child) => isElement(child, "code"));
    const textIn = (node: ElementContent): string => {
      if (node.type !== "element") return node.type === "text" ? node.value : "";
      if (node.tagName === "br") return "\n";
      if (node !== code) this.lost.add(`<${node.tagName}>`);
      return UNSEEN.has(node.tagName) ? "" : node.children.map(textIn).join("");
    };
    const value = storable(children.map(textIn).join("")).replace(/\r\n?/g, "\n").trimEnd();
    return value ? [element("code", code ? keptAttributes(code, this.lost) : {}, [text(value)])] : [];
  }

  /** What is in a list but in none of its items, as a list within it often is, joins the item before it. */
  #items({ children }: Element, marks: Element[], depth: number): Element[] {
    const items: ElementContent[][] = [];
    for (const child of children.filter((each) => !isBlank(each))) {
      if (isElement(child, "li") || items.length === 0) items.push([]);
      items.at(-1)?.push(child);
    }
    return items.map((item) => element("li", {}, tight(this.blocksOf(item, marks, depth))));
  }

  /** What is in a table but in none of its cells, such as a caption, goes before the table. */
  #tableBody(table: Element, marks: Element[], flow: Flow): Element[] {
    const rows: Element[] = [];
    const read = (node: ElementContent): void => {
      if (node.type !== "element" || !/^(thead|tbody|tfoot|tr|td|th)$/.test(node.tagName))
        return this.#read(node, marks, flow);
      const properties = keptAttributes(node, this.lost);
      const isCell = /^t[dh]$/.test(node.tagName);
      if (node.tagName === "tr" || (isCell && rows.length === 0)) rows.push(element("tr", {}));
      if (!isCell) return node.children.forEach(read);
      const content = tight(this.blocksOf(node.children, marks, flow.depth + 1));
      rows.at(-1)?.children.push(element(node.tagName, properties, content));
    };
    table.children.forEach(read);
    endParagraph(flow);
    return rows.some(({ children }) => children.length > 0) ? [element("tbody", {}, rows)] : [];
  }
}

function endParagraph(flow: Flow): void {
  const children = joinLine(flow.pieces);
  if (children.length > 0) flow.blocks.push(element(flow.tagName, {}, children));
  flow.pieces = [];
}

/** An item or a cell needs no `<p>` around its only paragraph. */
function tight(blocks: Element[]): ElementContent[] {
  const [first, ...rest] = blocks;
  const isOnly = first?.tagName === "p" && !rest.some(({ tagName }) => tagName === "p");
  return isOnly ? [...first.children, ...rest] : blocks;
}

function isBlank(node: ElementContent): boolean {
  return node.type === "text" && node.value.trim() === "";
}

function storable(value: string): string {
  return value.replace(/[\0\p{Surrogate}]/gu, "");
}
