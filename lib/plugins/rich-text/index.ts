// The entry point "staple/plugins/rich-text": an editor for String columns that hold HTML or Markdown.
import type { Plugin } from "../../engine/plugin";
import { checkColumns } from "./check-declarations";
import { readStartOnly } from "./list-columns";
import { renderMailHtml } from "./mail-part";
import { HTML_INPUT, INPUT, prepareForms } from "./prepare-forms";

export { richText } from "./kind";
export { renderRichText } from "./render";

export function richTextPlugin(): Plugin {
  return {
    name: "rich-text",
    // These can make a field read-only.
    after: ["live", "reading"],
    inputs: [INPUT, HTML_INPUT],
    setUp: checkColumns,
    adaptColumn: readStartOnly,
    prepareForms,
    renderMailHtml,
    web: () => import("./web"),
  };
}
