import { useWindowEvent } from "./use-window-event";

/** Each browser has other modifiers for an access key, so Alt alone is made to work in all. */
export function useAccessKeys(): void {
  useWindowEvent("keydown", (event) => {
    if (!event.altKey || event.ctrlKey || event.metaKey || !/^[a-z]$/.test(event.key)) return;
    const target = document.querySelector<HTMLElement>(`[accesskey="${event.key}"]`);
    if (!target) return;
    event.preventDefault();
    if (target instanceof HTMLAnchorElement) target.click();
    else target.focus();
  });
}
