// From a field's texts to the editor's document, and back.
import { type Editor, getHTMLFromFragment } from "@tiptap/core";
import { DOMParser, type Node, type Schema } from "@tiptap/pm/model";
import type { ElementContent } from "hast";
import type { RichTextView } from "../declaration";
import { type Cleaned, cleanTree } from "../html/clean-tree";
import { outlineOf } from "../html/outline";
import { isFormattingOf, plainText } from "../html/plain-text";
import { TooComplex } from "../html/source";
import { writeHtml } from "../html/write-html";
import type { Markdown } from "./markdown";
import { inertDom, parseInBrowser } from "./parse-in-browser";
import type { Texts } from "./text-box";

export interface Storing extends Pick<RichTextView, "format" | "hosts"> {
  markdown?: Markdown;
}

function clean(html: string, { hosts }: Storing): Cleaned {
  return cleanTree(parseInBrowser(html), hosts);
}

function orUndefined<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof TooComplex) return undefined;
    throw error;
  }
}

/** `isExact` is false if the document lacks something of the text. */
export function readDocument(
  schema: Schema,
  { text, html }: Texts,
  storing: Storing,
): { doc: Node; isExact: boolean } {
  const { format, markdown } = storing;
  const cleaned = nodesIn({ text, html }, storing);
  if (!cleaned || (format === "plain" && !isFormattingOf(cleaned.nodes, text)))
    return { doc: plainDocument(schema, text), isExact: format === "plain" };

  const doc = documentOf(schema, cleaned.nodes);
  // The server warns of what cleaning removes from HTML, since it does so without the editor too.
  const losesSyntax = markdown && (cleaned.lost.length > 0 || markdown.hasOtherSyntax(text));
  const written =
    format === "plain" ? nodesOf(doc, storing) : nodesIn(writeDocument(doc, storing), storing)?.nodes;
  const isExact = !losesSyntax && outlineOf(written ?? []) === outlineOf(cleaned.nodes);
  return { doc, isExact };
}

function nodesIn({ text, html }: Texts, storing: Storing): Cleaned | undefined {
  const { format, markdown } = storing;
  return orUndefined(() => clean(format === "plain" ? html : (markdown?.asHtml(text) ?? text), storing));
}

function documentOf(schema: Schema, nodes: ElementContent[]): Node {
  return DOMParser.fromSchema(schema).parse(inertDom(writeHtml(nodes)));
}

/** Each character, and each line break, takes one position. So the position of an index is that plus one. */
function plainDocument(schema: Schema, text: string): Node {
  const paragraphs = text.split("\n\n").map((paragraph) =>
    schema.node(
      "paragraph",
      null,
      paragraph
        .split(/(\n)/)
        .flatMap((piece) => (piece === "\n" ? schema.node("hardBreak") : piece ? schema.text(piece) : [])),
    ),
  );
  return schema.node("doc", null, paragraphs);
}

/** A picture that is still being uploaded is left out. */
function htmlOf(doc: Node): string {
  return getHTMLFromFragment(doc.content, doc.type.schema).replace(/<img src="data:[^"]*"/g, "<img");
}

function nodesOf(doc: Node, storing: Storing): ElementContent[] | undefined {
  return orUndefined(() => clean(htmlOf(doc), storing).nodes);
}

export function isPlain(doc: Node): boolean {
  let hasFormatting = false;
  doc.descendants(({ type, marks }) => {
    hasFormatting ||= marks.length > 0 || !["paragraph", "text", "hardBreak"].includes(type.name);
  });
  return !hasFormatting;
}

/** A text that is too complex is sent as it is, for the server to refuse. */
export function writeDocument(doc: Node, storing: Storing): Texts {
  const { format, markdown } = storing;
  const nodes = format === "plain" && isPlain(doc) ? undefined : nodesOf(doc, storing);
  if (!nodes)
    return {
      text: format === "html" ? htmlOf(doc) : doc.textBetween(0, doc.content.size, "\n\n", "\n"),
      html: "",
    };
  if (format === "plain") return { text: plainText(nodes, true), html: writeHtml(nodes) };
  return { text: markdown?.write(nodes) ?? writeHtml(nodes), html: "" };
}

/** Replaces the selection. The first paragraph goes on in the line that has the caret. */
export function insertInto({ view, schema }: Editor, texts: Texts, storing: Storing): void {
  if (texts.text === "") return;
  const nodes = orUndefined(() => clean(texts.html, storing).nodes);
  const doc = nodes?.length ? documentOf(schema, nodes) : plainDocument(schema, texts.text);
  const [start, end] = [doc.firstChild, doc.lastChild].map((node) => Number(node?.type.name === "paragraph"));
  const slice = doc.slice(start ?? 0, doc.content.size - (end ?? 0), true);
  view.dispatch(view.state.tr.replaceSelection(slice).scrollIntoView());
}
