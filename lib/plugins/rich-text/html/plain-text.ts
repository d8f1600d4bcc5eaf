// A cleaned text without its tags. Stored formatting counts only while it gives its plain text, so between releases
// only the white space of this may change.
import type { Element, ElementContent } from "hast";
import { isBlock } from "./nodes";

/** With `showsUrls`, a link's URL follows its text, for a reader who cannot click on it. */
export function plainText(nodes: ElementContent[], showsUrls: boolean): string {
  function join(children: ElementContent[], gap: string): string {
    const texts = children.map((child, index) => (index > 0 && isBlock(child) ? gap : "") + textOf(child));
    return texts.join("");
  }

  function textOf(node: ElementContent): string {
    if (node.type !== "element") return node.value;
    const { tagName, properties, children } = node;
    switch (tagName) {
      case "br":
        return "\n";
      case "hr":
        return "---";
      case "img":
        return `[${properties.alt ?? "image"}]`;
      case "a":
        return linkText(join(children, ""), String(properties.href));
      case "sup":
        return `^${join(children, "")}`;
      case "blockquote":
        return join(children, "\n\n").replace(/^/gm, "> ");
      case "ul":
      case "ol":
        return children.map((item, index) => itemText(node, item, index)).join("\n");
      case "tr":
        return children.map((cell) => textOf(cell).replaceAll("\n", " ")).join(" | ");
      default:
        return join(children, "\n");
    }
  }

  function linkText(text: string, url: string): string {
    const isShown = url.endsWith(text) && /^(https?:\/\/|mailto:|tel:)?$/.test(url.slice(0, -text.length));
    return showsUrls && !isShown ? `${text} (${url})` : text;
  }

  function itemText({ tagName, properties }: Element, item: ElementContent, index: number): string {
    const bullet = tagName === "ol" ? `${Number(properties.start ?? 1) + index}. ` : "- ";
    return bullet + textOf(item).replaceAll("\n", `\n${" ".repeat(bullet.length)}`);
  }

  return join(nodes, "\n\n");
}

/** Whether these are the words of `plain`. If not, someone has changed that without the editor. */
export function isFormattingOf(nodes: ElementContent[], plain: string): boolean {
  const words = (text: string): string => text.replace(/\s+/g, "");
  return nodes.length > 0 && words(plainText(nodes, true)) === words(plain);
}
