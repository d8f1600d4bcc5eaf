import type { ComponentProps, ReactNode } from "react";
import { Search } from "./icons";

export function SearchBox({
  label,
  className = "",
  ...input
}: { label: string } & ComponentProps<"input">): ReactNode {
  return (
    <label className={`control flex items-center gap-2 ${className}`}>
      <Search className="text-muted" />
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        autoComplete="off"
        className="min-w-0 flex-1 outline-none"
        {...input}
      />
    </label>
  );
}
