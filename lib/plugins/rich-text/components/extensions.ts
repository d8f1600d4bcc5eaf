// What the editor can hold: for HTML all that cleaning keeps, and for Markdown what that can express.
import { type Attributes, type Extensions, Mark } from "@tiptap/core";
import { Image } from "@tiptap/extension-image";
import { Table, TableCell, TableHeader, TableRow } from "@tiptap/extension-table";
import { StarterKit } from "@tiptap/starter-kit";
import { linkUrl } from "../html/urls";

function plainMark(tag: string): Mark {
  return Mark.create({ name: tag, parseHTML: () => [{ tag }], renderHTML: () => [tag, 0] });
}

/** Tiptap's own writes widths and alignment as styles, which the pages' policy does not allow. */
const CELL_ATTRIBUTES: Attributes = {
  colspan: { default: 1 },
  rowspan: { default: 1 },
  colwidth: { default: null, rendered: false, parseHTML: () => null },
  align: { default: null },
};

const PlainTable = Table.extend({
  renderHTML: () => ["table", ["tbody", 0]],
  // Tiptap's Tab adds a row after the last cell, so a keyboard could never leave the editor.
  addKeyboardShortcuts() {
    return { ...this.parent?.(), Tab: () => this.editor.commands.goToNextCell() };
  },
}).configure({ View: null });

/** Tiptap's code excludes every other mark, such as a link. In Markdown it must be the innermost. */
const Kit = StarterKit.extend({
  addExtensions() {
    const all = this.parent?.() ?? [];
    return all.map((each) =>
      each instanceof Mark && each.name === "code" ? each.extend({ excludes: "", priority: 1 }) : each,
    );
  },
});

export function extensionsFor(isMarkdown: boolean): Extensions {
  const cell = { addAttributes: () => CELL_ATTRIBUTES, content: isMarkdown ? "paragraph" : "block+" };
  return [
    Kit.configure({
      underline: isMarkdown ? false : {},
      link: {
        openOnClick: false,
        defaultProtocol: "https",
        isAllowedUri: (url) => linkUrl(url) !== undefined,
        // Many ordinary words with a dot in them, and placeholders, are domains too.
        shouldAutoLink: (url) => /^(https?:\/\/|www\.)/i.test(url),
      },
    }),
    // Its input rule would load a picture from any host.
    Image.extend({ addInputRules: () => [] }).configure({ inline: true, allowBase64: true }),
    PlainTable,
    TableRow,
    TableHeader.extend(cell),
    TableCell.extend(cell),
    ...(isMarkdown ? [] : ["sub", "sup"].map(plainMark)),
  ];
}
