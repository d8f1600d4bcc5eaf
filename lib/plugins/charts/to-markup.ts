// Next.js keeps React's own renderer out of a route, so this writes a picture's elements as XML.
import { isValidElement, type ReactNode } from "react";

/** SVG spells these in camel case. It spells React's other names with hyphens. */
const CAMEL_CASE = ["viewBox", "patternUnits"];

/** For SVG elements, and for components that have no hooks. */
export function toMarkup(node: ReactNode): string {
  if (Array.isArray(node)) return node.map(toMarkup).join("");
  if (typeof node === "string" || typeof node === "number") return escape(String(node));
  if (!isValidElement<{ children?: ReactNode }>(node)) return "";
  const { type, props } = node;
  if (typeof type === "function") return toMarkup((type as (given: object) => ReactNode)(props));
  const { children, ...attributes } = props;
  if (typeof type !== "string") return toMarkup(children);
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${attributeName(name)}="${escape(String(value))}"`);
  return `<${type}${written.join("")}>${toMarkup(children)}</${type}>`;
}

function attributeName(name: string): string {
  return CAMEL_CASE.includes(name) ? name : name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** XML has no way to write most control characters, or half of a surrogate pair. */
function escape(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ")
    .replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
