import { translate } from "../../engine/i18n/translate";
import type { List } from "../../engine/lists/list";
import type { FilterPanel } from "../../engine/lists/view";
import type { User } from "../../engine/user";
import { withoutAccents } from "../../engine/wording";

/** The columns that a user can add, and whose label has the text that they typed. */
export function columnPanel(list: List, search: string, user: User): FilterPanel {
  const choices = (list.moreColumns?.() ?? [])
    .map(({ name, label }) => ({ value: name, label: translate(label, user) }))
    .filter(({ label }) => withoutAccents(label).includes(withoutAccents(search.trim())));
  return { name: "columns", search, choices, more: false, counts: {} };
}
