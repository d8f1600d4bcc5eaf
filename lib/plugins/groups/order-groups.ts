import type { Dimension } from "./dimensions/dimension";
import { COUNT, LABEL } from "./names";
import type { Asked } from "./parameters";
import type { Question } from "./sql/aggregate";
import type { Group } from "./types";

export type Order = NonNullable<Asked["order"]>;

/** Dates, choices and numbers go in their own order, and other groups start with the largest. */
export function orderOf({ order, figure }: Asked, dimension: Dimension, at: number): Order {
  if (order && at === 0) return order;
  return dimension.isOrdered ? { by: LABEL, descending: false } : { by: figure, descending: true };
}

/** Which groups to keep of too many. The database does not know their labels, so it then keeps the latest or the largest. */
export function keptFirst(
  { totals }: Asked,
  dimension: Dimension,
  order: Order,
): Question["groupings"][number]["keep"] {
  if (order.by === LABEL) return { by: dimension.period ? "key" : COUNT, descending: true };
  return { by: totals.find(({ name }) => name === order.by) ?? COUNT, descending: order.descending };
}

/** By label, the records without a value come last. By a figure, the groups that lack it do. */
export function sortGroups<Ranked extends Group & { rank?: number }>(
  groups: Ranked[],
  { by, descending }: Order,
  language: string,
): Ranked[] {
  const { compare } = new Intl.Collator(language, { numeric: true });
  const sign = descending ? -1 : 1;
  const byLabel = (one: Ranked, other: Ranked): number =>
    (one.rank ?? Number.MAX_VALUE) - (other.rank ?? Number.MAX_VALUE) || compare(one.label, other.label);
  const amountsOf = (group: Ranked): number[] => group.amounts[by]?.map(({ value }) => value) ?? [];
  const isLast = (group: Ranked): boolean =>
    by === LABEL ? group.value === null : amountsOf(group).length === 0;
  return groups.toSorted(
    (one, other) =>
      Number(isLast(one)) - Number(isLast(other)) ||
      (by === LABEL
        ? sign * byLabel(one, other)
        : sign * (Math.max(...amountsOf(one)) - Math.max(...amountsOf(other))) || byLabel(one, other)),
  );
}
