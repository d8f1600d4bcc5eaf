import type { FormView } from "../../../engine/forms/view";
import type { ListView, Opened } from "../../../engine/lists/view";

/** A related list as the browser gets it. Its URLs are those of a list on its own page. */
export interface RelatedView {
  list: ListView;
  opened: Opened;
  /** The query with which the children's own list shows the same records. */
  query: string;
  /** A create page with the parent picked. */
  newHref: string | null;
  mayAttach: boolean;
  /** Set if the query asks for it. */
  attach: FormView | null;
  /** For its tab: how many children there are, whatever the search and the filters are. */
  total: string | null;
}
