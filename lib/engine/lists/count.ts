import { readable } from "../access/readable";
import type { Context } from "../context";
import type { Model, Row } from "../model/metadata";
import { formatCount } from "../wording";

// Counting is the one part of a list that grows with the table.
const COUNTED_UP_TO = 1000;

/** "87", or "1,000+" unless `exact`. */
export async function countInWords(
  context: Context,
  model: Model,
  where: Row,
  exact = false,
): Promise<string> {
  // With `take` Prisma orders by the id, and a view has none.
  const orderBy = model.may.update ? undefined : model.key.map((name) => ({ [name]: "asc" }));
  const count = await readable(context, model).count({
    where,
    orderBy,
    take: exact ? undefined : COUNTED_UP_TO + 1,
  });
  return count > COUNTED_UP_TO && !exact ? `${formatCount(COUNTED_UP_TO)}+` : formatCount(count);
}
