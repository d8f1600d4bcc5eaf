import { isHidden } from "../access/fields";
import { readable } from "../access/readable";
import type { Context } from "../context";
import { fromExactText } from "../model/exact-text";
import { keyOf } from "../model/keys";
import type { Column, Model } from "../model/metadata";
import { selectPaths } from "../model/paths";
import { NotFound } from "../refusal";

/**
 * Loads the record that an address names: by its key, or failing that by the resource's `lookup`.
 * Only reading goes this way. A write takes the key, so it cannot land on another record.
 */
export async function byAddress<Result>(
  context: Context,
  { model, lookup }: { model: Model; lookup?: Column },
  text: string,
  load: (key: string) => Promise<Result>,
): Promise<Result> {
  try {
    return await load(text);
  } catch (error) {
    const value = lookup && error instanceof NotFound ? fromExactText(lookup, text) : undefined;
    if (!lookup || value === undefined || isHidden(context, model, lookup.name)) throw error;
    const [row] = await readable(context, model).findMany({
      where: { [lookup.name]: value },
      select: selectPaths(model.key),
    });
    if (!row) throw error;
    return load(keyOf(model, row));
  }
}
