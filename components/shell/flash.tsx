"use client";

import { type ReactNode, useEffect, useState } from "react";
import { setFlashInBrowser } from "../../lib/web/flash-cookie";
import { Notice } from "../ui/notice";
import { useWindowEvent } from "../ui/use-window-event";

/** The message that the previous page left for this one. It goes once something else is submitted. */
export function Flash({
  message,
  isRefusal,
  children,
}: {
  message: string;
  isRefusal?: boolean;
  children?: ReactNode;
}): ReactNode {
  const [outdated, setOutdated] = useState("");
  useWindowEvent(
    "submit",
    ({ target }) => !(target as Element).closest("[data-flash]") && setOutdated(message),
  );
  // After a redirect that Next followed on the server, the cookie's deletion never reaches the browser.
  useEffect(() => {
    if (message) setFlashInBrowser({ message: "" });
  }, [message]);
  if (!message || message === outdated) return null;
  return (
    <div
      data-flash
      data-tone={isRefusal ? "danger" : "success"}
      className="flex items-center rounded-lg pe-1 *:first:flex-1"
    >
      <Notice tone={isRefusal ? "danger" : "success"}>{message}</Notice>
      {children}
    </div>
  );
}
