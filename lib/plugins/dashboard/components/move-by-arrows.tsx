"use client";

import { type KeyboardEvent, type ReactNode, useEffect, useRef } from "react";

/** The keys that were pressed while a row's move was on its way. This outlives the page that the move replaces. */
let moving: { id: number; place: number; since: number; keys: string[] } | undefined;

/** A move that has failed never arrives. */
const LONGEST_WAIT_MS = 5000;

/** Around the two buttons that move a row. While either has the focus, the arrow keys press them. */
export function MoveByArrows({
  id,
  place,
  children,
}: {
  id: number;
  place: number;
  children: ReactNode;
}): ReactNode {
  const element = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (moving?.id !== id || moving.place === place) return;
    press(element.current, id, place, moving.keys);
  }, [id, place]);

  function onKeyDown(event: KeyboardEvent): void {
    if (!["ArrowUp", "ArrowDown"].includes(event.key)) return;
    event.preventDefault();
    if (moving?.id === id && Date.now() - moving.since < LONGEST_WAIT_MS) moving.keys.push(event.key);
    else press(element.current, id, place, [event.key]);
  }
  return (
    <div ref={element} className="flex gap-1" onKeyDown={onKeyDown}>
      {children}
    </div>
  );
}

function press(row: HTMLElement | null, id: number, place: number, [key, ...keys]: string[]): void {
  const button = key && row?.querySelector<HTMLButtonElement>(`[aria-keyshortcuts="${key}"]:enabled`);
  moving = button ? { id, place, since: Date.now(), keys } : undefined;
  if (button) button.click();
}
