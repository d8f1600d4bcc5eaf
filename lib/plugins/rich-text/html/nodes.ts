import type { Element, ElementContent, Properties, Text } from "hast";

export function element(tagName: string, properties: Properties, children: ElementContent[] = []): Element {
  return { type: "element", tagName, properties, children };
}

export function text(value: string): Text {
  return { type: "text", value };
}

export function isElement(node: ElementContent | undefined, ...names: string[]): node is Element {
  return node?.type === "element" && names.includes(node.tagName);
}

export const BLOCKS = new Set(
  "p h1 h2 h3 h4 h5 h6 blockquote ul ol li pre hr table tbody tr td th".split(" "),
);

/** For a node of a cleaned text. */
export function isBlock(node: ElementContent): boolean {
  return node.type === "element" && BLOCKS.has(node.tagName);
}

/** A copy in which `change` has replaced each node, after its children. */
export function mapNodes(
  nodes: ElementContent[],
  change: (node: ElementContent) => ElementContent,
): ElementContent[] {
  return nodes.map((node) =>
    change(node.type === "element" ? { ...node, children: mapNodes(node.children, change) } : node),
  );
}

/** A copy in which `change` has replaced each text, and the URL and the title of each link. */
export function mapTexts(
  nodes: ElementContent[],
  change: (value: string, isUrl: boolean) => string,
): ElementContent[] {
  return mapNodes(nodes, (node) => {
    if (node.type !== "element") return text(change(node.value, false));
    const { href, title } = node.properties;
    const changed = {
      href: href && change(String(href), true),
      title: title && change(String(title), false),
    };
    return node.tagName === "a" ? { ...node, properties: changed } : node;
  });
}
