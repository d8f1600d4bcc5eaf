import { cache, type ReactNode } from "react";
import type { RecordProps } from "../../../components/form/record-header";
import { RecordForm } from "../../../components/lazy";
import type { Resource } from "../../engine/admin";
import { type FormView, viewForm } from "../../engine/core";
import { isControl } from "../../engine/forms/names";
import { EDIT } from "../../engine/forms/tabs";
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

export function describeResource({ resource, t }: ResourceRequest): RecordProps["resource"] {
  const { name, path, label, plural, recordLinks } = resource;
  const links = recordLinks.map((link) => ({ href: link.href, label: t.text(link.label) }));
  return { name, path, label: t.text(label), plural: t.text(plural), links };
}

export async function RecordPage(
  request: ResourceRequest,
  edit = request.query.get(EDIT),
): Promise<ReactNode> {
  const { mount, actions, context, resource, id, query, url, returnUrl } = request;
  const form = await loadOnce(mount, resource, id, query.toString());
  // A page for reading shows the panels and the parts.
  const stored = form.key !== null && edit === null && { ...request, key: form.key };
  const [view, panels, parts] = await Promise.all([
    withRecordExtras(context, resource, form),
    stored ? loadPanels(stored, withReturnUrl(recordPath(resource.path, stored.key), returnUrl)) : [],
    stored && renderParts(mount, "record", stored),
  ]);
  return (
    <RecordForm
      packed={pack(view)}
      action={actions.saveRecordAction}
      resource={describeResource(request)}
      isFromList={queryIn(returnUrl, resource.path) !== null}
      edit={edit ?? undefined}
      {...{ url, returnUrl, panels, parts }}
    >
      <PageFlash request={request} />
    </RecordForm>
  );
}
