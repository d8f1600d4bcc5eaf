import * as lucide from "lucide";
import type { ReactNode } from "react";
import { SidebarLink } from "../../../components/shell/sidebar-link";
import { createIcon } from "../../../components/ui/create-icon";
import { may } from "../../engine/access/rules";
import type { Context } from "../../engine/context";
import { msg } from "../../engine/i18n/translatable";
import { translate } from "../../engine/i18n/translate";
import type { PageRequest } from "../../next/page-request";
import type { WebPlugin } from "../../next/plugin";
import { isInUse } from "./in-use";
import { EditPage, saveProposal } from "./pages/edit";
import { ListPage, WaitingForRecord } from "./pages/list";
import { decideProposal, ProposalPage } from "./pages/proposal";
import { proposalPath } from "./stored-proposals";

const TITLE = msg("Proposals");
const Icon = createIcon(lucide.GitPullRequestArrow);

export const web: WebPlugin = {
  pages: {
    proposals: { title: TITLE, render: renderPage, roles: "all" },
    "proposals/edit": {
      title: TITLE,
      render: EditPage,
      roles: "all",
      messages: ["form"],
      form: "adminAction",
    },
  },
  parts: { sidebar: sidebarLink, record: WaitingForRecord },
  actions: {
    decideProposal,
    saveProposal,
  },
};

function renderPage(request: PageRequest): Promise<ReactNode> {
  return request.query.has("id") ? ProposalPage(request) : ListPage(request);
}

async function sidebarLink(context: Context): Promise<ReactNode> {
  if (!(await isInUse(context).catch(() => false))) return null;
  const mayWrite = [...context.admin.resources.values()].some(
    ({ model }) => may(context, model, "update") || may(context, model, "create"),
  );
  return (
    mayWrite && (
      <SidebarLink href={proposalPath(context.admin)}>
        <Icon /> {translate(TITLE, context.user)}
      </SidebarLink>
    )
  );
}
