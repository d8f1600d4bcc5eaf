import { type RefObject, useEffect, useRef } from "react";

const OPENED = ":is(#row-editor, [data-attach]) [data-field] :is(input:not([type=hidden]), select, textarea)";

const nameOf = (link: Element): string | null => link.getAttribute("aria-label") ?? link.textContent;

/**
 * Going to another state draws a list's rows anew. The focus then moves into the form that has opened, or else to
 * the link that took the place of the clicked one. Returns the function that notes that link.
 */
export function useFocusAfterVisit(
  list: RefObject<HTMLElement | null>,
  visit: number,
): (link: Element) => void {
  const clicked = useRef<string | null>(null);
  useEffect(() => {
    const element = list.current;
    if (!element || visit === 0) return;
    element.querySelector<HTMLElement>(OPENED)?.focus();
    if (document.activeElement === document.body) {
      const same = [...element.querySelectorAll("a")].filter((link) => nameOf(link) === clicked.current);
      (same.length === 1 && same[0] ? same[0] : element).focus({ preventScroll: true });
    }
    clicked.current = null;
  }, [list, visit]);
  return (link) => void (clicked.current = nameOf(link));
}
