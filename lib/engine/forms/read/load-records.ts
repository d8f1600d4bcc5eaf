import { withDeleted } from "../../access/rules";
import type { Context } from "../../context";
import type { Field } from "../../fields/field";
import { groupBy } from "../../group-by";
import { mapKeyColumns, encodeKey } from "../../model/keys";
import { modelOf } from "../../model/lookup";
import type { Relation, Row } from "../../model/metadata";
import { findRecord, findRows, type LoadOptions } from "../../records/find-records";
import type { Form, Loader, Purpose, Section, Stored, Subject } from "../form";

/** Makes a fixed number of queries for each section, however many rows it has. */
export async function loadRecords(
  context: Context,
  form: Form<unknown>,
  subject: Subject,
  purpose: Purpose,
): Promise<Stored> {
  const { model } = form;
  const options = { lock: purpose === "save", fields: ownerFieldsOf(form) };
  const row = model && subject.key != null ? await findRecord(context, model, subject.key, options) : null;
  return { row, sections: await loadSections(context, form, row ? [row] : [], subject, purpose) };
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
  return { rows, sections: await loadSections(context, form, rows, {}, "save") };
}

function ownerFieldsOf({ sections }: Form<unknown>): Field[] {
  return sections.flatMap(({ ownerFields = [] }) => ownerFields);
}

export async function loadSections(
  context: Context,
  form: Form<unknown>,
  rows: Row[],
  subject: Subject,
  purpose: Purpose,
): Promise<Stored["sections"]> {
  const locking = (options?: LoadOptions): LoadOptions => ({
    ...options,
    lock: purpose === "save" && (options?.lock ?? true),
  });
  const loader: Loader = {
    context,
    subject,
    purpose,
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

async function loadRelated(
  context: Context,
  owners: Row[],
  relation: Relation,
  options: LoadOptions,
): Promise<Row[][]> {
  const { from, to } = relation;
  const wanted = owners.map((owner) => mapKeyColumns(owner, from, to));
  const model = modelOf(context.admin.schema, relation.model);
  const rows = await findRows(
    relation.holdsKey ? withDeleted(context) : context,
    model,
    to,
    wanted.filter((row) => row !== null),
    options,
  );
  const byOwner = groupBy(rows, (row) => encodeKey(to, row));
  return wanted.map((row) => (row && byOwner.get(encodeKey(to, row))) ?? []);
}
