import { useEffect, useRef } from "react";
import { leaveByDocument } from "../shell/navigation";
import { useWindowEvent } from "../ui/use-window-event";

/** A save can create or rename the record while the page stays. The address and the tab's title follow it. */
export function useRecordAddress(newAddress: string | null, title: string): void {
  const shown = useRef({ path: "", title });
  useEffect(() => {
    if (newAddress) {
      leaveByDocument();
      history.pushState(null, "", newAddress);
    }
    shown.current.path = location.pathname;
  }, [newAddress]);
  // Back then leads to the create page, which this one no longer is.
  useWindowEvent("popstate", () => location.pathname !== shown.current.path && location.reload());

  useEffect(() => {
    document.title = document.title.replace(shown.current.title, () => title);
    shown.current.title = title;
  }, [title]);
}
