import type { ElementContent } from "hast";
import { isBlock } from "./nodes";

/** The same for two cleaned texts that differ only in white space, or in which of two marks is the outer one. */
export function outlineOf(nodes: ElementContent[]): string {
  const lines: string[] = [];
  let lastPlace = "";
  function read(node: ElementContent, blocks: string, marks: string[]): void {
    if (node.type === "element" && node.children.length > 0) {
      const name = JSON.stringify([node.tagName, node.properties]);
      const isMark = !isBlock(node);
      const inner = isMark || node.tagName === "p" ? blocks : blocks + name;
      for (const child of node.children) read(child, inner, isMark ? [...marks, name].sort() : marks);
      return;
    }
    const content =
      node.type === "element"
        ? JSON.stringify([node.tagName, node.properties])
        : node.value.replace(/\s+/g, "");
    const place = blocks + marks.join();
    if (content === "") return;
    lines.push(place === lastPlace ? content : `\n${place}\n${content}`);
    lastPlace = place;
  }
  for (const node of nodes) read(node, "", []);
  return lines.join("");
}
