import { whereAllowed } from "../../../engine/access/rules";
import type { Admin, Resource } from "../../../engine/admin";
import { msg, verbatim } from "../../../engine/i18n/translatable";
import { type Filter, type Selection, valuesOf } from "../../../engine/lists/filters/filter";
import { decodeKey, decodeKeys, whereRelatedTo } from "../../../engine/model/keys";
import { modelOf } from "../../../engine/model/lookup";
import type { Relation, Row } from "../../../engine/model/metadata";
import { choicesFor } from "../../../engine/records/choices";

/**
 * Gives the children's list the filter `_of.<relation>`, by which its URL can mean one parent's children. The list
 * may declare no filter for the parent, and a declared one also finds the children of those below it in a tree.
 */
export function addParentFilter(
  { schema, scopes }: Admin,
  { list, labelOf, model: child }: Resource,
  toParent: Relation,
): Filter {
  const name = `_of.${toParent.name}`;
  const known = list.filters.find((filter) => filter.name === name);
  if (known) return known;

  const model = modelOf(schema, toParent.model);
  const target = { model, columns: toParent.to, multiple: false };
  const parentsIn = (selection: Selection): Row[] =>
    decodeKeys(model, valuesOf(selection, name), toParent.to);
  const filter: Filter = {
    name,
    label: labelOf(toParent.name),
    // With a field, only those who may see it can use the filter. A record's scope is hidden, but is no secret.
    field: toParent.from.every((column) => scopes?.stamped(child).includes(column))
      ? undefined
      : toParent.name,
    parameters: [name],
    controls: { choices: [], isUnlisted: true },
    accepts: (_, value) => decodeKey(model, value, toParent.to) !== null,
    where(selection, context) {
      const refers = whereRelatedTo(toParent, parentsIn(selection));
      // A match would reveal a parent that the user may not read.
      const rule = whereAllowed(context, model, "read");
      return rule ? { AND: [refers, { [toParent.name]: { is: rule } }] } : refers;
    },
    async words(selection, context) {
      const parents = await choicesFor(context, target, parentsIn(selection));
      return parents.length > 0 ? parents.map(({ label }) => verbatim(label)) : [msg("Not available")];
    },
  };
  list.filters.push(filter);
  return filter;
}
