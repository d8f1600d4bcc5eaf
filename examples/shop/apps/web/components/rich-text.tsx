import type { ReactNode } from "react";
import { renderRichText } from "staple/plugins/rich-text";

interface Props {
  text: string | null;
  format?: "html" | "markdown";
  className: string;
}

/** `renderRichText` cleans the text, whoever has stored it. */
export function RichText({ text, format, className }: Props): ReactNode {
  const html = renderRichText(text, format);
  return (
    <div className={`prose text-sm text-faded ${className}`} dangerouslySetInnerHTML={{ __html: html }} />
  );
}
