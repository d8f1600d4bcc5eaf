import { readable } from "../access/readable";
import type { Resource } from "../admin";
import type { Context } from "../context";
import { translator } from "../i18n/translate";
import type { Row } from "../model/metadata";
import { orderByOf, totalOrder } from "./keyset";

// Counting is the one part of a list that grows with the table.
const COUNTED_UP_TO = 1000;

export interface Count {
  count: number;
  /** There are more than that. */
  isCapped?: boolean;
}

/** "87", or "1,000+". */
export async function countInWords(context: Context, resource: Resource, where: Row): Promise<string> {
  const t = translator(context.user);
  const { count, isCapped } = await countRecords(context, resource, where);
  return isCapped ? t("{count, number}+", { count }) : t.number(count);
}

export async function countRecords(
  context: Context,
  { model, list }: Resource,
  where: Row,
  exact = false,
): Promise<Count> {
  // With `take`, Prisma must order. By the id, it would pass every old row on the way to a filter's recent ones.
  const own = list.sort.filter(({ path }) => path.relations.length === 0);
  const orderBy = exact ? undefined : orderByOf(totalOrder(own, list.key));
  const count = await readable(context, model).count({
    where,
    orderBy,
    take: exact ? undefined : COUNTED_UP_TO + 1,
  });
  return count > COUNTED_UP_TO && !exact ? { count: COUNTED_UP_TO, isCapped: true } : { count };
}
