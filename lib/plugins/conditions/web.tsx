import type { ReactNode } from "react";
import { PageHeader } from "../../../components/shell/page-header";
import { authorize } from "../../engine/access/rules";
import type { Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import { msg } from "../../engine/i18n/translatable";
import { requireResource } from "../../next/mount";
import type { ResourceRequest } from "../../next/page-request";
import type { WebPlugin } from "../../next/plugin";
import { sessionRoute } from "../../next/routes/session-routes";
import { redirectTo } from "../../web/request";
import { subjectOf } from "./askable";
import { runBuilder } from "./builder/run-builder";
import type { BuilderAnswer } from "./builder/view";
import { BuilderForm, ConditionsControl } from "./components/lazy";
import { BUILDER_PAGE, WHERE, withWhere } from "./list-url";

export const web: WebPlugin = {
  listControls: { conditions: ConditionsControl },
  resourcePages: { [BUILDER_PAGE]: { title: msg("Conditions"), roles: "all", render: BuilderPage } },
  routes: {
    "conditions/[resource]": {
      GET: sessionRoute(async (context, query, [name = ""]) =>
        Response.json(await answer(context, requireResource(context.admin, name), query, query)),
      ),
    },
  },
};

function answer(
  context: Context,
  resource: Resource,
  inputs: URLSearchParams,
  list: URLSearchParams,
): Promise<BuilderAnswer> {
  authorize(context, resource.model, "read");
  return runBuilder(context, subjectOf(context, resource), {
    inputs,
    where: list.getAll(WHERE).filter(Boolean),
  });
}

/** For a browser without JavaScript. `return_url` is the list whose conditions it edits. */
async function BuilderPage({ context, resource, query, returnUrl, t }: ResourceRequest): Promise<ReactNode> {
  const listUrl = returnUrl ?? resource.path;
  const { view, where } = await answer(context, resource, query, new URLSearchParams(listUrl.split("?")[1]));
  if (!view) return redirectTo(withWhere(listUrl, where));
  return (
    <div className="page">
      <PageHeader title={t("Conditions")} trail={[{ href: listUrl, label: t.text(resource.plural) }]} />
      <BuilderForm initial={view} resource={resource.name} path={resource.path} listUrl={listUrl} />
    </div>
  );
}
