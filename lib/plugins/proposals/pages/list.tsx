import type { ReactNode } from "react";
import { Time } from "../../../../components/lazy";
import { EmptyState } from "../../../../components/ui/empty-state";
import { Inbox } from "../../../../components/ui/icons";
import type { Translator } from "../../../engine/i18n/translate";
import type { PageRequest, ResourceRequest } from "../../../next/page-request";
import { NarrowPage } from "../../../next/pages/narrow-page";
import { idIn } from "../../../web/page-props";
import { describeItems, listProposals, ownOrToReview, type ProposalItem } from "../list-proposals";
import { findWaiting } from "../notices";
import { proposalPath } from "../stored-proposals";
import { StateBadge } from "./state-badge";

export async function ListPage(request: PageRequest): Promise<ReactNode> {
  const { context, query, t } = request;
  const isDecided = query.has("decided");
  const before = idIn(query.get("before") ?? "") ?? undefined;
  const { items, next } = await listProposals(context, { isDecided, before });
  const path = proposalPath(context.admin);
  const tabs = [
    { href: path, label: t("Awaiting approval"), isOpen: !isDecided },
    { href: `${path}?decided`, label: t("Decided"), isOpen: isDecided },
  ];
  return (
    <NarrowPage request={request} title={t("Proposals")}>
      <nav aria-label={t("Proposals")} className="flex gap-1">
        {tabs.map(({ href, label, isOpen }) => (
          <a
            key={href}
            href={href}
            aria-current={isOpen ? "page" : undefined}
            className={`button ${isOpen ? "" : "button-quiet"}`}
          >
            {label}
          </a>
        ))}
      </nav>
      <div className="card overflow-hidden">
        {items.length === 0 && (
          <EmptyState icon={<Inbox />} title={t("Nothing yet.")}>
            <p>{t("Your proposals, and those that you can review, will show here.")}</p>
          </EmptyState>
        )}
        <Items t={t} items={items} />
      </div>
      {next && (
        <a href={`${path}?${isDecided ? "decided&" : ""}before=${next}`} className="button self-start">
          {t("Next")}
        </a>
      )}
    </NarrowPage>
  );
}

export async function WaitingForRecord({ context, resource, key, t }: ResourceRequest): Promise<ReactNode> {
  const waiting = await ownOrToReview(context, await findWaiting(context, resource.model, key));
  return (
    waiting.length > 0 && (
      <section aria-label={t("Proposals")} className="card overflow-hidden">
        <h2 className="border-b px-4 py-2.5 font-semibold">{t("Proposals")}</h2>
        <Items t={t} items={await describeItems(context, waiting)} />
      </section>
    )
  );
}

function Items({ t, items }: { t: Translator; items: ProposalItem[] }): ReactNode {
  return (
    <ul className="divide-y empty:hidden">
      {items.map(({ href, title, state, author, time, instant }) => (
        <li key={href}>
          <a href={href} className="hover:bg-hover flex items-center gap-3 px-4 py-2.5 -outline-offset-2">
            <span className="min-w-0 flex-1">
              <span className="block truncate font-medium">{title}</span>
              <span className="text-muted block text-xs wrap-anywhere">
                {author} · <Time at={instant} exact={time} className="stamp" />
              </span>
            </span>
            <StateBadge t={t} state={state} />
          </a>
        </li>
      ))}
    </ul>
  );
}
