// A mail's parts as plain text and as HTML. Whatever a part holds is escaped here.
import type { Context } from "../../engine/context";
import { escapeHtml, renderMarkdown, textAsHtml } from "../../engine/fields/markdown";
import { type Translator, translator } from "../../engine/i18n/translate";
import { siteOrigin } from "../../engine/site-url";
import { withNextBasePath } from "../../engine/urls";
import type { Locale } from "../../engine/user";
import { shorten } from "../../engine/wording";
import type { MailContent, MailPart } from "./declaration";

export interface Rendered {
  text: string;
  html: string;
}

export interface RenderedHtml extends Rendered {
  /** The attachments that the HTML shows, each by the `inlineUrl` of its name. */
  pictures: { name: string; content: Uint8Array }[];
}

declare module "../../engine/plugin" {
  interface Plugin {
    /** Cleans the `html` of a mail's part. Returns undefined if it does not have the words of the part's `text`. */
    renderMailHtml?(context: Context, html: string, text?: string): Promise<RenderedHtml | undefined>;
  }
}

export function inlineUrl(name: string): string {
  return `cid:${contentIdOf(name)}`;
}

export function contentIdOf(name: string): string {
  return `${name}@staple.invalid`;
}

/** Those of these parts that have HTML. Each is rendered once, for all copies of the mail. */
export async function renderHtmlParts(
  context: Context,
  body: MailContent["body"],
): Promise<Map<MailPart, RenderedHtml>> {
  const plugin = context.admin.plugins.findLast(({ renderMailHtml }) => renderMailHtml);
  const rendered = new Map<MailPart, RenderedHtml>();
  for (const part of body) {
    const { html, text } = (part || {}) as { html?: string | null; text?: string };
    const result = html ? await plugin?.renderMailHtml?.(context, html, text) : undefined;
    if (part && result) rendered.set(part, result);
  }
  return rendered;
}

// Mail programs ignore style sheets.
const BODY = "margin:0;padding:16px;font:15px/1.5 system-ui,sans-serif;color:#18181b;background:#fff";
const QUOTE = "margin:16px 0;padding:1px 16px;background:#f4f4f5;border-radius:6px";
const BUTTON =
  "display:inline-block;padding:8px 14px;border-radius:6px;background:#4f46e5;color:#fff;font-weight:600;text-decoration:none";

export function renderMail(
  { subject, body }: MailContent,
  reader: Partial<Locale>,
  htmlParts = new Map<MailPart, Rendered>(),
): Rendered & { subject: string } {
  const t = translator(reader);
  const parts = body.flatMap((part) => (part ? (htmlParts.get(part) ?? renderPart(part, t)) : []));
  const { code, direction } = t.language;
  const content = `<div dir="${direction}" style="max-width:600px">${parts.map(({ html }) => html).join("\n")}</div>`;
  return {
    subject: shorten(oneLine(t.text(subject)), 300),
    text: storable(`${parts.map(({ text }) => text).join("\n\n")}\n`),
    html: storable(
      `<!doctype html>\n<html lang="${escapeHtml(code)}"><body style="${BODY}">${content}</body></html>\n`,
    ),
  };
}

function renderPart(part: MailPart, t: Translator): Rendered {
  const { text: typed, quote, markdown, html, button, href } = part as Record<string, string | undefined>;
  if (html === "" && typed === undefined) return { text: "", html };
  if (html && typed === undefined)
    throw new Error("A part with only html must be in the mail's body, and needs richTextPlugin().");
  if (quote !== undefined)
    return {
      text: quote.replace(/^/gm, "> "),
      html: `<blockquote style="${QUOTE}">${textAsHtml(quote)}</blockquote>`,
    };
  if (markdown !== undefined) return { text: markdown, html: renderMarkdown(markdown) };
  if (href === undefined) {
    const text = typed ?? t.text(part as string);
    return { text, html: textAsHtml(text) };
  }
  const label = t.text(button ?? "");
  const url = absoluteUrl(href);
  return {
    text: `${label}\n${url}`,
    html: `<p><a href="${escapeHtml(url)}" style="${BUTTON}">${escapeHtml(label)}</a></p>`,
  };
}

function absoluteUrl(href: string): string {
  const url = URL.parse(href.startsWith("/") ? siteOrigin() + withNextBasePath(href) : href);
  if (url && /^https?:$/.test(url.protocol)) return url.href;
  throw new Error("The href of a mail's button must be a path, or start with https://.");
}

/** For a header, in which a line break would start another. */
export function oneLine(text: string): string {
  return storable(text.replace(/[\p{Cc}\u2028\u2029]+/gu, " ")).trim();
}

export function storable(text: string): string {
  return text.replace(/[\0\p{Surrogate}]/gu, "");
}
