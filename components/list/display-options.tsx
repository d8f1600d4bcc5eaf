import type { ReactNode } from "react";
import { msg } from "../../lib/engine/i18n/translatable";
import type { DisplayView, FilterPanel } from "../../lib/engine/lists/view";
import { useSettings } from "../shell/settings";
import { useTranslator } from "../shell/translations";
import { FilterGroup } from "./filter-group";

const SIZES = [25, 50, 100];
const SORTS = [msg("Sort by"), msg("Then by"), msg("And then by")];

interface Props {
  display: DisplayView;
  /** Where the further columns come from, or those that the server has rendered. */
  more: { source: string; opened: FilterPanel | null };
}

export function DisplayOptions({
  display: { columns, hasMore, sort, size, selects, defaults },
  more,
}: Props): ReactNode {
  const t = useTranslator();
  const { pageSize } = useSettings().limits;
  const added = columns.filter(({ isAdded }) => isAdded);
  const line = "flex items-center justify-between gap-3 px-2 py-1";
  return (
    <>
      {selects.map(({ name, label, value, choices }) => (
        <label key={name} className={line}>
          {label}
          <select
            ref={syncDefaultOption(value)}
            name={name}
            defaultValue={value}
            className="control w-44 shrink-0"
          >
            {choices.map((choice) => (
              <option key={choice.value} value={choice.value}>
                {choice.label}
              </option>
            ))}
          </select>
        </label>
      ))}
      {SORTS.slice(0, Math.max(2, sort.length + 1)).map((label, index) => (
        <label key={index} className={line}>
          {t.text(label)}
          <select
            ref={syncDefaultOption(sort[index] ?? "")}
            name="sort"
            defaultValue={sort[index]}
            className="control w-44 shrink-0"
          >
            <option value="">–</option>
            {columns
              .filter(({ sortable }) => sortable)
              .flatMap(({ name, label: text }) => [
                <option key={name} value={name}>{`${text} ↑`}</option>,
                <option key={`-${name}`} value={`-${name}`}>{`${text} ↓`}</option>,
              ])}
          </select>
        </label>
      ))}
      <label className={line}>
        {t("Rows on a page")}
        <select
          ref={syncDefaultOption(String(size))}
          name="size"
          defaultValue={size}
          className="control w-24"
        >
          {[...new Set([...SIZES.filter((each) => each < pageSize), pageSize, size, Number(defaults.size)])]
            .sort((one, other) => one - other)
            .map((each) => (
              <option key={each}>{each}</option>
            ))}
        </select>
      </label>
      <fieldset className="mt-2 grid grid-cols-2 border-t pt-1" aria-label={t("Columns")}>
        {columns
          .filter(({ isAdded }) => !isAdded)
          .map(({ name, label, shown }) => (
            <label key={name} className="option">
              <input type="checkbox" name="columns" value={name} defaultChecked={shown} />
              <span className="truncate">{label}</span>
            </label>
          ))}
      </fieldset>
      {hasMore && (
        <FilterGroup
          {...more}
          filter={{
            name: "columns",
            label: t("More columns"),
            searchable: true,
            selection: added.map(({ name }) => ["columns", name]),
            choices: added.map(({ name, label }) => ({ value: name, label })),
            chip: added[0] && { text: added[1] ? t.number(added.length) : added[0].label, removeHref: "" },
          }}
        />
      )}
    </>
  );
}

/** React sets a select's default only once, and the form is reset to its defaults when the URL changes. */
function syncDefaultOption(value: string): (select: HTMLSelectElement | null) => void {
  return (select) => {
    for (const option of select?.options ?? []) {
      if (option.defaultSelected !== (option.value === value))
        option.defaultSelected = option.value === value;
    }
  };
}
