// A rich text as a part of a mail, with its pictures attached.
import type { ElementContent } from "hast";
import type { Context } from "../../engine/context";
import { siteOrigin } from "../../engine/site-url";
import { inlineUrl, type RenderedHtml } from "../mail/render";
import { readPicture } from "../storage/read-upload";
import { uploadIdsIn } from "../storage/values";
import { isElement, mapNodes, text } from "./html/nodes";
import { isFormattingOf, plainText } from "./html/plain-text";
import { writeHtml } from "./html/write-html";
import { readText } from "./render";

const CELL = "border:1px solid #d4d4d8;padding:4px 10px;vertical-align:top";

/** Mail programs ignore style sheets. */
const STYLES: Record<string, string | undefined> = {
  h1: "font-size:22px;margin:20px 0 8px",
  h2: "font-size:19px;margin:20px 0 8px",
  h3: "font-size:16px;margin:16px 0 8px",
  blockquote: "margin:16px 0;padding:1px 16px;background:#f4f4f5;border-radius:6px",
  pre: "padding:8px 12px;background:#f4f4f5;border-radius:6px;white-space:pre-wrap",
  table: "border-collapse:collapse;margin:16px 0",
  td: CELL,
  th: `${CELL};background:#f4f4f5`,
  img: "max-width:100%;height:auto",
};

/** Undefined if `plain` is given, and the HTML has other words. */
export async function renderMailHtml(
  context: Context,
  source: string,
  plain?: string,
): Promise<RenderedHtml | undefined> {
  const { nodes } = readText(source);
  if (plain !== undefined && !isFormattingOf(nodes, plain)) return undefined;
  const pictures = new Map<string, RenderedHtml["pictures"][number]>();
  for (const id of pictureIds(nodes)) {
    const { type, content } = (await readPicture(context, id)) ?? {};
    if (content) pictures.set(id, { name: `${id}.${type?.split("/")[1]}`, content });
  }

  function adapt(node: ElementContent): ElementContent {
    if (node.type !== "element") return node;
    const { href, src, alt = "" } = node.properties;
    const [id] = uploadIdsIn(src);
    const picture = id && pictures.get(id);
    if (id && !picture) return text(String(alt));
    const properties = {
      ...node.properties,
      href: href && absolute(href),
      src: picture ? inlineUrl(picture.name) : src && absolute(src),
      dir: /^(p|h\d|ul|ol|blockquote)$/.test(node.tagName) ? "auto" : undefined,
      style: STYLES[node.tagName],
    };
    return { ...node, properties };
  }
  const html = writeHtml(nodes, (safe) => mapNodes(safe, adapt));
  return { text: plain ?? plainText(nodes, true), html, pictures: [...pictures.values()] };
}

function pictureIds(nodes: ElementContent[]): Set<string> {
  const ids = new Set<string>();
  mapNodes(nodes, (node) => {
    if (isElement(node, "img")) for (const id of uploadIdsIn(node.properties.src)) ids.add(id);
    return node;
  });
  return ids;
}

function absolute(url: unknown): string | undefined {
  return URL.parse(String(url), siteOrigin())?.href;
}
