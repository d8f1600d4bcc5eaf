// Markdown for the editor, which itself knows only HTML.
import type { ElementContent } from "hast";
import { toMdast } from "hast-util-to-mdast";
import { gfmStrikethroughToMarkdown } from "mdast-util-gfm-strikethrough";
import { gfmTableToMarkdown } from "mdast-util-gfm-table";
import { toMarkdown } from "mdast-util-to-markdown";
import { markdownAsHtml } from "../markdown";

/** Front matter, definitions and footnotes, task lists, alerts, and formulas. */
const OTHER_SYNTAX =
  /(?<![^])(---|\+\+\+)\n|^ {0,3}\[[^\]\n]+\]:|^[ \t>]*([-*+]|\d+\.) \[[ xX]\] |^> ?\[!\w+\]|^\$\$/m;
/** A tag or a comment that is neither escaped nor in code, and no link such as <https://example.com>. */
const RAW_HTML = /(?<!\\)<(!--|\/?[a-z][a-z\d-]*[\s/>])/i;
const CODE = /(`+)[^]*?\1/g;

export const markdown = {
  asHtml: markdownAsHtml,

  /** Staple shows these as text, and the editor would write them as text. Another program may read more into them. */
  hasOtherSyntax(source: string): boolean {
    const prose = source.replace(CODE, "code");
    return OTHER_SYNTAX.test(prose) || RAW_HTML.test(prose);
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
