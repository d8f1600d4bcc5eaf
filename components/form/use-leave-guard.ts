import { type RefObject, useEffect, useEffectEvent } from "react";
import { confirmLeaving } from "../shell/confirm-leaving";
import { addLeaveGuard } from "../shell/navigation";
import { useTranslator } from "../shell/translations";
import { useWindowEvent } from "../ui/use-window-event";

/** Asks before the page is left, by a link, Back, a reload, or another form such as signing out. */
export function useLeaveGuard(form: RefObject<HTMLFormElement | null>, hasUnsaved: () => boolean): void {
  const t = useTranslator();
  const guard = useEffectEvent(hasUnsaved);
  useEffect(() => addLeaveGuard(() => guard()), []);
  useWindowEvent("beforeunload", (event) => {
    if (hasUnsaved()) event.preventDefault();
  });
  // A host's <Link> would leave without the browser's question. Hiding the click from React makes it a page load, which asks.
  useWindowEvent("click", (event) => {
    const link = (event.target as Element).closest?.("a[href]");
    if (link && !link.closest(".staple") && hasUnsaved()) event.stopPropagation();
  });
  useWindowEvent("submit", (event) => {
    const other = event.target as HTMLFormElement;
    const staysOnPage = other === form.current || other.method === "dialog" || other.closest("[data-stays]");
    if (staysOnPage || !hasUnsaved()) return;
    if (confirmLeaving(t)) return;
    event.preventDefault();
    event.stopPropagation();
  });
}
