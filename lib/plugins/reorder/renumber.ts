// Writes the positions that put a record beside a sibling.
import type { Context } from "../../engine/context";
import { draftOf } from "../../engine/drafts/draft";
import { RefusedWrite } from "../../engine/drafts/refused-write";
import { msg } from "../../engine/i18n/translatable";
import type { SortKey } from "../../engine/lists/keyset";
import { integerRange } from "../../engine/model/exact-text";
import { keyOf } from "../../engine/model/keys";
import type { Row } from "../../engine/model/metadata";
import { table } from "../../engine/model/table";
import { findRows } from "../../engine/records/find-records";
import { Refusal } from "../../engine/refusal";
import { writeDrafts } from "../../engine/writes/write-drafts";
import { type Plan, planPositions, type Side } from "./plan-positions";
import type { Position } from "./position";
import type { Siblings } from "./siblings";
import type { Move } from "./view";
import { changeable } from "./with-moves";

export const OVERTAKEN = msg(
  "The order has changed since this list was loaded. Check it, and move the row again.",
);

/** The most siblings that one move renumbers, on each side. */
const REACH = 1000;

interface Work {
  position: Position;
  order: SortKey[];
  siblings: Siblings;
  /** With all its columns. */
  record: Row;
  target: Row;
  side: Move["side"];
}

export async function renumber(context: Context, work: Work): Promise<void> {
  const { position, record } = work;
  const { model, name, column } = position.path;
  const [lower, higher] = await readSides(work);
  const loaded = [...lower.rows, record, ...higher.rows];
  const mayChange = await changeable(context, model, loaded);
  const sideOf = ({ rows, isWhole }: Loaded): Side => ({
    rows: rows.map((row) => ({ position: row[name] as number | null, isFixed: !mayChange(row) })),
    isWhole,
  });
  const [smallest = 0, most = 0] = integerRange(column).map(Number);
  const taken = await findTaken(context, work, loaded);
  const planFrom = (least: number): Plan | null =>
    planPositions(sideOf(lower), sideOf(higher), { least, most, taken });
  // The application may count from 0 or from 1, so lower numbers are the last resort.
  const usual = Math.min(1, ...loaded.map((row) => (row[name] ?? 1) as number));
  const plan = (usual >= 0 && planFrom(usual)) || planFrom(smallest);
  if (!plan)
    throw new Refusal(
      msg("To make room there, records would have to move that you may not change, or too many of them."),
    );

  const rows = [...lower.rows.slice(0, plan.before).reverse(), record, ...higher.rows].slice(
    0,
    plan.positions.length,
  );
  const locked = await findRows(context, model, model.key, rows, { lock: true });
  const byKey = new Map(locked.map((row) => [keyOf(model, row), row]));
  const drafts = rows.map((row, index) => {
    const stored = byKey.get(keyOf(model, row));
    // A form that holds these rows does not wait for its turn.
    if (!stored || stored[name] !== row[name]) throw new Refusal(OVERTAKEN);
    const draft = draftOf(model, stored);
    draft.values[name] = plan.positions[index];
    return draft;
  });
  await writeDrafts(context, drafts).catch((error: unknown) =>
    Promise.reject(error instanceof RefusedWrite ? new Refusal(error.text) : (error as Error)),
  );
}

interface Loaded {
  rows: Row[];
  isWhole: boolean;
}

/** The siblings with lower and with higher positions than the new place, nearest first. A filter hides none of them. */
async function readSides({
  position,
  order,
  siblings,
  record,
  target,
  side,
}: Work): Promise<[Loaded, Loaded]> {
  const { model } = position.path;
  async function read(towards: Move["side"]): Promise<Loaded> {
    const found = await siblings.beside(target, towards, REACH);
    const others = found.filter((row) => keyOf(model, row) !== keyOf(model, record));
    return { rows: towards === side ? others : [target, ...others], isWhole: found.length < REACH };
  }
  const [before, after] = [await read("before"), await read("after")];
  return order[0]?.descending ? [after, before] : [before, after];
}

/** The nearby positions that a unique constraint keeps for other records, such as those that the user cannot read. */
async function findTaken(
  { db }: Context,
  { position, record, target }: Work,
  loaded: Row[],
): Promise<number[]> {
  const {
    uniqueWith,
    path: { model, name },
  } = position;
  if (!uniqueWith) return [];
  const family = Object.fromEntries(uniqueWith.map((column) => [column, record[column]]));
  const read = (where: Row, direction: string): Promise<Row[]> =>
    table(db, model.name).findMany({
      where: { ...family, [name]: where },
      select: { [name]: true },
      orderBy: [{ [name]: direction }],
      take: 2 * REACH,
    });
  const middle = target[name];
  const rows =
    middle === null
      ? await read({ not: null }, "desc")
      : [...(await read({ lt: middle }, "desc")), ...(await read({ gte: middle }, "asc"))];
  const own = new Set(loaded.map((row) => row[name]));
  return rows
    .flatMap((row) => (own.has(row[name]) ? [] : (row[name] as number)))
    .sort((one, other) => one - other);
}
