// Reads the siblings of a record that the user may read, in the order of their positions.
import { readable } from "../../engine/access/readable";
import type { Context } from "../../engine/context";
import { findAfter, orderByOf, reversed, type SortKey } from "../../engine/lists/keyset";
import { decodeKeys, whereAny } from "../../engine/model/keys";
import type { Row } from "../../engine/model/metadata";
import { readPath, selectPaths } from "../../engine/model/paths";
import type { Position } from "./position";
import type { Move } from "./view";

export interface Siblings {
  /** Those on one side of a row, nearest first. */
  beside(row: Row, side: Move["side"], take: number, where?: Row): Promise<Row[]>;
  /** These, in their order. Any that is no longer a sibling is left out. */
  inOrder(keys: string[]): Promise<Row[]>;
}

export function siblingsOf(
  context: Context,
  { path: { model }, within }: Position,
  order: SortKey[],
  record: Row,
): Siblings {
  const family = Object.fromEntries(within.map(({ name }) => [name, record[name]]));
  const select = selectPaths(
    model.key,
    order.map(({ path }) => path),
  );
  const inOrder: Siblings["inOrder"] = (keys) =>
    readable(context, model).findMany({
      where: { AND: [family, whereAny(model.key, decodeKeys(model, keys))] },
      select,
      orderBy: orderByOf(order),
    });
  return {
    inOrder,
    beside: (row, side, take, where = {}) =>
      findAfter(context, model, {
        where: { AND: [family, where] },
        select,
        order: side === "after" ? order : reversed(order),
        after: order.map(({ path }) => readPath(row, path)),
        take,
      }),
  };
}
