// What a developer writes to list a record's children on its page.
import type { Translatable } from "../../../engine/i18n/translatable";
import type { Shape } from "../../../engine/options/check-options";

export interface RelatedOptions<Relation extends string = string> {
  /** The one-to-many relation whose records it lists. */
  relation: Relation;
  /** Its heading. By default the relation's label. */
  label?: Translatable;
  /** The tab that it is in, which sections may share. Without one it is below the form. */
  tab?: Translatable;
  /** True puts its tab before those of the sections, so that the page opens on it. */
  first?: boolean;
  /** The columns that it shows at first, by their names in the list's URL. By default the list's own, without the parent. */
  columns?: string[];
  /** The rows on a page. By default 10. */
  size?: number;
  /** True lets those who may change the children attach existing ones to this record. */
  attach?: boolean;
}

export const RELATED_OPTIONS = {
  relation: "text",
  label: "translatable",
  tab: "translatable",
  first: "flag",
  columns: "list",
  size: "any",
  attach: "flag",
} satisfies Shape;
