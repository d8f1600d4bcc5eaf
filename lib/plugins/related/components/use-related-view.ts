import { useMemo, useRef, useState } from "react";
import { currentUrl } from "../../../../components/shell/navigation";
import { useTranslator } from "../../../../components/shell/translations";
import { useWindowEvent } from "../../../../components/ui/use-window-event";
import { withQuery } from "../../../engine/lists/list-url";
import { type Packed, unpack } from "../../../web/packed";
import { listQueryIn, withListQuery } from "../lists/page-url";
import type { RelatedView } from "../lists/view";

interface Options {
  packed: Packed<RelatedView>;
  relation: string;
  /** The route that answers with the list's view. */
  source: string;
  onFailure: (message: string | null) => void;
}

interface Loaded {
  view: RelatedView;
  /** Counts the states that the user has gone to. Loading one again does not count. */
  visit: number;
  isLoading: boolean;
  show: (query: URLSearchParams) => Promise<void>;
  refresh: () => void;
}

/** Loads a related list without the rest of its page, and keeps its part of the page's URL up to date. */
export function useRelatedView({ packed, relation, source, onFailure }: Options): Loaded {
  const t = useTranslator();
  const initial = useMemo(() => unpack(packed), [packed]);
  const [loaded, setLoaded] = useState({ initial, view: initial, visit: 0 });
  if (loaded.initial !== initial) setLoaded({ initial, view: initial, visit: loaded.visit + 1 });
  const [isLoading, setLoading] = useState(false);
  const inFlight = useRef<{ query: URLSearchParams; isVisit: boolean }>(undefined);

  async function load(query: URLSearchParams, isVisit: boolean): Promise<void> {
    const request = (inFlight.current = { query, isVisit });
    const { pathname } = location;
    setLoading(true);
    const answer = await fetch(withQuery(source, query))
      .then<RelatedView | string>((response) => (response.ok ? response.json() : response.text()))
      .catch(() => "");
    if (inFlight.current !== request || location.pathname !== pathname) return;
    inFlight.current = undefined;
    setLoading(false);
    // A proxy may answer with a whole page.
    if (typeof answer === "string")
      return onFailure(
        /^[^<]/.test(answer) ? answer : t("The list could not be loaded. Try again in a moment."),
      );
    onFailure(null);
    history.replaceState(null, "", withListQuery(currentUrl(), relation, query));
    setLoaded((before) => ({ ...before, view: answer, visit: before.visit + Number(isVisit) }));
    dispatchEvent(new CustomEvent("staple:counted", { detail: { relation, total: answer.total } }));
  }

  function refresh(): void {
    const { query = listQueryIn(currentUrl(), relation), isVisit = false } = inFlight.current ?? {};
    void load(query, isVisit);
  }
  useWindowEvent("staple:saved", refresh);
  // Back may bring the page out of the back/forward cache, as it was before a child was edited.
  useWindowEvent("pageshow", ({ persisted }) => persisted && refresh());

  return { view: loaded.view, visit: loaded.visit, isLoading, show: (query) => load(query, true), refresh };
}
