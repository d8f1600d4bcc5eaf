// Joins the pieces of one paragraph into nested emphasis and links.
import type { Element, ElementContent } from "hast";
import { element, isElement, text } from "./nodes";

/** A text, a picture or a line break, with the emphasis and the link around it, from the outermost in. */
export interface Piece {
  node: ElementContent;
  marks: Element[];
}

export function joinLine(pieces: Piece[]): ElementContent[] {
  const line = element("p", {});
  for (const { node, marks } of withoutUnseenSpace(pieces)) {
    let { children } = line;
    for (const mark of marks) {
      const last = children.at(-1);
      const holder = isSameMark(last, mark) ? last : { ...mark, children: [] };
      if (holder !== last) children.push(holder);
      ({ children } = holder);
    }
    const last = children.at(-1);
    if (last?.type === "text" && node.type === "text") last.value += node.value;
    else children.push(node);
  }
  return line.children;
}

function isSameMark(node: ElementContent | undefined, { tagName, properties }: Element): node is Element {
  return (
    isElement(node, tagName) &&
    node.properties.href === properties.href &&
    node.properties.title === properties.title
  );
}

/** Keeps a space only between two things that show, and a line break only before one. */
function withoutUnseenSpace(pieces: Piece[]): Piece[] {
  const kept: Piece[] = [];
  let waiting: ElementContent[] = [];
  const addSpace = (): void => {
    if (waiting.length === 0 && kept.length > 0) waiting = [text(" ")];
  };
  const add = (piece: Piece): void => {
    // Markdown cannot emphasize a text that starts or ends with a space.
    const before = kept.at(-1)?.marks ?? [];
    const end = piece.marks.findIndex((mark, index) => !isSameMark(before[index], mark));
    const marks = end < 0 ? piece.marks : piece.marks.slice(0, end);
    for (const node of waiting) kept.push({ node, marks });
    kept.push(piece);
    waiting = [];
  };
  for (const { node, marks } of pieces) {
    if (node.type === "element" && node.tagName === "br") {
      if (waiting[0]?.type === "text") waiting = [];
      if (kept.length > 0) waiting.push(node);
    } else if (node.type === "text") {
      const [, before, words, after] =
        /^( ?)(.*?)( ?)$/s.exec(node.value.replace(/[ \t\n\r\f]+/g, " ")) ?? [];
      if (before) addSpace();
      if (words) add({ node: text(words), marks });
      if (after) addSpace();
    } else add({ node, marks });
  }
  return kept;
}
