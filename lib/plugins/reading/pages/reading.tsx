import { cache, type ReactNode } from "react";
import type { Resource } from "../../../engine/admin";
import type { FormView } from "../../../engine/forms/view";
import { queryIn } from "../../../engine/lists/list-state";
import { byKeyOrLookup } from "../../../engine/records/by-key-or-lookup";
import { recordPath } from "../../../engine/records/titles";
import { RETURN_URL, withReturnUrl } from "../../../engine/return-url";
import { type Mount, requireContext } from "../../../next/mount";
import { postTo, type ResourceRequest } from "../../../next/page-request";
import { PageFlash } from "../../../next/pages/page-flash";
import { loadPanels } from "../../../next/pages/panels";
import { renderParts } from "../../../next/pages/parts";
import { describeResource, RecordPage, titleOfRecord } from "../../../next/pages/record";
import { withRecordExtras } from "../../../next/record-view";
import { KEY_FIELD, RESOURCE_FIELD } from "../../../web/answer";
import { pack } from "../../../web/packed";
import { decoded } from "../../../web/page-props";
import { ReadingView } from "../components/lazy";
import { type FigureView, viewFigures } from "../figures";
import { viewForReading } from "../view-for-reading";

// The title and the page share one load.
const loadOnce = cache(async (mount: Mount, resource: Resource, id: string): Promise<FormView> => {
  const context = await requireContext(mount);
  return byKeyOrLookup(context, resource, decoded(id), (key) => viewForReading(context, resource, key));
});

function needsForm(id: string, query: URLSearchParams): boolean {
  return id === "new" || query.has("revert") || query.has("steps");
}

export function titleForReading(
  mount: Mount,
  resource: Resource,
  id: string,
  query: URLSearchParams,
): Promise<string | undefined> {
  if (needsForm(id, query)) return titleOfRecord(mount, resource, id, query);
  return loadOnce(mount, resource, id).then(
    ({ title }) => title,
    () => undefined,
  );
}

export async function ReadingPage(request: ResourceRequest): Promise<ReactNode> {
  const { mount, context, resource, id, query, url, returnUrl } = request;
  if (needsForm(id, query)) return RecordPage(request, "");

  const form = await loadOnce(mount, resource, id);
  const stored = { ...request, key: form.key ?? "" };
  const here = withReturnUrl(recordPath(resource.path, stored.key), returnUrl);
  const [view, figures, panels, parts] = await Promise.all([
    withRecordExtras(context, resource, form),
    viewFigures(context, resource, stored.key),
    loadPanels(stored, here),
    renderParts(mount, "record", stored),
  ]);
  const hidden = { [RESOURCE_FIELD]: resource.name, [KEY_FIELD]: stored.key, [RETURN_URL]: here };
  return (
    <ReadingView
      packed={pack(view)}
      resource={describeResource(request)}
      isFromList={queryIn(returnUrl, resource.path) !== null}
      runAction={postTo(request, "runOnRow", hidden)}
      {...{ url, returnUrl, panels, parts }}
    >
      <PageFlash request={request} />
      {figures.length > 0 && <Figures figures={figures} />}
    </ReadingView>
  );
}

function Figures({ figures }: { figures: FigureView[] }): ReactNode {
  return (
    <dl className="flex flex-wrap gap-4">
      {figures.map(({ label, text, tone }, index) => (
        <div key={index} className="card flex min-w-fit grow basis-36 flex-col gap-1 p-4">
          <dt className="text-muted">{label}</dt>
          <dd className="text-xl font-semibold tracking-tight wrap-anywhere tabular-nums">
            {tone ? (
              <span className="badge align-middle text-sm tracking-normal" data-tone={tone}>
                {text}
              </span>
            ) : (
              text
            )}
          </dd>
        </div>
      ))}
    </dl>
  );
}
