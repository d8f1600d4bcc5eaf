"use client";

import { type ReactNode, useEffect, useState } from "react";
import { setFlashInBrowser } from "@/lib/web/flash-cookie";
import { Notice } from "../ui/notice";
import { useWindowEvent } from "../ui/use-window-event";

/** The message that the previous page left for this one. It goes once something else is submitted. */
export function Flash({ message }: { message: string }): ReactNode {
  const [outdated, setOutdated] = useState("");
  useWindowEvent("submit", () => setOutdated(message));
  // After a redirect that Next followed on the server, the proxy's deletion never reaches the browser.
  useEffect(() => {
    if (message) setFlashInBrowser("");
  }, [message]);
  return message && message !== outdated ? <Notice tone="success">{message}</Notice> : null;
}
