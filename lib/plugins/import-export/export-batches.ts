// Reads a whole list in batches. Each batch has its own snapshot, so a slow download holds no transaction open.
import type { Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import { findAfter } from "../../engine/lists/keyset";
import type { ListQuery } from "../../engine/lists/list-query";
import type { Row } from "../../engine/model/metadata";
import { type Path, readPath, selectPaths } from "../../engine/model/paths";
import { inSnapshot } from "../../engine/model/table";
import { readInBulk } from "./read-in-bulk";

const READ_AT_ONCE = 1000;
export const WRITTEN_AT_ONCE = 200;

interface Batch {
  records: Row[];
  /** Where the next batch starts. Null if this is the last. */
  cursor: unknown[] | null;
  /** For each record, the values of the paths that are read in bulk. */
  values: Promise<IterableIterator<unknown[]>>;
}

export async function* inBatches(
  context: Context,
  { model }: Resource,
  { where, order }: ListQuery,
  wanted: Row,
  inBulk: Path[] = [],
): AsyncGenerator<Batch> {
  const sortPaths = order.map(({ path }) => path);
  const select = selectPaths([], sortPaths, wanted);

  /** Resolves as soon as the cursor is known, which is all that the next batch needs to start. */
  function loadAfter(after: unknown[] | null): Promise<Batch> {
    return new Promise((resolve, reject) => {
      const values: Batch["values"] = inSnapshot(context.db, async (db) => {
        const inside = { ...context, db };
        const records = await findAfter(inside, model, { where, select, order, after, take: READ_AT_ONCE });
        const last = records[READ_AT_ONCE - 1];
        resolve({ records, values, cursor: last ? sortPaths.map((path) => readPath(last, path)) : null });
        return readInBulk(inside, model, records, inBulk);
      });
      values.catch(reject);
    });
  }

  function loadNext(previous: Promise<Batch | null>): Promise<Batch | null> {
    const loading = previous.then((batch) => (batch?.cursor ? loadAfter(batch.cursor) : null));
    // If the download is cancelled, nothing waits for it.
    loading.catch(() => {});
    return loading;
  }

  // Two batches are read ahead. With only one, Node would often wait for the database.
  let current: Promise<Batch | null> = loadAfter(null);
  let next = loadNext(current);
  for (let batch = await current; batch?.records.length; batch = await current) {
    current = next;
    next = loadNext(next);
    yield batch;
  }
}
