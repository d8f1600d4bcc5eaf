// A browser that brings a page back would restore its text without the fingerprints that go with it. So the form
// turns that off, and keeps both here: for Back, Forward, a duplicated tab and a restored session.
import { type RefObject, useEffect, useEffectEvent, useRef } from "react";
import { INTENT } from "../../lib/engine/forms/names";
import { Submission, textPairs } from "../../lib/engine/forms/read/submission";
import type { FormView } from "../../lib/engine/forms/view";
import { useWindowEvent } from "../ui/use-window-event";

const TYPING_PAUSE = 400;
const AWAITS_RELOAD = "staple.awaits-reload";

let hasAskedToReload = false;

/** Without the browser's question about unsaved changes, unless there is nowhere to keep them. */
export function reloadKeepingTyping(): void {
  withStorage((storage) => (hasAskedToReload = storage.getItem(AWAITS_RELOAD) !== null));
  location.reload();
}

export function isReloading(): boolean {
  return hasAskedToReload;
}

interface Options {
  form: RefObject<HTMLFormElement | null>;
  view: FormView;
  hasUnsaved: () => boolean;
  /** The page must be reloaded before it can be saved, so a reload keeps the typing too. */
  isOutdated?: boolean;
  /** Gets a submission that asks the server to show the kept typing. Resolves to whether it did. */
  restore: (data: FormData) => Promise<boolean>;
}

/** Keeps unsaved typing in the tab's session storage, and restores it when the tab's history returns to the page. */
export function useRestoredTyping({ form, view, hasUnsaved, isOutdated, restore }: Options): void {
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const keptUnder = useRef<string>(undefined);
  const storageKey = (): string =>
    `staple.typing ${location.pathname}${location.search} ${view.key} ${view.sections[0]?.name}`;

  function keep(): void {
    clearTimeout(timer.current);
    withStorage((storage) => {
      if (keptUnder.current) storage.removeItem(keptUnder.current);
      keptUnder.current = undefined;
      if (!form.current || !hasUnsaved()) return;
      const { pairs } = new Submission(textPairs(new FormData(form.current))).withoutSecrets();
      keptUnder.current = storageKey();
      storage.setItem(keptUnder.current, JSON.stringify(pairs));
      if (isOutdated) storage.setItem(AWAITS_RELOAD, keptUnder.current);
    });
  }
  const keepLatest = useEffectEvent(keep);
  useEffect(() => {
    const keepSoon = (): void => {
      clearTimeout(timer.current);
      timer.current = setTimeout(keepLatest, TYPING_PAUSE);
    };
    keepSoon();
    window.addEventListener("input", keepSoon);
    return () => {
      clearTimeout(timer.current);
      window.removeEventListener("input", keepSoon);
    };
  }, [view]);
  useEffect(() => void (isOutdated && keepLatest()), [isOutdated]);
  useWindowEvent("pagehide", keep);

  const restoreOnce = useEffectEvent(() =>
    withStorage((storage) => {
      const key = storageKey();
      const kept = storage.getItem(key);
      if (!kept) return;
      const awaitsReload = storage.getItem(AWAITS_RELOAD) === key;
      if (awaitsReload) storage.removeItem(AWAITS_RELOAD);
      // Someone who reloads unasked, or opens the page anew, has agreed to lose it.
      if (!awaitsReload && !isFromHistory()) return storage.removeItem(key);
      const data = new FormData();
      for (const [name, text] of JSON.parse(kept) as [string, string][]) data.append(name, text);
      data.set(INTENT, "show");
      void restore(data).then((isRestored) => isRestored && (keptUnder.current = key));
    }),
  );
  useEffect(() => restoreOnce(), []);
}

function isFromHistory(): boolean {
  const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return arrival?.type === "back_forward" || ("wasDiscarded" in document && document.wasDiscarded === true);
}

function withStorage(work: (storage: Storage) => void): void {
  try {
    work(sessionStorage);
  } catch {
    // Storage may be full or forbidden. The question before leaving still guards the text.
  }
}
