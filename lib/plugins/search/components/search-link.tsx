"use client";

import * as lucide from "lucide";
import { usePathname } from "next/navigation";
import { lazy, type ReactNode, Suspense, useState } from "react";
import { isComposing } from "../../../../components/ui/is-composing";
import { useWindowEvent } from "../../../../components/ui/use-window-event";
import { useSettings } from "../../../../components/shell/settings";
import { LINK } from "../../../../components/shell/sidebar-link";
import { createIcon } from "../../../../components/ui/create-icon";
import { nextBasePath } from "../../../engine/urls";
import { useTranslator } from "../../../../components/shell/translations";

// Every page loads this, so it is apart from the other icons.
const Search = createIcon(lucide.Search);
const SearchDialog = lazy(() => import("./search-dialog"));

/** Leads to the search page. With JavaScript, it and Ctrl-K open a dialog instead. */
export function SearchLink(): ReactNode {
  const t = useTranslator();
  const href = `${useSettings().urls.home}/search`;
  const isCurrent = nextBasePath() + usePathname() === href;
  const [isOpen, setOpen] = useState(false);
  const open = (event: { preventDefault: () => void }): void => {
    event.preventDefault();
    setOpen(true);
  };
  useWindowEvent("keydown", (event) => {
    if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "k" && !isComposing(event))
      open(event);
  });
  return (
    <>
      <a
        href={href}
        className={LINK}
        aria-current={isCurrent ? "page" : undefined}
        aria-keyshortcuts="Control+K"
        onClick={open}
      >
        <Search /> {t("Search")}
        <kbd aria-hidden className="noscript:hidden ms-auto font-sans text-xs font-normal max-md:hidden">
          {t("Ctrl K")}
        </kbd>
      </a>
      {isOpen && (
        <Suspense>
          <SearchDialog onClose={() => setOpen(false)} />
        </Suspense>
      )}
    </>
  );
}
