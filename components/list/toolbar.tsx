import type { ComponentType, ReactNode } from "react";
import { UNTIDY } from "../../lib/engine/lists/list-url";
import type { FilterPanel, ListView } from "../../lib/engine/lists/view";
import { useSettings } from "../shell/settings";
import { useTranslator } from "../shell/translations";
import { Drawing } from "../ui/create-icon";
import { Dropdown } from "../ui/dropdown";
import { HiddenFields } from "../ui/hidden-fields";
import { ListFilter, SlidersHorizontal, X } from "../ui/icons";
import { SearchBox } from "../ui/search-box";
import { DisplayOptions } from "./display-options";
import { FilterGroup } from "./filter-group";
import type { ControlProps } from "./layout-props";
import { useListHost } from "./list-host";
import { ListLink } from "./list-link";
import { useLiveQuery } from "./use-live-query";

export function Toolbar({
  view,
  resource,
  panel,
  tools,
}: {
  view: ListView;
  resource: string;
  panel: FilterPanel | null;
  /** The plugins' controls, which have forms of their own. */
  tools?: ReactNode;
}): ReactNode {
  const t = useTranslator();
  const { form, searchBox } = useLiveQuery(view);
  const host = useListHost();
  const query = host?.query ?? view.returnUrl?.split("?")[1] ?? "";
  const { urls, listControls } = useSettings();
  const source = `${urls.root}/api/filters/${resource}?${query}`;
  const listed = view.filters.filter(({ isUnlisted }) => !isUnlisted);
  const carried = Object.entries(view.added).filter(
    ([name]) => !view.display.selects.some((each) => each.name === name),
  );
  const columnPanel = panel?.name === "columns" ? panel : null;
  const apply = <button className="button button-primary script:hidden mt-1 w-full">{t("Apply")}</button>;
  return (
    <div className="flex flex-wrap items-center gap-2">
      <form
        {...form}
        autoComplete="off"
        role="search"
        aria-label={host ? view.nouns : undefined}
        action={host?.toolbar.action ?? view.path}
        className="contents"
      >
        <HiddenFields values={{ [UNTIDY]: "", ...Object.fromEntries(carried), ...host?.toolbar.hidden }} />
        <HiddenFields
          values={view.filters.flatMap(({ isUnlisted, selection }) => (isUnlisted ? selection : []))}
        />
        {view.search !== null && (
          <SearchBox
            label={t("Search {nouns}", { nouns: view.nouns })}
            name="q"
            accessKey={host ? undefined : "s"}
            defaultValue={view.search}
            className="sm:w-64"
            {...searchBox}
          />
        )}
        {view.search !== null && <button className="button script:hidden">{t("Search")}</button>}
        {listed.length > 0 && (
          <Dropdown
            open={panel !== null && !columnPanel}
            label={
              <>
                <ListFilter className="text-muted" /> {t("Filter")}
              </>
            }
          >
            {listed.map((filter) => (
              <FilterGroup
                key={filter.name}
                filter={filter}
                source={source}
                opened={panel?.name === filter.name ? panel : null}
              />
            ))}
            {apply}
          </Dropdown>
        )}
        <Dropdown
          open={columnPanel !== null}
          label={
            <>
              <SlidersHorizontal className="text-muted" /> {t("Display")}
            </>
          }
        >
          <DisplayOptions display={view.display} more={{ source, opened: columnPanel }} />
          {apply}
        </Dropdown>
      </form>
      {view.controls.map(({ name, data }) => {
        const Control = listControls?.[name] as ComponentType<ControlProps> | undefined;
        return Control && <Control key={name} view={view} resource={resource} data={data} />;
      })}
      {tools}
      {view.filters.map(
        ({ name, label, chip }) =>
          chip && (
            <span key={name} data-tone="accent" className="flex max-w-full items-center rounded-full ps-3">
              <span className="truncate">
                {t.rich("{label}: <b>{text}</b>", {
                  label,
                  text: chip.text,
                  b: (text) => <strong className="font-medium">{text}</strong>,
                })}
              </span>
              <ListLink
                href={chip.removeHref}
                scroll={false}
                aria-label={t("Remove the filter {label}", { label })}
                className="grid size-7 shrink-0 place-items-center rounded-full"
              >
                <X className="size-3.5" />
              </ListLink>
            </span>
          ),
      )}
      {view.clearHref && (
        <ListLink href={view.clearHref} className="button button-quiet">
          {t("Clear")}
        </ListLink>
      )}
      {view.links.map(({ href, label, drawing }, index) => (
        <ListLink key={index} href={href} className={`button button-quiet ${index === 0 ? "ms-auto" : ""}`}>
          <Drawing markup={drawing} /> {label}
        </ListLink>
      ))}
    </div>
  );
}
