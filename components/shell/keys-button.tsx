import { lazy, type ReactNode, Suspense, useState } from "react";
import { useWindowEvent } from "../ui/use-window-event";
import type { Shortcut } from "./keys-dialog";
import { Keyboard } from "./shell-icons";
import { useTranslator } from "./translations";

const KeysDialog = lazy(() => import("./keys-dialog"));

/** In these elements, "?" is typed as text. */
const TAKES_TEXT =
  "textarea, select, [contenteditable], input:not([type=checkbox], [type=radio], [type=file]), dialog";

/** This button and the key "?" open the list of shortcuts. */
export function KeysButton({
  className,
  shortcuts,
}: {
  className: string;
  shortcuts: Shortcut<string>[];
}): ReactNode {
  const t = useTranslator();
  const [isOpen, setOpen] = useState(false);
  useWindowEvent("keydown", (event) => {
    if (event.key !== "?" || event.metaKey || (event.target as Element).closest?.(TAKES_TEXT)) return;
    event.preventDefault();
    setOpen(true);
  });
  return (
    <>
      <button
        type="button"
        aria-keyshortcuts="?"
        onClick={() => setOpen(true)}
        className={`${className} noscript:hidden w-full max-md:hidden`}
      >
        <Keyboard /> {t("Shortcuts")}
        <kbd aria-hidden className="ms-auto font-sans text-xs font-normal">
          ?
        </kbd>
      </button>
      {isOpen && (
        <Suspense>
          <KeysDialog added={shortcuts} onClose={() => setOpen(false)} />
        </Suspense>
      )}
    </>
  );
}
