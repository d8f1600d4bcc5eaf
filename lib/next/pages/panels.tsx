import type { Panel } from "../../../components/form/panel";
import type { ResourceRequest } from "../page-request";

/** What a stored record's page shows outside its form. `here` is the page's URL, without a tab. */
export async function loadPanels(request: ResourceRequest, here: string): Promise<Panel[]> {
  const plugins = (await request.mount.plugins()).toReversed();
  return (await Promise.all(plugins.map(async ({ panels }) => panels?.(request, here) ?? []))).flat();
}
