import type { Resource } from "../admin";
import type { Context } from "../context";
import { fromExactText } from "../model/exact-text";
import { keyOf } from "../model/keys";
import { selectPaths } from "../model/paths";
import { table } from "../model/table";
import { NotFound } from "../refusal";

/**
 * Loads the record that an address names: by its key, or failing that by the resource's `lookup`.
 * Only reading goes this way. A write takes the key, so it cannot land on another record.
 */
export async function byAddress<Result>(
  { db }: Context,
  { model, lookup }: Resource,
  text: string,
  load: (key: string) => Promise<Result>,
): Promise<Result> {
  try {
    return await load(text);
  } catch (error) {
    const value = lookup && error instanceof NotFound ? fromExactText(lookup, text) : undefined;
    if (!lookup || value === undefined) throw error;
    const [row] = await table(db, model.name).findMany({
      where: { [lookup.name]: value },
      select: selectPaths(model.key),
    });
    if (!row) throw error;
    return load(keyOf(model, row));
  }
}
