import { msg } from "../../engine/i18n/translatable";
import type { WebPlugin } from "../../next/plugin";
import { TokensPage, makeToken, dropToken } from "./pages/tokens";
import * as api from "./routes";

export const web: WebPlugin = {
  pages: { "account/tokens": { title: msg("API tokens"), render: TokensPage, roles: "all" } },
  parts: {
    accountButtons: ({ mount, t }) =>
      !mount.currentUser && (
        <a href={`${mount.admin.urls.home}/account/tokens`} className="button">
          {t("API tokens")}
        </a>
      ),
  },
  actions: { makeToken, dropToken },
  routes: {
    "v1/openapi.json": { GET: api.describe },
    "v1/_proposals/[id]": { GET: api.proposal },
    "v1/[resource]": { GET: api.list, POST: api.create },
    "v1/[resource]/[id]": { GET: api.read, PATCH: api.update, DELETE: api.remove },
    "v1/[resource]/[id]/actions/[name]": { POST: api.act },
  },
};
