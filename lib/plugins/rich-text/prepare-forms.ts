// What the plugin does to a form's inputs, before they are saved and before they are shown.
import { isVisitor } from "../../engine/access/rules";
import type { Context } from "../../engine/context";
import { hasPlugin } from "../../engine/declarations/check-plugins";
import { takesSecret } from "../../engine/fields/field";
import { entriesAndTemplates, type Entry, type FormState, type Input } from "../../engine/forms/state";
import { listOf, msg, verbatim } from "../../engine/i18n/translatable";
import { translate } from "../../engine/i18n/translate";
import { allowedHosts } from "../../web/security-headers.mjs";
import { findColumn, maxBytesOf, namesOf } from "../storage/declaration";
import { STORAGE } from "../storage/upload-kind";
import { routeOf } from "../storage/values";
import { type Format, richTextOf, type RichTextView } from "./declaration";
import { isFormattingOf } from "./html/plain-text";
import { writeHtml } from "./html/write-html";
import { keepInStep } from "./keep-in-step";
import { htmlForPage, readText } from "./render";

export const INPUT = "staple:rich-text";
export const HTML_INPUT = "staple:rich-text-html";

const MOST_NAMED = 8;

export async function prepareForms(
  context: Context,
  forms: FormState[],
  purpose: "save" | "show",
): Promise<void> {
  for (const { sections, submission } of forms) {
    for (const entry of entriesAndTemplates(sections)) {
      for (const input of entry.inputs) {
        const options = richTextOf(input.field.kind);
        if (!options || takesSecret(input.field)) continue;
        const plain = entry.inputs.find(({ field }) => field.name === options.plain);
        if (plain?.editable && input.editable) keepInStep(plain, input, submission);
        if (purpose === "save") emptyIfBlank(input, options.format);
        else if (plain) showAsOne(context, entry, plain, input);
        else if (input.field.input === "textarea") show(context, entry, input, options.format);
      }
    }
  }
}

/** Many editors send "<p></p>" for no text, which must not count as filled in. */
function emptyIfBlank(input: Input, format: Format): void {
  if (input.touched && format === "html" && readText(input.text).nodes.length === 0) input.text = "";
}

function show(context: Context, entry: Entry, input: Input, format: Format): void {
  if (input.editable && format === "markdown") return addEditor(context, entry, input, input, { format });
  const { nodes, lost, isTooComplex } = readText(input.text, format);
  if (!input.editable)
    return addToView(input, { html: nodes.length > 0 ? htmlForPage(nodes) : undefined, isWide: true });
  const parts = listOf(lost.slice(0, MOST_NAMED).map((name) => verbatim(name.slice(0, 40))));
  const warning = msg("If you change this text, these parts of its HTML are removed: {parts}", { parts });
  const cleaned = writeHtml(nodes);
  addEditor(context, entry, input, input, {
    format,
    ...(lost.length > 0 && { warning: translate(warning, context.user) }),
    ...(!isTooComplex && cleaned !== input.text && { cleaned: { from: input.text, to: cleaned } }),
  });
}

/** The plain text's input gets the editor, and the other is only sent along. */
function showAsOne(context: Context, entry: Entry, plain: Input, html: Input): void {
  if (plain.editable && html.editable) {
    addToView(html, { input: HTML_INPUT });
    return addEditor(context, entry, plain, html, { format: "plain", htmlInput: html.field.name });
  }
  entry.inputs = entry.inputs.filter((input) => input !== html);
  const { nodes } = readText(html.text);
  if (!plain.editable && isFormattingOf(nodes, plain.text)) addToView(plain, { html: htmlForPage(nodes) });
}

function addEditor(
  context: Context,
  { draft: { model } }: Entry,
  input: Input,
  { field }: Input,
  view: Omit<RichTextView, "hosts">,
): void {
  const { admin } = context;
  const mayUpload = hasPlugin(admin, STORAGE) && !isVisitor(context) && !field.isPlain;
  const column = mayUpload ? findColumn(admin, { model: model?.name, field: field.name }) : undefined;
  const uploading = column && {
    uploadUrl: `${routeOf(admin.urls)}?${new URLSearchParams(namesOf(column))}`,
    maxBytes: maxBytesOf(column),
  };
  const richText = { ...view, ...uploading, hosts: allowedHosts().images };
  addToView(input, { input: INPUT, isWide: true, richText });
}

function addToView(input: Input, view: Input["view"]): void {
  input.view = { ...input.view, ...view };
}
