import type { ReactNode } from "react";
import { TriangleAlert } from "../../../../components/ui/icons";
import type { Translator } from "../../../engine/i18n/translate";
import type { Card, Content } from "../widget";
import { CardBody } from "./card-body";
import { Stats } from "./stats";

interface Props {
  t: Translator;
  card: Card;
}

const FRAME = "card flex h-full min-w-0 break-inside-avoid flex-col p-4";

function Frame({ card: { label, href, size }, children }: { card: Card; children: ReactNode }): ReactNode {
  return (
    <section aria-label={label} className={`${FRAME} ${size === "small" ? "gap-1" : "gap-2"}`}>
      <h2 className={`wrap-anywhere ${size === "small" ? "text-muted" : "font-semibold"}`}>
        {href ? (
          <a href={href} className="-my-0.5 inline-block rounded-sm py-0.5 hover:underline">
            <bdi>{label}</bdi>
          </a>
        ) : (
          <bdi>{label}</bdi>
        )}
      </h2>
      {children}
    </section>
  );
}

export function LoadedCard({
  t,
  card,
  content,
  here,
}: Props & { content: Content; here: string }): ReactNode {
  const { stats, body } = content;
  const note = content.note && <p className="text-muted mt-auto text-xs">{content.note}</p>;
  if (!body) {
    return (
      <a href={card.href} className={`${FRAME} hover:border-control gap-1`}>
        <span className="text-muted wrap-anywhere">
          <bdi>{card.label}</bdi>
        </span>
        <Stats t={t} stats={stats} isMain />
        {note}
      </a>
    );
  }
  return (
    <Frame card={card}>
      <Stats t={t} stats={stats} isMain={false} />
      <div className="min-w-0">
        <CardBody t={t} body={body} here={here} />
      </div>
      {note}
    </Frame>
  );
}

/** Without JavaScript nothing would fill it, so it links to the page that waits. */
export function WaitingCard({ t, card, waitHref }: Props & { waitHref: string }): ReactNode {
  return (
    <Frame card={card}>
      <p
        className={`bg-hover noscript:hidden rounded-md motion-safe:animate-pulse ${card.size === "small" ? "h-8 w-20" : "h-52"}`}
      >
        <span className="sr-only">{t("Loading…")}</span>
      </p>
      <p className="script:hidden text-muted">
        {t("This takes a moment.")}{" "}
        <a href={waitHref} className="link">
          {t("Wait for it")}
        </a>
      </p>
    </Frame>
  );
}

/** Its children are its buttons. */
export function FailedCard({
  card,
  reason,
  children,
}: {
  card: Card;
  reason: string;
  children: ReactNode;
}): ReactNode {
  return (
    <Frame card={card}>
      <p className="text-warning flex gap-2 wrap-anywhere">
        <TriangleAlert className="mt-0.5" /> {reason}
      </p>
      <div className="mt-auto flex flex-wrap gap-2 pt-1">{children}</div>
    </Frame>
  );
}
