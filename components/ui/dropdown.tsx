"use client";

import { ChevronDown } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { useWindowEvent } from "./use-window-event";

interface Props {
  label: ReactNode;
  /** The edge of the button that the menu lines up with. */
  align?: "left" | "right";
  children: ReactNode;
}

/** Opens without JavaScript. With it, a click elsewhere or Escape closes it. */
export function Dropdown({ label, align = "left", children }: Props): ReactNode {
  const details = useRef<HTMLDetailsElement>(null);
  const closeUnlessInside = ({ target }: Event): void => {
    if (details.current && !details.current.contains(target as Node)) details.current.open = false;
  };
  useWindowEvent("pointerdown", closeUnlessInside);
  useWindowEvent("focusin", closeUnlessInside);
  useWindowEvent("keydown", ({ key }) => {
    if (key !== "Escape" || !details.current?.open) return;
    details.current.open = false;
    details.current.querySelector("summary")?.focus();
  });
  return (
    <details ref={details} name="dropdown" className="sm:relative">
      <summary className="button">
        {label}
        <ChevronDown className="text-muted -mr-1" />
      </summary>
      <div className={`menu min-w-52 max-sm:inset-x-4 ${align === "right" ? "sm:right-0" : ""}`}>
        {children}
      </div>
    </details>
  );
}
