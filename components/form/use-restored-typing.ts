// A browser that brings a page back would restore its text without the fingerprints that go with it. So the form
// turns that off, and keeps both here: for Back, Forward, a duplicated tab, a restored session and a crash.
import { type RefObject, useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from "react";
import { INTENT } from "../../lib/engine/forms/names";
import { Submission, textPairs } from "../../lib/engine/forms/read/submission";
import type { FormView } from "../../lib/engine/forms/view";
import { IN_TAB, SIGNED_OUT, withStorage } from "../shell/kept-typing";
import { isFromHistory } from "../shell/navigation";
import { useSettings } from "../shell/settings";
import { useWindowEvent } from "../ui/use-window-event";
import { type Draft, draftPrefix, findDrafts, formUrl, storeDraft } from "./drafts";
import type { DraftOffer } from "./form-controller";

const KEEP_EVERY_MS = 400;
const AWAITS_RELOAD = "staple.awaits-reload";

let hasAskedToReload = false;

/** Reloads without the browser's warning about unsaved changes, if session storage holds them. */
export function reloadKeepingTyping(): void {
  withStorage(() => (hasAskedToReload = sessionStorage.getItem(AWAITS_RELOAD) !== null));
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

/** Restores unsaved typing when the tab's history returns to the page. On any other return, it offers it. */
export function useRestoredTyping({
  form,
  view,
  hasUnsaved,
  isOutdated,
  restore,
}: Options): DraftOffer | undefined {
  const { userId } = useSettings();
  const [offered, setOffered] = useState<Draft[]>([]);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const keptUnder = useRef<{ inTab?: string; inBrowser?: string }>({});
  const shownAt = useRef(0);
  // By the time that Back removes the form, the browser is at another URL.
  const url = useRef("");
  const tabKey = (): string => `${IN_TAB} ${url.current} ${view.key} ${view.sections[0]?.name}`;
  const prefix = (): string => draftPrefix(userId, url.current, view.sections[0]?.name ?? "");

  function keep(): void {
    clearTimeout(timer.current);
    timer.current = undefined;
    withStorage(() => {
      const { inTab = "", inBrowser = "" } = keptUnder.current;
      sessionStorage.removeItem(inTab);
      localStorage.removeItem(inBrowser);
      keptUnder.current = {};
      if (!form.current || !hasUnsaved() || Number(localStorage.getItem(SIGNED_OUT)) > shownAt.current)
        return;
      const typing = JSON.stringify(
        new Submission(textPairs(new FormData(form.current))).withoutSecrets().pairs,
      );
      const keys = { inTab: tabKey(), inBrowser: prefix() + Math.random() };
      keptUnder.current = keys;
      sessionStorage.setItem(keys.inTab, typing);
      if (isOutdated) sessionStorage.setItem(AWAITS_RELOAD, keys.inTab);
      storeDraft(keys.inBrowser, typing);
    });
  }
  const keepLatest = useEffectEvent(keep);
  useEffect(() => {
    // This throttles instead of debouncing, since a quick typist never pauses.
    const keepSoon = (): void => void (timer.current ??= setTimeout(keepLatest, KEEP_EVERY_MS));
    shownAt.current = Date.now();
    url.current ||= formUrl();
    timer.current = setTimeout(() => {
      // The first save of a new record changes the URL.
      url.current = formUrl();
      keepLatest();
    });
    window.addEventListener("input", keepSoon);
    return () => {
      clearTimeout(timer.current);
      window.removeEventListener("input", keepSoon);
    };
  }, [view]);
  useEffect(() => void (isOutdated && keepLatest()), [isOutdated]);
  useWindowEvent("pagehide", keep);
  useLayoutEffect(() => () => keepLatest(), []);

  function discard(drafts: Draft[]): void {
    for (const { key } of drafts) withStorage(() => localStorage.removeItem(key));
    setOffered((before) => before.filter((draft) => !drafts.includes(draft)));
  }

  async function restoreTyping(typing: string, drafts: Draft[]): Promise<boolean> {
    const data = new FormData();
    for (const [name, text] of JSON.parse(typing) as [string, string][]) data.append(name, text);
    data.set(INTENT, "show");
    const isRestored = await restore(data);
    if (isRestored) discard(drafts.filter((draft) => draft.typing === typing));
    return isRestored;
  }

  const restoreOnce = useEffectEvent(() =>
    withStorage(() => {
      const inTab = tabKey();
      const drafts = findDrafts(prefix());
      const kept = sessionStorage.getItem(inTab);
      const awaitsReload = sessionStorage.getItem(AWAITS_RELOAD) === inTab;
      if (awaitsReload) sessionStorage.removeItem(AWAITS_RELOAD);
      if (kept && (awaitsReload || isFromHistory())) {
        void restoreTyping(kept, drafts).then(
          (isRestored) => isRestored && (keptUnder.current.inTab = inTab),
        );
      } else {
        sessionStorage.removeItem(inTab);
        setOffered(drafts);
      }
    }),
  );
  useEffect(() => restoreOnce(), []);

  const [newest] = offered;
  return (
    newest && {
      time: newest.time,
      restore: () => void restoreTyping(newest.typing, offered),
      discard: () => discard([newest]),
    }
  );
}
