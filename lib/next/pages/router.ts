// Finds the page for a path below the admin's home.
import type { ReactNode } from "react";
import type { Resource } from "../../engine/admin";
import { msg, type Translatable, verbatim } from "../../engine/i18n/translatable";
import { translator } from "../../engine/i18n/translate";
import { checkPageAction } from "../../engine/lists/actions/record-actions";
import { named } from "../../engine/model/lookup";
import { EDIT_MODEL } from "../../engine/model/own-names";
import { Moved } from "../../engine/records/by-key-or-lookup";
import { recordPath } from "../../engine/records/titles";
import { Forbidden, NotFound } from "../../engine/refusal";
import { RETURN_URL, safeReturnUrl, withReturnUrl } from "../../engine/return-url";
import type { FormAction } from "../../web/answer";
import { requestTranslator } from "../../web/language";
import { decoded, queryOf, type RouteProps } from "../../web/page-props";
import { redirectTo, requestAddress } from "../../web/request";
import { findResource, type Mount } from "../mount";
import type { PageRequest, ResourceRequest, ServerActions } from "../page-request";
import { forAllRoles, isForRole, type Page, type WebPlugin } from "../plugin";
import { AccountPage } from "./account";
import { ActionPage } from "./action";
import { BulkPage } from "./bulk";
import { DeletePage } from "./delete";
import { guardPage } from "./guard-page";
import { HistoryPage } from "./history";
import { HomePage } from "./home";
import { ListPage } from "./list";
import { LogEntryPage } from "./log-entry";
import { NeighbourPage } from "./neighbour";
import { PREFIX } from "./own-page-path";
import { renderPublicPage } from "./public-pages";
import { publicPagesBelowHome } from "./public-paths";
import { RecordPage, titleOfRecord } from "./record";
import { TrashPage } from "./trash";

export interface CatchAllProps extends Pick<RouteProps, "searchParams"> {
  params: Promise<{ path?: string[] }>;
}

const FORM_IN_LIST = { messages: ["list", "form"], form: "adminAction" } satisfies Partial<Page<never>>;

export const CORE_PAGES: WebPlugin[] = [
  {
    resourcePages: forAllRoles({
      "[id]": {
        title: msg("Log"),
        render: LogEntryPage,
        when: ({ resource }) => resource?.model.name === EDIT_MODEL,
      },
    }),
  },
  {
    pages: forAllRoles({
      "": { render: HomePage },
      trash: { title: msg("Trash"), render: TrashPage },
      account: { title: msg("Your account"), render: AccountPage, messages: ["form"], form: "adminAction" },
    }),
    resourcePages: forAllRoles({
      "": { render: ListPage, ...FORM_IN_LIST },
      bulk: { title: msg("Change many"), render: BulkPage, ...FORM_IN_LIST },
      "[id]": { render: RecordPage, messages: ["form", "list"], form: "saveRecordAction" },
      "[id]/action": { title: msg("Action"), render: ActionPage, ...FORM_IN_LIST },
      "[id]/history": { title: msg("History"), render: HistoryPage },
      "[id]/delete": { title: msg("Delete"), render: DeletePage, messages: ["form"] },
      "[id]/neighbour": { title: msg("End of the list"), render: NeighbourPage },
    }),
  },
];

const MISSING: Page<PageRequest> = {
  roles: "all",
  render: () => Promise.reject(new NotFound(msg("There is no such page."))),
};

type Found = Page<PageRequest> & { resource?: Resource; id?: string };

async function findPage(mount: Mount, segments: string[], query: URLSearchParams): Promise<Found> {
  const [name = "", ...rest] = segments;
  const resource = findResource(mount.admin, name);
  const plugins = [...(await mount.plugins()), ...CORE_PAGES];
  const find = <Request>(
    tables: (Record<string, Page<Request>> | undefined)[],
    path: string,
  ): Page<Request> | undefined =>
    tables
      .map((table) => named(table ?? {}, path))
      .find((page) => page && page.when?.({ query, resource }) !== false);

  if (!resource) {
    const tables = plugins.map(({ pages }) => pages);
    const path = segments.join("/");
    return find(tables, path.startsWith(PREFIX) ? path.slice(PREFIX.length) : path) ?? MISSING;
  }
  const tables = plugins.map(({ resourcePages }) => resourcePages);
  const fixed = rest[0] === "[id]" ? undefined : find(tables, rest.join("/"));
  const page = fixed ?? find(tables, ["[id]", ...rest.slice(1)].join("/"));
  if (!page) return MISSING;
  const id = fixed ? "" : (rest[0] ?? "");
  return {
    ...page,
    resource,
    id,
    render: (request) => renderOrFollowMove(page, { ...request, resource, id, key: decoded(id) }, rest[1]),
  };
}

/** The page and the history of a record that another has replaced redirect to that one. Pages that change it do not. */
async function renderOrFollowMove(
  page: Page<ResourceRequest>,
  request: ResourceRequest,
  name = "",
): Promise<ReactNode> {
  try {
    await checkPageAction(request.context, request.resource, name, request.key);
    return await page.render(request);
  } catch (error) {
    if (!(error instanceof Moved) || !["", "history"].includes(name)) throw error;
    const path = recordPath(request.resource.path, error.key) + (name && `/${name}`);
    return redirectTo(withReturnUrl(path, request.returnUrl));
  }
}

export async function renderPage(
  mount: Mount,
  actions: ServerActions,
  props: CatchAllProps,
): Promise<ReactNode> {
  const [{ path = [] }, query] = await Promise.all([props.params, queryOf(props)]);
  if ((await publicPagesBelowHome(mount)).has(path.join("/")))
    return renderPublicPage(path.join("/"), { mount, actions, query, t: await requestTranslator() });

  const url =
    (await requestAddress()) ||
    [mount.admin.urls.home, ...path].join("/") + (query.size > 0 ? `?${query}` : "");
  const returnUrl = safeReturnUrl(query.get(RETURN_URL));
  const page = await findPage(mount, path, query);
  const action = page.form && (actions[page.form] as FormAction);
  return guardPage(mount, { action, url, parts: page.messages }, async (context) => {
    if (!isForRole(page, context.user)) throw new Forbidden(msg("Your role has no access to these pages."));
    return page.render({ mount, actions, context, query, url, returnUrl, t: translator(context.user) });
  });
}

export async function titleOfPage(mount: Mount, props: CatchAllProps): Promise<Translatable | undefined> {
  const [{ path = [] }, query] = await Promise.all([props.params, queryOf(props)]);
  const publicTitle = (await publicPagesBelowHome(mount)).get(path.join("/"));
  if (publicTitle) return publicTitle;
  const { title, recordTitle = titleOfRecord, resource, id } = await findPage(mount, path, query);
  if (title || !resource) return title;
  if (!id) return resource.plural;
  const own = await recordTitle(mount, resource, id, query);
  return own && verbatim(own);
}
