// What a developer says of a column that holds rich text, and what its input is told.
import type { ModelConfig } from "../../engine/catalog";
import type { FieldKind } from "../../engine/fields/kind";
import type { Shape } from "../../engine/options/check-options";
import type { UploadOptions } from "../storage/declaration";

export type Format = "html" | "markdown";

export interface RichTextOptions {
  /** How the column stores the text: as "html", which is the default, or as "markdown". */
  format?: Format;
  /**
   * False turns pasted pictures off. An object takes `public`, `storage`, `maxBytes` and `keep`, as `upload` does. By
   * default a picture is for those who may read the field.
   */
  pictures?: false | Pick<UploadOptions, "public" | "storage" | "maxBytes" | "keep">;
  /** Another column, which holds the same text as plain text. One editor writes both, and programs can keep to that one. */
  plain?: string;
}

export const RICH_TEXT_OPTIONS = {
  format: ["html", "markdown"],
  pictures: "any",
  plain: "text",
} satisfies Record<keyof RichTextOptions, Shape[string]>;

export interface RichTextKind extends FieldKind<string> {
  richText: { format: Format; plain?: string };
}

export function richTextOf(kind?: FieldKind): RichTextKind["richText"] | undefined {
  return (kind as RichTextKind | undefined)?.richText;
}

/** The column that has the formatted text of this one, which may be this one itself. */
export function formattedColumn(
  { fields }: ModelConfig,
  name: string,
): (RichTextKind["richText"] & { name: string }) | undefined {
  for (const [other, { kind } = {}] of Object.entries(fields)) {
    const options = richTextOf(kind);
    if (options && (other === name || options.plain === name)) return { ...options, name: other };
  }
  return undefined;
}

export interface RichTextView {
  /** What the field's own text is. With "plain", the input that `htmlInput` ends in has its formatting. */
  format: Format | "plain";
  htmlInput?: string;
  /** The hosts whose pictures may be loaded. */
  hosts: string[];
  /** Where a picture is posted. Without it, none can be added. */
  uploadUrl?: string;
  maxBytes?: number;
  /** Says what a change would remove from the stored text. */
  warning?: string;
  /** For a text that cleaning changes. While the input holds `from`, the editor starts from `to`, as the warning says. */
  cleaned?: { from: string; to: string };
}

declare module "../../engine/forms/view" {
  interface FieldView {
    richText?: RichTextView;
  }
}
