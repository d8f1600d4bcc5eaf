// A widget's figures, with their change against the period before.
import type { Context } from "../../engine/context";
import { translator } from "../../engine/i18n/translate";
import { countRecords } from "../../engine/lists/count";
import { listQuery } from "../../engine/lists/list-query";
import type { Totals } from "../groups/types";
import type { InPeriod } from "./dates";
import type { Source } from "./source";
import type { Stat } from "./widget";

export const NO_AMOUNT = "–";

function changeOf(now?: number, before?: number): number | undefined {
  if (now === undefined || before === undefined) return undefined;
  return now === before ? 0 : before === 0 ? undefined : (now - before) / Math.abs(before);
}

export async function countOf(context: Context, { resource, query }: Source): Promise<number> {
  const { where } = await listQuery(context, resource, query);
  return (await countRecords(context, resource, where, { exact: true })).count;
}

export function statOfCounts(context: Context, label: string, now: number, before?: number): Stat {
  const t = translator(context.user);
  return {
    label,
    text: t.number(now),
    before: before === undefined ? undefined : { text: t.number(before), change: changeOf(now, before) },
  };
}

export async function loadCountStat(context: Context, { now, before }: InPeriod): Promise<Stat> {
  const label = translator(context.user).text(now.resource.plural);
  return statOfCounts(
    context,
    label,
    await countOf(context, now),
    before && (await countOf(context, before)),
  );
}

/** One for each currency of either period. */
export function statsOfTotals({ figure, all }: Totals, before?: Totals): Stat[] {
  const [amounts = [], earlier = []] = [all, before?.all].map((cell) => cell?.amounts[figure.name]);
  const currencies = [...new Set([...amounts, ...earlier].map(({ currency }) => currency))];
  return (currencies.length > 0 ? currencies : [undefined]).map((currency) => {
    // A sum over no records is zero. They have no average, and without a currency no amount of money either.
    const isZero = figure.isAdditive && (figure.type !== "money" || currency !== undefined);
    const none = isZero
      ? { value: 0, text: figure.format(0, currency) }
      : { value: undefined, text: NO_AMOUNT };
    const [now = none, then = none] = [amounts, earlier].map((each) =>
      each.find((amount) => amount.currency === currency),
    );
    const change = figure.type === "date" ? undefined : changeOf(now.value, then.value);
    return {
      label: figure.label,
      text: now.text,
      before: before && { text: then.text, change },
    };
  });
}
