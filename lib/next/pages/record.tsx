import { cache, type ReactNode } from "react";
import { RecordForm } from "../../../components/lazy";
import type { Resource } from "../../engine/admin";
import { type FormView, viewForm } from "../../engine/core";
import { isControl } from "../../engine/forms/names";
import { queryIn } from "../../engine/lists/list-state";
import { byKeyOrLookup } from "../../engine/records/by-key-or-lookup";
import { recordPath } from "../../engine/records/titles";
import { withReturnUrl } from "../../engine/return-url";
import { pack } from "../../web/packed";
import { decoded } from "../../web/page-props";
import { type Mount, requireContext } from "../mount";
import type { ResourceRequest } from "../page-request";
import { withRecordExtras } from "../record-view";
import { PageFlash } from "./page-flash";
import { loadPanels } from "./panels";
import { renderParts } from "./parts";

// The title and the page share one load. The cache compares its arguments, so the query is passed as text.
const loadOnce = cache(
  async (mount: Mount, resource: Resource, id: string, search: string): Promise<FormView> => {
    const context = await requireContext(mount);
    const query = new URLSearchParams(search);
    const steps = query.has("steps");
    if (id !== "new")
      return byKeyOrLookup(context, resource, decoded(id), (key) =>
        viewForm(context, resource.form, { key, steps, revert: query.get("revert") }),
      );
    const values = Object.fromEntries(
      [...query].filter(([input]) => input.includes(".") && !isControl(input)),
    );
    return viewForm(context, resource.form, { steps, copy: query.get("copy"), values });
  },
);

export function titleOfRecord(
  mount: Mount,
  resource: Resource,
  id: string,
  query: URLSearchParams,
): Promise<string | undefined> {
  return loadOnce(mount, resource, id, query.toString()).then(
    ({ title }) => title,
    () => undefined,
  );
}

export async function RecordPage(request: ResourceRequest): Promise<ReactNode> {
  const { mount, actions, context, resource, id, query, url, returnUrl, t } = request;
  const { name, path } = resource;
  const links = resource.recordLinks.map(({ href, label }) => ({ href, label: t.text(label) }));
  const form = await loadOnce(mount, resource, id, query.toString());
  const stored = form.key !== null && { ...request, key: form.key };
  const [view, panels, parts] = await Promise.all([
    withRecordExtras(context, resource, form),
    stored ? loadPanels(stored, withReturnUrl(recordPath(path, stored.key), returnUrl)) : [],
    stored && renderParts(mount, "record", stored),
  ]);
  return (
    <RecordForm
      packed={pack(view)}
      action={actions.saveRecordAction}
      url={url}
      resource={{ name, path, label: t.text(resource.label), plural: t.text(resource.plural), links }}
      returnUrl={returnUrl}
      isFromList={queryIn(returnUrl, path) !== null}
      panels={panels}
      parts={parts}
    >
      <PageFlash request={request} />
    </RecordForm>
  );
}
