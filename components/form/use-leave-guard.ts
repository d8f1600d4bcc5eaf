import { type RefObject, useEffect, useEffectEvent } from "react";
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
  // A host's <Link> would leave without the browser's question. Kept from React, the click loads a new document.
  useWindowEvent("click", (event) => {
    const link = (event.target as Element).closest?.("a[href]");
    if (link && !link.closest(".staple") && hasUnsaved()) event.stopPropagation();
  });
  useWindowEvent("submit", (event) => {
    if (event.target === form.current || !hasUnsaved()) return;
    if (confirm(t("Leave this page? Your changes have not been saved."))) return;
    event.preventDefault();
    event.stopPropagation();
  });
}
