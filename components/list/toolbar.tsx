import { Search } from "lucide-react";
import type { ReactNode } from "react";
import type { FilterView, ListView } from "@/lib/engine/lists/view";
import { Dropdown } from "../ui/dropdown";
import { HiddenFields } from "../ui/hidden-fields";
import { ListLink } from "./list-link";
import { useLiveQuery } from "./use-live-query";

export function Toolbar({ view }: { view: ListView }): ReactNode {
  const form = useLiveQuery(view);
  if (view.search === null && view.filters.length === 0) return null;
  return (
    <form {...form} role="search" action={view.path} className="flex flex-wrap items-center gap-2">
      {view.search !== null && (
        <label className="control flex items-center gap-2 sm:w-72">
          <Search className="text-muted" />
          <input
            type="search"
            name="q"
            defaultValue={view.search}
            aria-label={`Search ${view.nouns}`}
            placeholder={`Search ${view.nouns}`}
            autoComplete="off"
            className="min-w-0 flex-1 outline-none"
          />
        </label>
      )}
      {view.filters.map((filter) => (
        <ChoiceFilter key={filter.name} filter={filter} />
      ))}
      <HiddenFields values={view.kept} />
      <button className="button script:hidden">Search</button>
      {view.clearHref && (
        <ListLink href={view.clearHref} className="button button-quiet">
          Clear
        </ListLink>
      )}
    </form>
  );
}

function ChoiceFilter({ filter: { name, label, choices, selection } }: { filter: FilterView }): ReactNode {
  const ticked = choices.filter(({ value }) => selection.some(([, chosen]) => chosen === value));
  const summary = ticked.map((choice) => choice.label).join(", ");
  return (
    <Dropdown
      label={
        <>
          {label} {summary && <span className="text-accent max-w-40 truncate">{summary}</span>}
        </>
      }
    >
      <fieldset aria-label={label}>
        {choices.map((choice) => (
          <label key={choice.value} className="option">
            <input
              type="checkbox"
              className="size-4"
              name={name}
              value={choice.value}
              defaultChecked={ticked.includes(choice)}
            />
            {choice.label}
          </label>
        ))}
      </fieldset>
      <button className="button script:hidden mt-1 w-full">Apply</button>
    </Dropdown>
  );
}
