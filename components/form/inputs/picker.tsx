import { useCombobox } from "downshift";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { INTENT, searchName } from "../../../lib/engine/forms/names";
import { serializeIntent } from "../../../lib/engine/forms/read/intent";
import type { RecordChoice } from "../../../lib/engine/records/choices";
import { useTranslator } from "../../shell/translations";
import { Plus, Search, X } from "../../ui/icons";
import { isComposing, keepFromCombobox } from "../../ui/is-composing";
import { useHydrated } from "../../ui/use-hydrated";
import { useSectionOf } from "../sections/below-field";
import type { InputProps } from "./input-props";
import { ChoiceLabel, MatchNote, PlainMatches } from "./plain-matches";
import { useServerField } from "./use-server-field";

/** Chooses among any number of records by searching on the server. */
export function PickerInput({ field, control }: InputProps): ReactNode {
  const t = useTranslator();
  const { name, multiple } = field;
  const isHydrated = useHydrated();
  const searchBox = useRef<HTMLInputElement>(null);
  const [picked, setPicked] = useState(field.picked ?? []);
  const { answer, isWaiting, askSoon } = useServerField(field);
  const matches = (answer?.choices ?? []).filter(
    ({ value }) => !multiple || !picked.some((own) => own.value === value),
  );
  const creation = useSectionOf(name);
  // It waits for the matches, so that Enter does not create a record that exists.
  const mayCreate = answer && creation && creation.entries.length < (creation.rows?.max ?? 0);
  const create = mayCreate && {
    value: "",
    label: t("New {noun}", { noun: creation.noun }),
    detail: matches.some(({ label }) => label === answer.search) ? "" : answer.search,
  };
  const items = create ? [...matches, create] : matches;

  function choose(choice: RecordChoice, box: HTMLInputElement): void {
    const button = choice.value === "" && document.getElementById(creation?.path ?? "");
    if (button) {
      button.dataset.text = box.value.trim();
      // Once the menu has closed, which puts the focus back into the box.
      setTimeout(() => button.click());
      if (!multiple) setPicked([]);
    } else setPicked(multiple ? [...picked, choice] : [choice]);
    box.value = "";
  }

  // The form learns of edits from input events, and setting a hidden input makes none.
  useEffect(() => void searchBox.current?.dispatchEvent(new Event("input", { bubbles: true })), [picked]);

  const { isOpen, highlightedIndex, openMenu, selectItem, getInputProps, getMenuProps, getItemProps } =
    useCombobox<RecordChoice>({
      items,
      selectedItem: null,
      inputId: name,
      labelId: `${name}-label`,
      defaultHighlightedIndex: 0,
      itemToString: () => "",
      stateReducer(_, { type, changes }) {
        // Leaving the box picks nothing.
        if (type === useCombobox.stateChangeTypes.InputBlur) return { ...changes, selectedItem: null };
        return type === useCombobox.stateChangeTypes.FunctionSelectItem
          ? { ...changes, isOpen: false }
          : changes;
      },
      onIsOpenChange: (change) => change.isOpen && askSoon(),
      onSelectedItemChange({ selectedItem }) {
        if (selectedItem && searchBox.current) choose(selectedItem, searchBox.current);
      },
    });

  // Set if Enter came while the matches were for older text. It takes the first of those that arrive.
  const picksFirst = useRef(false);
  useEffect(() => {
    if (isWaiting || !picksFirst.current) return;
    picksFirst.current = false;
    if (isOpen && matches[0]) selectItem(matches[0]);
  });

  // eslint-disable-next-line react-hooks/refs -- downshift only passes the ref on
  const { value: _controlled, ...searchProps } = getInputProps({
    ...control,
    ref: searchBox,
    name: searchName(name),
    onChange() {
      picksFirst.current = false;
      askSoon();
    },
    onKeyDown(event) {
      if (isComposing(event)) return keepFromCombobox(event);
      const text = event.currentTarget.value;
      if (event.key === "Backspace" && text === "") setPicked(picked.slice(0, -1));
      if (event.key !== "Enter" || (text === "" && !isOpen) || (isOpen && !isWaiting)) return;
      event.preventDefault();
      keepFromCombobox(event);
      picksFirst.current = isOpen && text !== "";
      openMenu();
    },
  });

  return (
    <div className="relative">
      <div className="flex gap-2">
        <div className={`control flex items-center gap-1.5 py-0.5 ${multiple ? "flex-wrap" : ""}`}>
          <Search className="text-muted" />
          {picked.map((choice) => (
            <span
              key={choice.value}
              className="bg-hover noscript:hidden flex max-w-[calc(100%-1.5rem)] min-w-0 items-center rounded-md ps-2"
            >
              <ChoiceLabel choice={choice} linked />
              <button
                type="button"
                aria-label={t("Remove {name}", { name: choice.label })}
                className="button button-quiet button-icon size-6"
                onClick={() => {
                  setPicked(picked.filter((other) => other !== choice));
                  searchBox.current?.focus();
                }}
              >
                <X className="size-3.5" />
              </button>
            </span>
          ))}
          <input
            {...searchProps}
            defaultValue={field.search}
            placeholder={picked.length > 0 && isHydrated ? "" : t("Search…")}
            className={`h-7 w-0 flex-1 basis-0 outline-none ${picked.length > 0 && !multiple ? "noscript:min-w-12 min-w-6 focus:min-w-12" : "min-w-12"}`}
          />
        </div>
        <button
          name={INTENT}
          value={serializeIntent({ verb: "search", name })}
          className="button script:hidden"
        >
          {t("Search")}
        </button>
      </div>
      <div className={isOpen ? "menu w-full" : "hidden"}>
        <ul {...getMenuProps()} aria-busy={isWaiting}>
          {isOpen &&
            items.map((choice, index) => (
              <li
                key={choice.value}
                className={`option ${index === highlightedIndex ? "bg-hover" : ""}`}
                {...getItemProps({ item: choice, index })}
              >
                {choice === create && <Plus className="text-muted" />}
                <ChoiceLabel choice={choice} />
              </li>
            ))}
        </ul>
        {isOpen &&
          (answer ? (
            <MatchNote count={items.length} more={answer.more} />
          ) : (
            <p className="text-muted px-2 py-1.5">
              {t(isWaiting ? "Searching…" : "The search did not answer. Type to try again.")}
            </p>
          ))}
      </div>
      {isHydrated ? (
        (picked.length > 0 ? picked : [{ value: "" }]).map(({ value }) => (
          <input key={value} type="hidden" name={name} value={value} />
        ))
      ) : (
        <PlainMatches field={field} />
      )}
    </div>
  );
}
