// Which cards a user's dashboard has, and what each one holds.
import { createSemaphore } from "../../database/semaphore";
import { outageOf, OUTAGES } from "../../database/outage";
import type { Context } from "../../engine/context";
import { msg, sentences } from "../../engine/i18n/translatable";
import { translate } from "../../engine/i18n/translate";
import { Forbidden, Refusal } from "../../engine/refusal";
import { logError } from "../../logging/log";
import { listCard } from "./list-card";
import type { Period } from "./period";
import { openPin } from "./pins/open-pin";
import { findPins, mayManage } from "./pins/pins";
import type { Card, Content } from "./widget";

export interface PlacedCard extends Card {
  key: string;
  section: "own" | "shared" | "declared";
  /** The id of its pin, if the user may change that. */
  pin?: number;
  /** Its pin asks for what the list no longer has, or the user may no longer see. */
  isBroken?: boolean;
}

/** Null if the user may not read what it shows. */
export type Outcome = Content | { failure: string } | null;

/** More would take the connections that the rest of the page needs. */
const AT_ONCE = 4;
const LONGEST_LOAD_MS = 60_000;

export async function findCards(context: Context, period: Period | null): Promise<PlacedCard[]> {
  const pinned = (await findPins(context)).flatMap((pin): PlacedCard | [] => {
    const opened = openPin(context, pin);
    const isManaged = mayManage(context.user, pin);
    const section = pin.userId === null ? "shared" : "own";
    const place = { key: `pin-${pin.id}`, section, pin: isManaged ? pin.id : undefined } as const;
    if ("widget" in opened) return { ...listCard(context, opened.widget, period), ...place };
    const reason = new Refusal(sentences(msg("This pin cannot be shown."), opened.obstacle));
    return isManaged
      ? { ...place, label: pin.name, size: "half", isBroken: true, load: () => Promise.reject(reason) }
      : [];
  });
  const declared = context.admin.widgets.flatMap((widget, index): PlacedCard | [] => {
    const card = widget(context, period);
    return card ? { ...card, key: `widget-${index}`, section: "declared" } : [];
  });
  return [...pinned, ...declared];
}

/** Loads a few at a time. None of the promises rejects, or stays open for ever. */
export function loadCards(context: Context, cards: Card[]): Promise<Outcome>[] {
  const takeTurn = createSemaphore(AT_ONCE);
  const tooSlow = { failure: translate(msg("This widget took too long to load."), context.user) };
  return cards.map(async (card) => {
    const passOn = await takeTurn(LONGEST_LOAD_MS);
    if (!passOn) return tooSlow;
    const outcome = card.load().catch((error: unknown) => explain(context, error));
    return within(outcome, LONGEST_LOAD_MS, tooSlow).finally(passOn);
  });
}

function explain({ user }: Context, error: unknown): Outcome {
  if (error instanceof Forbidden) return null;
  if (error instanceof Refusal) return { failure: translate(error.text, user) };
  logError("A widget failed.", error);
  const outage = outageOf(error);
  const cause = outage ? OUTAGES[outage] : msg("The server met a problem, and its log has the details.");
  return { failure: translate(cause, user) };
}

/** What the promise resolves to, or `otherwise` if that takes longer. The work itself goes on. */
export function within<Result, Other>(
  work: Promise<Result>,
  milliseconds: number,
  otherwise: Other,
): Promise<Result | Other> {
  let timer: NodeJS.Timeout;
  const late = new Promise<Other>((resolve) => (timer = setTimeout(resolve, milliseconds, otherwise)));
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}
