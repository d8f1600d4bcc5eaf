import type { Context } from "../context";
import type { Field } from "../fields/field";
import { groupBy } from "../group-by";
import { carry, decodeKey, encodeKey, whereAny } from "../model/keys";
import { modelOf } from "../model/lookup";
import type { Model, Relation, Row } from "../model/metadata";
import { selectPaths } from "../model/paths";
import { lockRows, table } from "../model/table";
import { NotFound } from "../refusal";
import { inSentence } from "../wording";
import type { Form } from "./compile-form";

interface LoadOptions {
  /** Holds other writers off until the transaction ends, so that checking and writing are one step. */
  lock?: boolean;
  /** The fields that will be read, since many-to-many ones must be asked for. */
  fields?: Field[];
}

export interface Loader {
  context: Context;
  /** For each owner, the records at the other end of the relation. */
  related: (owners: Row[], relation: Relation, options?: LoadOptions) => Promise<Row[][]>;
}

/** A stored record, with those that each of its sections shows. */
export interface Stored {
  row: Row | null;
  sections: Map<string, Row[]>;
}

export async function loadRecords(
  context: Context,
  form: Form,
  key: string | null,
  lock: boolean,
): Promise<Stored> {
  if (key === null) return { row: null, sections: new Map() };
  const fields = form.sections.flatMap(({ ownerFields = [] }) => ownerFields);
  const row = await findRecord(context, form.model, key, { lock, fields });
  const loader: Loader = {
    context,
    related: (owners, relation, options) =>
      loadRelated(context, owners, relation, { ...options, lock: lock && (options?.lock ?? true) }),
  };
  const loaded = await Promise.all(
    form.sections.map(
      async (section) => [section.name, (await section.load?.(loader, [row]))?.[0] ?? []] as const,
    ),
  );
  return { row, sections: new Map(loaded) };
}

export async function findRecord(
  context: Context,
  model: Model,
  key: string,
  options: LoadOptions = {},
): Promise<Row> {
  const wanted = decodeKey(model, key);
  const [row] = wanted ? await findRows(context, model, model.key, [wanted], options) : [];
  if (row) return row;
  throw new NotFound(
    `This ${inSentence(context.admin.about(model).label)} does not exist, or has been deleted.`,
  );
}

async function loadRelated(
  context: Context,
  owners: Row[],
  relation: Relation,
  options: LoadOptions,
): Promise<Row[][]> {
  const { from, to } = relation;
  const wanted = owners.map((owner) => carry(owner, from, to));
  const model = modelOf(context.admin.schema, relation.model);
  const rows = await findRows(
    context,
    model,
    to,
    wanted.filter((row) => row !== null),
    options,
  );
  const byOwner = groupBy(rows, (row) => encodeKey(to, row));
  return wanted.map((row) => (row && byOwner.get(encodeKey(to, row))) ?? []);
}

async function findRows(
  { db }: Context,
  model: Model,
  columns: string[],
  wanted: Row[],
  { lock, fields = [] }: LoadOptions,
): Promise<Row[]> {
  if (wanted.length === 0) return [];
  if (lock) await lockRows(db, model, columns, wanted);
  const peers = fields.flatMap(({ name, target }) =>
    target?.multiple ? [[name, { select: selectPaths(target.columns) }] as const] : [],
  );
  return table(db, model.name).findMany({
    where: whereAny(columns, wanted),
    include: Object.fromEntries(peers),
  });
}
