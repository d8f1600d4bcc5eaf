// Markdown for the editor, which itself knows only HTML.
import type { ElementContent } from "hast";
import { toMdast } from "hast-util-to-mdast";
import { gfmStrikethroughToMarkdown } from "mdast-util-gfm-strikethrough";
import { gfmTableToMarkdown } from "mdast-util-gfm-table";
import { toMarkdown } from "mdast-util-to-markdown";
import { micromark } from "micromark";
import { markdownAsHtml } from "../markdown";

/** Front matter, definitions and footnotes, task lists, alerts, and formulas. */
const OTHER_SYNTAX =
  /(?<![^])(---|\+\+\+)\n|^ {0,3}\[[^\]\n]+\]:|^[ \t>]*([-*+]|\d+\.) \[[ xX]\] |^> ?\[!\w+\]|^\$\$/m;
const CODE_BLOCK = /^ {0,3}(```|~~~)[^]*?^ {0,3}\1/gm;

export const markdown = {
  asHtml: markdownAsHtml,

  /** Staple shows these as text, and the editor would write them as text. Another program may read more into them. */
  hasOtherSyntax(source: string): boolean {
    const hasHtml =
      source.includes("<") && micromark(source) !== micromark(source, { allowDangerousHtml: true });
    return hasHtml || OTHER_SYNTAX.test(source.replace(CODE_BLOCK, "code"));
  },

  write(nodes: ElementContent[]): string {
    const extensions = [gfmTableToMarkdown(), gfmStrikethroughToMarkdown()];
    return toMarkdown(toMdast({ type: "root", children: nodes }), {
      bullet: "-",
      rule: "-",
      extensions,
    }).trimEnd();
  },
};

export type Markdown = typeof markdown;
