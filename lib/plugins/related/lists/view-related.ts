import { relationReach } from "../../../engine/access/fields";
import { mayOpen } from "../../../engine/access/rules";
import type { Resource } from "../../../engine/admin";
import type { Context } from "../../../engine/context";
import { draftOf } from "../../../engine/drafts/draft";
import { viewForm } from "../../../engine/forms/submit-form";
import { msg } from "../../../engine/i18n/translatable";
import { countInWords } from "../../../engine/lists/count";
import { listFor } from "../../../engine/lists/list-for-user";
import { withQuery } from "../../../engine/lists/list-url";
import { loadOpened } from "../../../engine/lists/load-opened";
import { viewList } from "../../../engine/lists/view-list";
import { encodeKey, keyOf, mapKeyColumns } from "../../../engine/model/keys";
import type { Row } from "../../../engine/model/metadata";
import { NotFound } from "../../../engine/refusal";
import { mayAttach } from "../attach/may-attach";
import { inputFor } from "../own-form";
import type { Related } from "./compile-related";
import { ATTACH, queryOf } from "./page-url";
import type { RelatedView } from "./view";

/** The lists that this user has on a record's page. */
export function relatedFor(context: Context, { model, related = [] }: Resource): Related[] {
  return related.filter(
    ({ relation, children, filter }) =>
      mayOpen(context, children.model) &&
      relationReach(context, model, relation) !== "none" &&
      listFor(context, { ...children, list: { ...children.list, filters: [filter] } }).filters.length > 0,
  );
}

export function requireRelated(context: Context, resource: Resource, name: string): Related {
  const related = relatedFor(context, resource).find(({ relation }) => relation.name === name);
  if (!related) throw new NotFound(msg("There is no such list."));
  return related;
}

/** `parent` is a record that the user may read, and `query` is as on the list's own page. */
export async function viewRelated(
  context: Context,
  { model }: Resource,
  parent: Row,
  { relation, children, filter, attach, tab }: Related,
  query: URLSearchParams,
): Promise<RelatedView> {
  const value = encodeKey(relation.from, parent);
  const where = await filter.where([[filter.name, value]], context);
  const resource = { ...children, list: { ...children.list, where } };
  const own = new URLSearchParams([...query].filter(([name]) => name !== ATTACH));
  const canBeReferredTo = mapKeyColumns(parent, relation.from) !== null;
  const isAttachable = attach && canBeReferredTo && mayAttach(context, relation, draftOf(model, parent));
  const [list, total, form] = await Promise.all([
    viewList(context, resource, own),
    tab ? countInWords(context, resource, where) : null,
    isAttachable && query.has(ATTACH) ? viewForm(context, attach, { key: keyOf(model, parent) }) : null,
  ]);

  const whole = queryOf(list.returnUrl ?? "");
  for (const name of ["after", "before", "size", "total"]) whole.delete(name);
  whole.set(filter.name, value);
  const input = inputFor(children.form, relation.opposite);
  return {
    list: { ...list, mayCreate: false },
    opened: await loadOpened(context, resource, list, own),
    query: whole.toString(),
    newHref:
      list.mayCreate && canBeReferredTo
        ? withQuery(`${children.path}/new`, new URLSearchParams(input ? { [input]: value } : {}))
        : null,
    mayAttach: Boolean(isAttachable),
    attach: form,
    total,
  };
}
