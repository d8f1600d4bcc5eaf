import type { Resource } from "../engine/admin";
import type { FormView } from "../engine/forms/view";
import { fieldsOf } from "../engine/forms/view-fields";
import { labelled, msg } from "../engine/i18n/translatable";
import type { Translator } from "../engine/i18n/translate";
import type { Bulk, BulkRequest } from "../engine/lists/actions/bulk-form";
import { queryIn } from "../engine/lists/list-state";
import { LIST_QUERY } from "../engine/lists/list-url";
import { NotFound } from "../engine/refusal";
import { RETURN_URL, safeReturnUrl } from "../engine/return-url";
import { ALL_TICKED } from "../web/answer";

/** `action`, with `all` or the ticked `ids`. Without `list`, the return URL is the list that "all" means. */
export function readBulkRequest(
  { path }: Resource,
  query: URLSearchParams,
): BulkRequest & { listHref: string } {
  const given = query.get(RETURN_URL) || path;
  const listHref = safeReturnUrl(given);
  const list = query.has(LIST_QUERY) ? `${path}?${query.get(LIST_QUERY)}` : listHref;
  const searchParams = list === null ? null : queryIn(list, path);
  // Falling back to the plain list would turn "all that match" into "all".
  if (!searchParams && query.has("all")) throw new NotFound(msg("There is no such list."));
  return {
    action: query.get("action") ?? "",
    keys: query.has("all") ? null : query.getAll("ids"),
    spared: query.has("all") ? sparedKeys(query) : [],
    searchParams: searchParams ?? new URLSearchParams(),
    listHref: listHref ?? path,
  };
}

/** The rows that were unticked. Without JavaScript, "Everything that matches" ticks no rows, so no tick or a single one among many excludes nothing. */
function sparedKeys(query: URLSearchParams): string[] {
  const ticked = query.getAll("ids");
  const unticked = (query.get("shown") ?? "").split(" ").filter((key) => key && !ticked.includes(key));
  const isDeliberate =
    query.get("all") === ALL_TICKED || ticked.length > 1 || ticked.length >= unticked.length;
  return isDeliberate ? unticked : [];
}

/** Puts what is being confirmed into the view, so that every answer brings it up to date. */
export function describeBulk(
  { action, count, examples, hasMore, consequences, checksum }: Bulk,
  view: FormView,
  t: Translator,
): FormView {
  const help = `${examples.join(" · ")}${hasMore ? " · …" : ""}`;
  return {
    ...view,
    key: checksum,
    title: t.text(labelled(action.label, count)),
    notice: [...consequences, view.notice].join(" ").trim() || undefined,
    sections: view.sections.map((section) => ({
      ...section,
      label: count,
      help,
      layout: section.layout === "fields" && fieldsOf([section]).length === 0 ? "heading" : section.layout,
    })),
  };
}
