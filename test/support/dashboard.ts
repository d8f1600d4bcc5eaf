import { Temporal } from "temporal-polyfill";
import type { Context } from "../../lib/engine";
import { readPeriod } from "../../lib/plugins/dashboard/period";
import { findCards, loadCards } from "../../lib/plugins/dashboard/view-dashboard";

/** Each card of a user's dashboard, with its content. `query` is that of the dashboard's URL. */
export async function viewDashboard(context: Context, query = ""): Promise<any[]> {
  const { period } = readPeriod(new URLSearchParams(query), Temporal.Now.plainDateISO(context.user.timeZone));
  const cards = await findCards(context, period);
  const outcomes = await Promise.all(loadCards(context, cards));
  return cards.flatMap((card, index) => (outcomes[index] ? { ...card, ...outcomes[index] } : []));
}
