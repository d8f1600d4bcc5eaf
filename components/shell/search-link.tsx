import { lazy, type ReactNode, Suspense, useState } from "react";
import { isComposing } from "../ui/is-composing";
import { useWindowEvent } from "../ui/use-window-event";
import { useSettings } from "./settings";
import { Search } from "./shell-icons";
import { useTranslator } from "./translations";

const SearchDialog = lazy(() => import("./search-dialog"));

/** Leads to the search page. With JavaScript, it and Ctrl-K open a dialog instead. */
export function SearchLink({ className, current }: { className: string; current?: "page" }): ReactNode {
  const t = useTranslator();
  const { urls } = useSettings();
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
        href={`${urls.home}/search`}
        className={className}
        aria-current={current}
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
