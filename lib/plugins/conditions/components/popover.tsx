import { type KeyboardEvent, type ReactNode, useRef } from "react";
import { isComposing } from "../../../../components/ui/is-composing";
import { useWindowEvent } from "../../../../components/ui/use-window-event";

interface Props {
  summary: ReactNode;
  className: string;
  /** It is where the user goes on, so it is open from the start. */
  opens?: boolean;
  isAtEnd?: boolean;
  onToggle?(isOpen: boolean): void;
  children: ReactNode;
}

const ITEMS = ".menu :is(input, button.option)";

/** A menu that opens without JavaScript. With it, the arrow keys move through it, and Escape or leaving closes it. */
export function Popover({ summary, className, opens, isAtEnd, onToggle, children }: Props): ReactNode {
  const ref = useRef<HTMLDetailsElement>(null);
  const closeUnlessInside = ({ target }: Event): void => {
    if (ref.current && !ref.current.contains(target as Node)) ref.current.open = false;
  };
  useWindowEvent("pointerdown", closeUnlessInside);
  useWindowEvent("focusin", closeUnlessInside);

  function onKeyDown(event: KeyboardEvent<HTMLDetailsElement>): void {
    const { key, currentTarget: details } = event;
    if (!details.open || isComposing(event)) return;
    if (key === "Escape") {
      event.stopPropagation();
      details.open = false;
      details.querySelector("summary")?.focus();
    }
    if (key !== "ArrowDown" && key !== "ArrowUp") return;
    event.preventDefault();
    const items = [...details.querySelectorAll<HTMLElement>(ITEMS)];
    const next = items.indexOf(event.target as HTMLElement) + (key === "ArrowDown" ? 1 : -1);
    items.at(next % items.length)?.focus();
  }

  return (
    <details
      ref={ref}
      name="conditions"
      open={opens}
      data-opens={opens || undefined}
      className="condition-menu"
      onKeyDown={onKeyDown}
      onToggle={({ currentTarget: details }) => {
        onToggle?.(details.open);
        if (details.open && details.firstElementChild === document.activeElement)
          details.querySelector<HTMLElement>(ITEMS)?.focus();
      }}
    >
      <summary className={className}>{summary}</summary>
      <div className={isAtEnd ? "menu sm:end-0" : "menu"}>{children}</div>
    </details>
  );
}
