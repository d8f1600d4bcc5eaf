import type { ReactNode } from "react";

export function Avatar({
  name,
  className = "size-7 text-xs",
}: {
  name: string;
  className?: string;
}): ReactNode {
  const words = name.match(/\p{L}[^\s]*/gu) ?? ["?"];
  const initials = [...new Set([0, words.length - 1])]
    .map((index) => Array.from(words[index] ?? "")[0])
    .join("");
  return (
    <span
      aria-hidden
      data-tone="accent"
      className={`grid shrink-0 place-items-center rounded-full font-semibold uppercase ${className}`}
    >
      {initials}
    </span>
  );
}
