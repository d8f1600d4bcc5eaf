// Every tab stays in the page, and radio buttons choose which one is shown. So changing tabs loses nothing, even without JavaScript.
import {
  Fragment,
  type ReactNode,
  useCallback,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useMemo,
  useRef,
  useSyncExternalStore,
} from "react";
import { flushSync } from "react-dom";
import { TAB, type Tab, withTab } from "../../lib/engine/forms/tabs";
import type { SectionView } from "../../lib/engine/forms/view";
import { fieldsOf, problemsOf } from "../../lib/engine/forms/view-fields";
import { currentUrl } from "../shell/navigation";
import { useTranslator } from "../shell/translations";
import { useHydrated } from "../ui/use-hydrated";
import { arrangeSections, type RenderSection } from "./arrange-sections";
import { FormContext, useFormServices } from "./form-context";
import type { Panel } from "./panel";
import type { OpenTab } from "./use-open-tab";

interface Props {
  sections: SectionView[];
  /** Those that have a tab. */
  panels: Panel[];
  /** Names a first tab for the sections, if only panels have tabs. */
  label?: string;
  tab: OpenTab;
  /** The names of the sections that hold unsaved changes. */
  unsaved: string[];
  renderSection: RenderSection;
  /** Puts the sections into their form. */
  children: (sections: ReactNode) => ReactNode;
}

interface FilledTab extends Tab {
  sections: SectionView[];
  panels: Panel[];
}

export function Tabs(props: Props): ReactNode {
  const { panels, label = "", tab, unsaved, renderSection, children } = props;
  const t = useTranslator();
  const isHydrated = useHydrated();
  const root = useRef<HTMLDivElement>(null);
  const sections = props.sections.some(({ tab }) => tab)
    ? props.sections
    : props.sections.map((section) => ({ ...section, tab: { key: "", label } }));
  const tabs = tabsOf(sections, panels);
  const inView = tabs.filter((each) => !isHydrated || !isDormant(each));
  const open = inView.find(({ key }) => key === tab.key) ?? inView[0];
  const start = sections.findIndex(({ tab, isPlaced }) => tab && !isPlaced);
  const untabbed = (some: SectionView[]): ReactNode =>
    arrangeSections(
      some.filter(({ tab }) => !tab),
      renderSection,
    );
  // Until a script runs, the styles find the open tab by its number.
  const marks = (each: FilledTab): object =>
    isHydrated ? { "data-open": each === open || undefined } : { "data-number": tabs.indexOf(each) + 1 };

  useTabInUrl(tab.key);
  useLinksIntoTabs(tab.open);
  const readEarlyChoice = useEffectEvent(() => {
    const checked = root.current?.querySelector<HTMLInputElement>(".tab :checked");
    if (checked && checked.value !== open?.key) tab.open(checked.value);
  });
  useLayoutEffect(() => readEarlyChoice(), []);

  return (
    <div ref={root} className={isHydrated ? "tabs" : "tabs tabs-plain"}>
      {children(
        <>
          {untabbed(sections.slice(0, start))}
          <div role="radiogroup" aria-label={t("Tabs")} className="tab-bar">
            {tabs.map((each) => (
              <div
                key={each.key}
                className={`tab ${isDormant(each) ? "script:hidden" : ""}`}
                {...marks(each)}
              >
                <label>
                  <input
                    type="radio"
                    name={TAB}
                    value={each.key}
                    checked={each === open}
                    onChange={() => tab.open(each.key)}
                  />
                  <TabLabel tab={each} unsaved={unsaved} />
                </label>
                {/* Without JavaScript, a link to an error opens its tab as the URL's target. These move that target on. */}
                {!isHydrated && <a href={`#tab-${each.key}`} aria-label={each.label} />}
              </div>
            ))}
          </div>
          {tabs.map((each) => (
            <div key={each.key} id={`tab-${each.key}`} data-tab={each.key} {...marks(each)}>
              <InTab name={each.key}>{arrangeSections(each.sections, renderSection)}</InTab>
            </div>
          ))}
          <div className="below-tabs">{untabbed(sections.slice(start))}</div>
        </>,
      )}
      {tabs.map((each) => (
        <div key={each.key} data-tab={each.key} {...marks(each)}>
          {each.panels.map(({ name, content }) => (
            <Fragment key={name}>{content}</Fragment>
          ))}
        </div>
      ))}
    </div>
  );
}

/** In the order in which they are first named. */
function tabsOf(sections: SectionView[], panels: Panel[]): FilledTab[] {
  const all = [...panels.filter(({ isFirst }) => isFirst), ...sections, ...panels];
  const tabs = new Map(all.flatMap(({ tab }) => (tab ? [[tab.key, tab] as const] : [])));
  return [...tabs.values()].map(({ key, label }) => ({
    key,
    label,
    sections: sections.filter(({ tab }) => tab?.key === key),
    panels: panels.filter(({ tab }) => tab?.key === key),
  }));
}

function isDormant({ sections, panels }: FilledTab): boolean {
  return panels.length === 0 && sections.every(({ dormant }) => dormant) && problemsOf(sections).length === 0;
}

function TabLabel({ tab, unsaved }: { tab: FilledTab; unsaved: string[] }): ReactNode {
  const t = useTranslator();
  const problems = useProblemCount(tab);
  const count = tab.panels.length === 1 && tab.panels[0]?.count;
  return (
    <>
      {tab.label}
      {count && <span className="text-muted text-xs font-normal tabular-nums"> {count}</span>}
      {problems > 0 ? (
        <span className="badge px-1.5 py-0" data-tone="danger" title={t("Needs attention")}>
          <span className="sr-only"> {t("Needs attention")} </span>
          {t.number(problems)}
        </span>
      ) : (
        tab.sections.some(({ name }) => unsaved.includes(name)) && (
          <span className="bg-warning size-1.5 rounded-full" title={t("Unsaved")}>
            <span className="sr-only"> {t("Unsaved")}</span>
          </span>
        )
      )}
    </>
  );
}

/** A field is also checked when it is left, and only that field knows the result. So this counts its errors in the page. */
function useProblemCount({ key, sections }: FilledTab): number {
  const problems = problemsOf(sections);
  const ofFields = fieldsOf(sections).filter(({ error, seen }) => error && seen !== undefined).length;
  const watch = useCallback(
    (onChange: () => void) => {
      const observer = new MutationObserver(onChange);
      observer.observe(document.getElementById(`tab-${key}`) ?? document, { childList: true, subtree: true });
      return () => observer.disconnect();
    },
    [key],
  );
  const shown = useSyncExternalStore(
    watch,
    () => document.getElementById(`tab-${key}`)?.querySelectorAll("[data-field] > [id$=-error]").length ?? 0,
    () => ofFields,
  );
  return problems.length - ofFields + shown;
}

/** The links in a tab come back to it. */
function InTab({ name, children }: { name: string; children: ReactNode }): ReactNode {
  const around = useFormServices();
  const services = useMemo(
    () => ({ ...around, here: around.here && withTab(around.here, name) }),
    [around, name],
  );
  return <FormContext value={services}>{children}</FormContext>;
}

function useTabInUrl(key: string | undefined): void {
  // This follows every render, since a first save and a related list change the URL too.
  useEffect(() => {
    const inUrl = new URLSearchParams(location.search).get(TAB) ?? "";
    if (key !== undefined && key !== inUrl) history.replaceState(null, "", withTab(currentUrl(), key));
  });
}

/** A link to something in a closed tab opens that tab first. */
function useLinksIntoTabs(open: (key: string) => void): void {
  const openTabOf = useEffectEvent((hash = "") => {
    const key = document.getElementById(hash.slice(1))?.closest<HTMLElement>("[data-tab]")?.dataset.tab;
    if (key !== undefined) open(key);
  });
  useEffect(() => {
    const onClick = ({ target }: Event): void => {
      const hash = (target as Element).closest("a[href^='#']")?.getAttribute("href");
      if (hash) flushSync(() => openTabOf(hash));
    };
    openTabOf(location.hash);
    window.addEventListener("click", onClick, { capture: true });
    return () => window.removeEventListener("click", onClick, { capture: true });
  }, []);
}
