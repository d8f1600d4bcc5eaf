import type { IconNode } from "lucide";

/** The inside of an icon's `<svg>`. */
export function iconMarkup(shapes: IconNode): string {
  const tags = shapes.map(([tag, attributes]) => {
    const pairs = Object.entries(attributes).map(([name, value]) => `${name}='${value}'`);
    return `<${tag} ${pairs.join(" ")}/>`;
  });
  return tags.join("");
}
