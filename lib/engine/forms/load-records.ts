import { noteRights } from "../access/records";
import { whereReadable } from "../access/rules";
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
import type { Section } from "./section";

interface LoadOptions {
  /** Holds other writers off until the transaction ends, so that checking and writing are one step. */
  lock?: boolean;
  /** The fields that will be read, since many-to-many ones must be asked for. */
  fields?: Field[];
  include?: Row;
}

/** Which records a form is for. */
export interface Subject {
  /** The key of the form's own record. Without one, the form creates it. */
  key?: string | null;
  /** The key of the record for each `record` section. Without one, the section creates it. */
  records?: Record<string, string | undefined>;
}

export interface Loader {
  context: Context;
  subject: Subject;
  /** For each owner, the records at the other end of the relation. */
  related: (owners: Row[], relation: Relation, options?: LoadOptions) => Promise<Row[][]>;
  /** The records that equal one of `wanted` in their key. */
  byKeys: (model: Model, wanted: Row[], options?: LoadOptions) => Promise<Row[]>;
}

export interface Stored {
  row: Row | null;
  sections: Map<Section, { shared: Row[]; byOwner: Map<Row, Row[]> }>;
}

/** Makes a fixed number of queries for each section, however many rows it has. */
export async function loadRecords(
  context: Context,
  form: Form<unknown>,
  subject: Subject,
  lock: boolean,
): Promise<Stored> {
  const { model } = form;
  const options = { lock, fields: ownerFieldsOf(form) };
  const row = model && subject.key != null ? await findRecord(context, model, subject.key, options) : null;
  return { row, sections: await loadSections(context, form, row ? [row] : [], subject, lock) };
}

/** Many records of a resource, locked, with their sections. One that no longer exists is left out. */
export async function loadMany(
  context: Context,
  form: Form<unknown>,
  columns: string[],
  wanted: Row[],
): Promise<{ rows: Row[]; sections: Stored["sections"] }> {
  const rows = form.model
    ? await findRows(context, form.model, columns, wanted, { lock: true, fields: ownerFieldsOf(form) })
    : [];
  return { rows, sections: await loadSections(context, form, rows, {}, true) };
}

function ownerFieldsOf({ sections }: Form<unknown>): Field[] {
  return sections.flatMap(({ ownerFields = [] }) => ownerFields);
}

async function loadSections(
  context: Context,
  form: Form<unknown>,
  rows: Row[],
  subject: Subject,
  lock: boolean,
): Promise<Stored["sections"]> {
  const locking = (options?: LoadOptions): LoadOptions => ({
    ...options,
    lock: lock && (options?.lock ?? true),
  });
  const loader: Loader = {
    context,
    subject,
    related: (owners, relation, options) => loadRelated(context, owners, relation, locking(options)),
    byKeys: (other, wanted, options) => findRows(context, other, other.key, wanted, locking(options)),
  };

  const loaded: Stored["sections"] = new Map();
  const load = async (section: Section, owners: Row[]): Promise<void> => {
    const [shared = [], owned = []] = await Promise.all([
      section.loadShared?.(loader),
      section.load?.(loader, owners),
    ]);
    loaded.set(section, {
      shared,
      byOwner: new Map(owners.map((owner, index) => [owner, owned[index] ?? []])),
    });
    await Promise.all(section.sections.map((inner) => load(inner, [...shared, ...owned.flat()])));
  };
  await Promise.all(form.sections.map((section) => load(section, rows)));
  return loaded;
}

export async function findRecord(
  context: Context,
  model: Model,
  key: string,
  options: LoadOptions = {},
): Promise<Row> {
  const wanted = decodeKey(model, key);
  const [row] = wanted ? await findRows(context, model, model.key, [wanted], options) : [];
  return row ?? refuseMissing(context, model);
}

export function refuseMissing({ admin }: Context, model: Model): never {
  throw new NotFound(`This ${inSentence(admin.about(model).label)} does not exist, or has been deleted.`);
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

export async function findRows(
  context: Context,
  model: Model,
  columns: string[],
  wanted: Row[],
  { lock, fields = [], include }: LoadOptions,
): Promise<Row[]> {
  if (wanted.length === 0) return [];
  if (lock) await lockRows(context.db, model, columns, wanted);
  const peers = fields.flatMap(({ name, target }) =>
    target?.multiple ? [[name, { select: selectPaths(target.columns) }] as const] : [],
  );
  // Hidden columns are loaded too, for rules and hooks. No input is made for them.
  const rows = await table(context.db, model.name).findMany({
    where: { AND: [whereAny(columns, wanted), whereReadable(context, model)] },
    orderBy: model.key.map((name) => ({ [name]: "asc" })),
    include: { ...Object.fromEntries(peers), ...include },
  });
  await noteRights(context, model, rows);
  return rows;
}
