import { createContext, use } from "react";
import type { Answer } from "../../lib/web/answer";

/** What a list needs from a page that is not its own, such as a record's. */
export interface ListHost {
  /** The id of the element that holds the list. */
  id: string;
  /** Turns a URL of the list into that of the page with the list in that state. A plain click on it calls `show`. */
  hrefOf: (listHref: string) => string;
  /** Takes what `hrefOf` returns, and leaves the rest of the page as it is. */
  show: (href: string) => Promise<void>;
  refresh: () => void;
  /** Takes the answer of a form in the list, in place of going where that leads. */
  finish: (answer: Answer) => void;
  /** The query with which the list's own page would show the same records. */
  query: string;
  /** Where the toolbar is sent without JavaScript. */
  toolbar: { action: string; hidden: Record<string, string> };
}

export const ListHostContext = createContext<ListHost | null>(null);

/** Null on the list's own page. */
export function useListHost(): ListHost | null {
  return use(ListHostContext);
}
