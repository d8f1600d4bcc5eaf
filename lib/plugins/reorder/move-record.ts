import type { Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import { inOperation } from "../../engine/history/in-operation";
import { inSentence, type Message, msg } from "../../engine/i18n/translatable";
import { encodeCursor, orderByOf } from "../../engine/lists/keyset";
import { type ListQuery, strictListQuery } from "../../engine/lists/list-query";
import type { ListState } from "../../engine/lists/list-state";
import { viewTable } from "../../engine/lists/view-table";
import { keyOf } from "../../engine/model/keys";
import { selectPaths } from "../../engine/model/paths";
import { readable } from "../../engine/access/readable";
import { mayNot } from "../../engine/access/records";
import type { Row } from "../../engine/model/metadata";
import { lockName } from "../../engine/model/table";
import { findRecord } from "../../engine/records/find-records";
import { loadTitle } from "../../engine/records/titles";
import { loadTree } from "../../engine/records/tree";
import { Forbidden, Refusal } from "../../engine/refusal";
import { positionOf, siblingOrder } from "./position";
import { OVERTAKEN, renumber } from "./renumber";
import { siblingsOf } from "./siblings";
import type { Move } from "./view";
import { changeable, mayMove } from "./with-moves";

export interface Moved {
  message: Message;
  /** Set if the record has left the list's page. It leads to a page that has it. */
  cursor?: NonNullable<ListState["cursor"]>;
}

/** `searchParams` is the list in which the user made the move. */
export async function moveRecord(
  outer: Context,
  resource: Resource,
  searchParams: URLSearchParams,
  move: Move,
): Promise<Moved> {
  const { model } = resource;
  const query = await strictListQuery(outer, resource, searchParams);
  const position = positionOf(outer.admin, resource);
  const order = position && siblingOrder(position, query.order);
  if (!position || !order) throw new Refusal(msg("This list cannot be reordered as it is sorted."));
  const forbidden = (): Forbidden => new Forbidden(mayNot("update", inSentence(resource.label)));
  if (!mayMove(outer, position)) throw forbidden();

  return inOperation(outer, { kind: "reorder", model: model.name }, async (context) => {
    // Moves take turns, so that each is planned from the positions that the last one left.
    await lockName(context.db, `staple order ${model.name}`);
    const record = await findRecord(context, model, move.key);
    if (!(await changeable(context, model, [record]))(record)) throw forbidden();
    const siblings = siblingsOf(context, position, order, record);
    const seen = [move.previous, move.key, move.next];
    const around = await siblings.inOrder(seen);
    const keys = around.map((row) => keyOf(model, row));
    const row = around[keys.indexOf(move.key)];
    if (!row) throw new Refusal(OVERTAKEN);

    // The neighbours tell a move of this record from one of another, which may have changed its position too.
    const isAsSeen = move.target
      ? keys.join(" ") === seen.filter((key) => keys.includes(key)).join(" ")
      : String(record[position.path.name] ?? "") === move.position;
    if (!isAsSeen) throw new Refusal(OVERTAKEN);
    const [target] = move.target
      ? await siblings.inOrder([move.target])
      : await siblings.beside(row, move.side, 1, query.where);
    if (!target && !move.target) throw new Refusal(msg("It cannot move any further."));
    if (!target || keyOf(model, target) === move.key) throw new Refusal(OVERTAKEN);

    await renumber(context, { position, order, siblings, record, target, side: move.side });
    const targetKey = keyOf(model, target);
    const titles = {
      title: await loadTitle(context, model, record),
      other: await loadTitle(context, model, await findRecord(context, model, targetKey)),
    };
    return {
      message: msg(
        move.side === "before" ? "“{title}” is now before “{other}”." : "“{title}” is now after “{other}”.",
        titles,
      ),
      cursor: await findCursor(context, resource, query, move, target),
    };
  });
}

async function findCursor(
  context: Context,
  resource: Resource,
  query: ListQuery,
  { key, side }: Move,
  target: Row,
): Promise<Moved["cursor"]> {
  const { model, tree } = resource;
  const { order, isNarrowed, state } = query;
  const { page } = await viewTable(context, resource, query, []);
  if (page.rows.some((row) => keyOf(model, row) === key)) return undefined;
  if (tree && !isNarrowed && state.sort.length === 0) {
    const keys = [...(await loadTree(context, resource, tree, [], orderByOf(order))).keys()];
    return { side: "after", text: keys[keys.indexOf(key) - 1] ?? "" };
  }
  const select = selectPaths(
    [],
    order.map(({ path }) => path),
  );
  const [now = target] = await readable(context, model).findByKeys([target], select);
  return { side, text: encodeCursor(order, now) };
}
