// Unsaved typing in local storage. Each opening of a form has an entry of its own, so two tabs do not overwrite each other's.
import { RETURN_URL } from "../../lib/engine/return-url";
import { IN_BROWSER, keysIn } from "../shell/kept-typing";

export interface Draft {
  key: string;
  time: number;
  /** The form's names and texts, as JSON. */
  typing: string;
}

const KEPT_MS = 7 * 24 * 60 * 60 * 1000;

/** The page's URL, without what changes while the form stays on it, such as the tab. Those parameters start with "_". */
export function formUrl(): string {
  const query = [...new URLSearchParams(location.search)].filter(([name]) => !name.startsWith("_"));
  return location.pathname + (query.length > 0 ? `?${new URLSearchParams(query)}` : "");
}

/** The prefix of this user's storage keys for this form. It ignores `return_url`, which does not change the form. */
export function draftPrefix(userId: number | undefined, url: string, formName: string): string {
  const { pathname, searchParams: query } = new URL(url, location.href);
  query.delete(RETURN_URL);
  return `${IN_BROWSER} ${userId} ${pathname}?${query} ${formName} `;
}

export function storeDraft(key: string, typing: string): void {
  localStorage.setItem(key, `${Date.now()} ${typing}`);
}

/** Newest first. Old ones, of any form, are removed on the way. */
export function findDrafts(prefix: string): Draft[] {
  const drafts = keysIn(localStorage, IN_BROWSER).flatMap((key) => {
    const stored = localStorage.getItem(key) ?? "";
    const time = parseInt(stored);
    if (!(time > Date.now() - KEPT_MS)) localStorage.removeItem(key);
    else if (key.startsWith(prefix)) return { key, time, typing: stored.slice(stored.indexOf(" ") + 1) };
    return [];
  });
  return drafts.sort((one, other) => other.time - one.time);
}
