import type { ReactNode } from "react";
import type { Look } from "../../lib/engine/fields/kind";

/** A drawing, since the CSP allows no style attribute. */
export function Swatch({ colour }: { colour?: string }): ReactNode {
  return (
    <svg aria-hidden viewBox="0 0 16 16" className="size-4 shrink-0">
      <rect x="0.5" y="0.5" width="15" height="15" rx="4" fill={colour ?? "none"} className="stroke-ink/25" />
    </svg>
  );
}

/** A value's text, as its kind's `look` asks. */
export function ShownValue({ text, look }: { text: string; look: Look }): ReactNode {
  if (look === "badges")
    return text.split(", ").map((part, index) => (
      <span key={index} className="badge me-1">
        {part}
      </span>
    ));
  return (
    <span className="inline-flex items-center gap-1.5 align-top">
      {/^#[\da-f]{3,8}$/i.test(text) && <Swatch colour={text} />}
      <bdi dir="ltr">{text}</bdi>
    </span>
  );
}
