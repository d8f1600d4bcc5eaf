import { useCombobox } from "downshift";
import { type ReactNode, useEffect, useRef, useState } from "react";
import type { Findings } from "../search-everything";
import { withoutAccents } from "../../../engine/wording";
import { Search } from "../../../../components/ui/icons";
import { isComposing, keepFromCombobox } from "../../../../components/ui/is-composing";
import { useJson } from "../../../../components/ui/use-json";
import { Modal } from "../../../../components/shell/modal";
import { navigate } from "../../../../components/shell/navigation";
import { useSettings } from "../../../../components/shell/settings";
import { type ClientTranslator, useTranslator } from "../../../../components/shell/translations";

interface Item {
  group: string;
  label: string;
  detail?: string;
  href?: string;
  /** A button or a link on the page, which choosing this presses. */
  element?: HTMLElement;
}

/** The page's actions and the sidebar's pages that have a word which starts with the text. */
function commandsMatching(text: string, t: ClientTranslator): Item[] {
  const start = ` ${withoutAccents(text.trim())}`;
  const actions = [...document.querySelectorAll<HTMLElement>("[data-command]")]
    .filter((element) => element.checkVisibility())
    .map((element) => ({ group: t("Actions"), label: element.textContent.trim(), element }));
  const pages = [
    ...document.querySelectorAll<HTMLAnchorElement>("#navigation nav a:not([aria-keyshortcuts])"),
  ].map(({ textContent, pathname }) => ({ group: t("Go to"), label: textContent.trim(), href: pathname }));
  // With nothing typed, Enter must not run an action.
  const all = text.trim() ? [...actions, ...pages] : [...pages, ...actions];
  return all.filter(({ label }) => ` ${withoutAccents(label)}`.includes(start));
}

export default function SearchDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useTranslator();
  const { urls } = useSettings();
  const [text, setText] = useState("");
  const query = `?q=${encodeURIComponent(text)}`;
  const { data, isStale, hasFailed } = useJson<Findings[]>(
    text.trim() ? `${urls.root}/api/search${query}` : null,
  );
  const found = (text.trim() ? (data ?? []) : []).flatMap(({ label: group, records, moreHref }): Item[] => [
    ...records.map((record) => ({ ...record, group })),
    ...(moreHref ? [{ group, label: t("All that match…"), href: moreHref }] : []),
  ]);
  const pages = commandsMatching(text, t);
  const items = [...pages, ...found];
  // What the down arrow, and then Enter, ask of the first match while the search has not been answered.
  const early = useRef<"highlight" | "open" | null>(null);
  const searchPage = `${urls.home}/search${query}`;
  const { highlightedIndex, setHighlightedIndex, getInputProps, getMenuProps, getItemProps } =
    useCombobox<Item>({
      items,
      isOpen: true,
      inputValue: text,
      selectedItem: null,
      defaultHighlightedIndex: 0,
      stateReducer: (_, { type, changes }) =>
        type === useCombobox.stateChangeTypes.InputBlur ? { ...changes, selectedItem: null } : changes,
      onSelectedItemChange({ selectedItem }) {
        if (selectedItem?.href) navigate(selectedItem.href);
        if (!selectedItem?.element) return;
        document.querySelector<HTMLDialogElement>("dialog:modal")?.close();
        selectedItem.element.click();
      },
    });
  useEffect(() => {
    if (isStale || !early.current) return;
    if (early.current === "open") navigate(found[0]?.href ?? searchPage);
    else if (found.length > 0) setHighlightedIndex(pages.length);
    early.current = null;
  });
  // eslint-disable-next-line react-hooks/refs -- downshift only passes the handlers on
  const input = getInputProps({
    "aria-label": t("Search everything"),
    onChange(event) {
      early.current = null;
      setText(event.currentTarget.value);
    },
    onKeyDown(event) {
      if (isComposing(event)) return keepFromCombobox(event);
      const isWaiting = isStale && text.trim() !== "";
      const leavesPages = event.key === "ArrowDown" && isWaiting && highlightedIndex >= pages.length - 1;
      if (leavesPages || (event.key === "Enter" && early.current)) {
        early.current = leavesPages ? "highlight" : "open";
        event.preventDefault();
        return keepFromCombobox(event);
      }
      // Leave Escape to the dialog. Enter must not open a result of an earlier search.
      const isOnPage = highlightedIndex >= 0 && highlightedIndex < pages.length;
      const isEarly = event.key === "Enter" && !isOnPage && (isStale || items.length === 0);
      if (isEarly) navigate(searchPage);
      if (isEarly || event.key === "Escape") keepFromCombobox(event);
    },
  });

  return (
    <Modal label={t("Search")} onClose={onClose}>
      <div className="flex items-center gap-3 px-4">
        <Search className="text-muted" />
        <input
          {...input}
          placeholder={t("Search, or go to a page")}
          className="h-12 min-w-0 flex-1 text-base outline-none"
        />
      </div>
      <ul
        {...getMenuProps({ "aria-label": t("Matches") })}
        aria-busy={isStale}
        className="max-h-96 overflow-y-auto not-empty:border-t not-empty:p-2"
      >
        {items.map((item, index) => (
          <li
            key={item.href ?? index}
            className={`option ${index === highlightedIndex ? "bg-hover" : ""}`}
            {...getItemProps({ item, index })}
          >
            <span className="min-w-0 flex-1 truncate">
              <bdi>{item.label}</bdi> <bdi className="text-muted">{item.detail}</bdi>
            </span>
            <span className="text-muted text-xs">{item.group}</span>
          </li>
        ))}
      </ul>
      {text.trim() && !isStale && items.length === 0 && (
        <p className="text-muted border-t p-4">
          {t(hasFailed ? "The search did not answer. Press Enter to try again." : "Nothing matches.")}
        </p>
      )}
    </Modal>
  );
}
