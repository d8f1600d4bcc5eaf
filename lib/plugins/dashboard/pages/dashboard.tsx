import type { ReactNode } from "react";
import { PageHeader } from "../../../../components/shell/page-header";
import { Plus } from "../../../../components/ui/icons";
import { Notice } from "../../../../components/ui/notice";
import { may, mayOpen } from "../../../engine/access/rules";
import { inSentence, msg } from "../../../engine/i18n/translatable";
import type { PageRequest } from "../../../next/page-request";
import { ResourceLinks } from "../../../next/pages/home";
import { ownPagePath } from "../../../next/pages/own-page-path";
import { PageFlash } from "../../../next/pages/page-flash";
import { renderParts } from "../../../next/pages/parts";
import { PeriodMenu } from "../components/period-menu";
import { daysInWords } from "../period";
import { findCards, type PlacedCard } from "../view-dashboard";
import { periodOf, renderCards } from "./cards";
import { FirstSteps } from "./first-steps";

export const SECTIONS = {
  own: msg("Your pins"),
  shared: msg("Pinned for everyone"),
  declared: msg("Overview"),
};

type ShownCard = PlacedCard & { content: ReactNode };

export async function DashboardPage(request: PageRequest): Promise<ReactNode> {
  const { mount, context, query, t } = request;
  const { admin } = context;
  const { period, notice } = periodOf(context, query);
  const cards = await findCards(context, period);
  const contents = await renderCards(request, cards);
  const shown = cards
    .map((card, index) => ({ ...card, content: contents[index] }))
    .filter(({ content }) => content);
  const hasDeclared = shown.some(({ section }) => section === "declared");
  const hasPins = shown.some(({ section }) => section !== "declared");
  // An application that has a dashboard declares its main resource first.
  const main = hasDeclared
    ? [...admin.resources.values()].find(({ model }) => mayOpen(context, model))
    : undefined;
  return (
    <div className="page max-w-6xl">
      <PageHeader title={t("Dashboard")}>
        {shown.length > 0 && <PeriodMenu t={t} period={period} home={admin.urls.home} query={query} />}
        {shown.some(({ pin }) => pin !== undefined) && (
          <a className="button" href={ownPagePath(admin, "pins")}>
            {t("Arrange pins")}
          </a>
        )}
        {main?.form.unfilled.length === 0 && may(context, main.model, "create") && (
          <a className="button button-primary" href={`${main.path}/new`}>
            <Plus /> {t("New {noun}", { noun: inSentence(main.label) })}
          </a>
        )}
      </PageHeader>
      <PageFlash request={request} />
      {notice && <Notice tone="warning">{t.text(notice)}</Notice>}
      {await renderParts(mount, "home", request)}
      <FirstSteps request={request} />
      {period && (
        <p className="text-muted">
          {t("{days}, compared with {before}", {
            days: daysInWords(t, period),
            before: daysInWords(t, period.before),
          })}
        </p>
      )}
      {Object.entries(SECTIONS).map(([name, heading]) => (
        <Grid
          key={name}
          heading={hasPins ? t.text(heading) : undefined}
          cards={shown.filter(({ section }) => section === name)}
        />
      ))}
      {!hasDeclared && <ResourceLinks request={request} />}
    </div>
  );
}

function Grid({ heading, cards }: { heading?: string; cards: ShownCard[] }): ReactNode {
  if (cards.length === 0) return null;
  // Five or six figures go in two rows of three.
  const figures = cards.filter(({ size }) => size === "small").length;
  const widths = {
    small: figures === 5 || figures % 3 === 0 ? "lg:col-span-4" : "lg:col-span-3",
    half: "col-span-2 lg:col-span-6",
    full: "col-span-full",
  };
  return (
    <div role={heading && "group"} aria-label={heading} className="grid grid-cols-2 gap-4 lg:grid-cols-12">
      {heading && <p className="text-muted col-span-full -mb-2 text-xs font-medium">{heading}</p>}
      {cards.map(({ key, size, content }) => (
        <div key={key} className={`min-w-0 empty:hidden ${widths[size]}`}>
          {content}
        </div>
      ))}
    </div>
  );
}
