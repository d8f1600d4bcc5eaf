// A card in each of its states. The page waits only briefly, and the browser asks for what was not ready by then.
import { Temporal } from "temporal-polyfill";
import type { ReactNode } from "react";
import { PostButton } from "../../../../components/ui/post-button";
import type { Context } from "../../../engine/context";
import { translator } from "../../../engine/i18n/translate";
import { withQuery } from "../../../engine/lists/list-url";
import { RETURN_URL } from "../../../engine/return-url";
import { type Mount, requireContext } from "../../../next/mount";
import { type PageRequest, postTo } from "../../../next/page-request";
import { textIn } from "../../../web/page-props";
import { LateCard } from "../components/lazy";
import { FailedCard, LoadedCard, WaitingCard } from "../components/widget-card";
import { keepLate, takeLate } from "../late-outcomes";
import { readPeriod } from "../period";
import { findCards, loadCards, type Outcome, type PlacedCard, within } from "../view-dashboard";

const PATIENCE_MS = 500;

/** With this parameter, the page waits for all of its widgets. */
const WAIT = "wait";

type Request = Pick<PageRequest, "context" | "query" | "t">;

export function periodOf({ user }: Context, query: URLSearchParams): ReturnType<typeof readPeriod> {
  return readPeriod(query, Temporal.Now.plainDateISO(user.timeZone));
}

function hrefOf({ context, query }: Request, waits: boolean): string {
  const others = [...query].filter(([name]) => name !== WAIT);
  return withQuery(
    context.admin.urls.home,
    new URLSearchParams(waits ? [...others, [WAIT, "true"]] : others),
  );
}

function tryAgain(request: Request): ReactNode {
  return (
    <a href={hrefOf(request, true)} className="button">
      {request.t("Try again")}
    </a>
  );
}

function renderOutcome(request: Request, card: PlacedCard, outcome: Outcome, remove?: ReactNode): ReactNode {
  if (!outcome) return null;
  if (!("failure" in outcome))
    return <LoadedCard t={request.t} card={card} content={outcome} here={hrefOf(request, false)} />;
  return (
    <FailedCard card={card} reason={outcome.failure}>
      {!card.isBroken && tryAgain(request)}
      {remove}
    </FailedCard>
  );
}

/** Each is null if it turns out that the user may not see it. */
export function renderCards(request: PageRequest, cards: PlacedCard[]): Promise<ReactNode[]> {
  const { context, query, t } = request;
  const outcomes = loadCards(context, cards);
  return Promise.all(
    cards.map(async (card, index) => {
      const loading = outcomes[index] ?? Promise.resolve(null);
      const outcome = await (query.has(WAIT) ? loading : within(loading, PATIENCE_MS, "late" as const));
      if (outcome !== "late") return renderOutcome(request, card, outcome, removeButton(request, card));
      const token = keepLate(context.user, loading);
      const failed = (
        <FailedCard card={card} reason={t("The server did not answer.")}>
          {tryAgain(request)}
        </FailedCard>
      );
      return (
        <LateCard
          key={token}
          {...postTo(request, "loadWidget", { key: card.key, query: query.toString(), token })}
          failed={failed}
        >
          <WaitingCard t={t} card={card} waitHref={hrefOf(request, true)} />
        </LateCard>
      );
    }),
  );
}

function removeButton(request: PageRequest, { pin, label }: PlacedCard): ReactNode {
  const { t, url } = request;
  return (
    pin !== undefined && (
      <PostButton
        {...postTo(request, "changePin", { step: "remove", pin: String(pin), [RETURN_URL]: url })}
        name={t("Remove {name}", { name: label })}
      >
        {t("Remove")}
      </PostButton>
    )
  );
}

/** The action of `LateCard`. */
export async function loadWidget(mount: Mount, data: FormData): Promise<{ card?: Promise<ReactNode> }> {
  const context = await requireContext(mount);
  const query = new URLSearchParams(textIn(data, "query"));
  const cards = await findCards(context, periodOf(context, query).period);
  const card = cards.find(({ key }) => key === textIn(data, "key"));
  if (!card) return { card: Promise.resolve(null) };
  const loading = takeLate(context.user, textIn(data, "token")) ?? loadCards(context, [card])[0];
  const request = { context, query, t: translator(context.user) };
  return { card: loading?.then((outcome) => renderOutcome(request, card, outcome)) };
}
