import { type ReactNode, useState } from "react";
import type { FilterPanel, FilterView } from "../../lib/engine/lists/view";
import { useTranslator } from "../shell/translations";
import { HiddenFields } from "../ui/hidden-fields";
import { ChevronRight } from "../ui/icons";
import { SearchBox } from "../ui/search-box";
import { useJson } from "../ui/use-json";

interface Props {
  filter: FilterView;
  /** Where its choices and counts come from, once it is opened. */
  source: string;
  /** Its choices and counts, if the server rendered them for a browser without JavaScript. */
  opened: FilterPanel | null;
}

export function FilterGroup({ filter, source, opened }: Props): ReactNode {
  const t = useTranslator();
  const { name, label, selection, range, exact, searchable, canBeEmpty } = filter;
  const [isOpen, setOpen] = useState(false);
  const [hasOpened, setHasOpened] = useState(false);
  const [search, setSearch] = useState(opened?.search ?? "");
  const { data, hasFailed } = useJson<FilterPanel>(
    isOpen ? `${source}&${new URLSearchParams({ open: name, find: search }).toString()}` : null,
  );
  const panel = data ?? opened;

  // Its choices must be asked for anyway, so every list is spared its controls until then.
  const isWaiting = searchable && !opened && !hasOpened && selection.length === 0;

  const emptyTicks = [
    { parameter: `${name}.empty`, value: "true", text: t("Empty") },
    { parameter: `${name}.empty`, value: "false", text: t("Not empty") },
  ];
  const ticks: { parameter: string; value: string; text: string; tone?: string }[] = [
    ...(panel ?? filter).choices.map(({ value, label: text, tone }) => ({
      parameter: name,
      value,
      text,
      tone,
    })),
    ...(canBeEmpty && !isWaiting ? emptyTicks : []),
  ];
  const boxes = range
    ? [
        [`${name}.from`, t("From|start of a range")],
        [`${name}.to`, t("To|end of a range")],
      ]
    : exact
      ? [[name, t("Is exactly")]]
      : [];
  const valueOf = (parameter?: string): string | undefined =>
    selection.find(([each]) => each === parameter)?.[1];
  const hasControl = ([parameter, value]: [string, string]): boolean =>
    ticks.some((tick) => tick.parameter === parameter && tick.value === value) ||
    boxes.some(([box]) => box === parameter && valueOf(box) === value);

  return (
    <details
      name="filter"
      open={opened !== null}
      className="group/filter"
      onToggle={({ currentTarget }) => {
        setOpen(currentTarget.open);
        setHasOpened(true);
      }}
    >
      <summary className="option font-medium">
        <ChevronRight className="text-muted group-open/filter:turned" /> {label}
        {filter.chip && <span className="text-accent ms-auto truncate font-normal">{filter.chip.text}</span>}
      </summary>
      <fieldset aria-label={label} className="min-w-0 pb-2 ps-6">
        <HiddenFields values={selection.filter((pair) => !hasControl(pair))} />
        {searchable && !isWaiting && (
          <div className={`flex gap-1 p-1 ${opened ? "" : "noscript:hidden"}`}>
            <SearchBox
              label={t("Find")}
              name={opened ? "find" : undefined}
              defaultValue={opened?.search}
              onChange={({ target }) => setSearch(target.value)}
            />
          </div>
        )}
        {ticks.map(({ parameter, value, text, tone }) => (
          <label key={`${parameter}=${value}`} className="option">
            <input
              type="checkbox"
              name={parameter}
              value={value}
              defaultChecked={selection.some(([p, v]) => p === parameter && v === value)}
            />
            {tone ? (
              <span className="badge" data-tone={tone}>
                {text}
              </span>
            ) : panel ? (
              <span className="truncate">{text}</span>
            ) : (
              text
            )}
            {panel && (
              <span className="text-muted ms-auto text-xs tabular-nums">
                {panel.counts[`${parameter}=${value}`]}
              </span>
            )}
          </label>
        ))}
        {panel?.more && (
          <p className="text-muted px-2 py-1 text-xs">{t("There are more. Type to find them.")}</p>
        )}
        {hasFailed && <p className="text-muted px-2 py-1 text-xs">{t("The choices could not be loaded.")}</p>}
        {boxes.length > 0 && (
          <div className="flex gap-2 p-1">
            {boxes.map(([parameter, text]) => (
              <label key={parameter} className="text-muted min-w-0 flex-1 text-xs">
                {text}
                <input
                  type={range ?? "text"}
                  step={range === "number" ? "any" : undefined}
                  name={parameter}
                  defaultValue={valueOf(parameter)}
                  className="control text-ink mt-1 px-1.5"
                />
              </label>
            ))}
          </div>
        )}
        {(searchable ?? (ticks.length > 0 && !opened)) && (
          <button name="open" value={name} className="link script:hidden min-h-6 px-2 text-xs">
            {t(opened ? "Find" : searchable ? "Show choices" : "Show counts")}
          </button>
        )}
      </fieldset>
    </details>
  );
}
