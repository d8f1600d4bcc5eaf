import type { ReactNode } from "react";

/** `html` must come from `renderMarkdown`. */
export function Markdown({ html, className = "" }: { html: string; className?: string }): ReactNode {
  return <div className={`markdown ${className}`} dangerouslySetInnerHTML={{ __html: html }} />;
}
