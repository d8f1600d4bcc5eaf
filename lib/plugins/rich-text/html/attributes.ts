// The attributes that a rich text keeps.
import type { Element, Properties } from "hast";
import { linkUrl } from "./urls";

type Reader = (value: string) => string | number | string[] | undefined;

/** Angle brackets need no escape in an attribute, so a careless reader of the HTML would take them for a tag. */
const words: Reader = (value) => value.replace(/[\s\p{Cc}\p{Surrogate}<>]+/gu, " ").trim() || undefined;
const number =
  (pattern: RegExp): Reader =>
  (value) =>
    pattern.test(value) ? Number(value) : undefined;
const size = number(/^[1-9]\d{0,3}$/);
const span = number(/^([2-9]|[1-9]\d)$/);

const CELL: Record<string, Reader> = {
  colSpan: span,
  rowSpan: span,
  align: (value) => /^(left|center|right)$/.exec(value)?.[0],
};

/** By element, and by the name that hast has for the attribute. A picture's `src` is checked with its hosts. */
export const ATTRIBUTES: Record<string, Record<string, Reader>> = {
  a: { href: linkUrl, title: words },
  img: { alt: words, title: words, width: size, height: size },
  ol: { start: number(/^(0|[2-9]|[1-9]\d{1,8})$/) },
  code: { className: (value) => /^language-[\w+#-]{1,30}$/.exec(value)?.slice(0, 1) },
  td: CELL,
  th: CELL,
};

/** These say nothing that a reader would miss. */
const NEEDLESS = /^(target|rel|loading|decoding|src)=|^(colspan|rowspan|start)=1$|^dir=auto$|^[^=]*=$/;

/** The names of the others are added to `lost`. */
export function keptAttributes({ tagName, properties }: Element, lost: Set<string>): Properties {
  const kept: Properties = {};
  const left = new Map(Object.entries(properties));
  for (const [name, read] of Object.hasOwn(ATTRIBUTES, tagName)
    ? Object.entries(ATTRIBUTES[tagName] ?? {})
    : []) {
    const inHtml = name === "className" ? "class" : name.toLowerCase();
    const value = read(String(left.get(inHtml) ?? ""));
    if (value === undefined) continue;
    kept[name] = value;
    left.delete(inHtml);
  }
  for (const [name, value] of left) if (!NEEDLESS.test(`${name}=${value}`)) lost.add(name);
  return kept;
}
