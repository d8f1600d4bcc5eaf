// What a row of a file can hold for a resource: its own fields, and those of its single sections.
import { isFieldHidden, sectionAccess } from "../access/fields";
import type { Resource } from "../admin";
import type { Actor } from "../context";
import { draftOf } from "../drafts/draft";
import { compileField, type Field, isOpen } from "../fields/field";
import { isFileField } from "../fields/file";
import type { Form } from "../forms/declare/compile-form";
import type { Section } from "../forms/declare/section";
import { join } from "../forms/names";
import { ownSection } from "../forms/sections/own";
import type { Model } from "../model/metadata";
import { inSentence } from "../wording";

export interface TransferColumn {
  /** Its heading in an export: "title", "customer", "customer.email". */
  name: string;
  label: string;
  field: Field;
  model: Model;
  section: Section;
  input: string;
  /** Whose field it is. A parent is found or created, a part is saved along, and a child is added. */
  of: "record" | "parent" | "part" | "child";
  isUnique: boolean;
}

const EXTRA_SECTION = "_imported";

/** The resource's form, with the columns that the database fills in but a new record may bring: its id and creation time. */
export function importForm({ admin }: Actor, { form, model, fields }: Resource): Form {
  const inForm = form.sections.flatMap(({ ownerFields = [] }) =>
    ownerFields.flatMap(({ columns }) => columns),
  );
  const names = Object.values(model.columns)
    .filter(
      ({ name, generated, updatedAt, type }) =>
        generated && !updatedAt && (model.key.includes(name) || type === "DateTime"),
    )
    .flatMap(({ name }) => (inForm.includes(name) || !isOpen(fields[name]) ? [] : name));
  const onlyWhenNew = Object.fromEntries(
    names.map((name) => [name, { readOnly: ({ record }: { record: unknown }) => record !== null }]),
  );
  const extra = ownSection({ catalog: admin, name: EXTRA_SECTION, owner: model, nest: () => [] }, names, {
    fields: onlyWhenNew,
  });
  return { ...form, sections: [extra, ...form.sections] };
}

export function transferColumns(
  actor: Actor,
  resource: Resource,
  form = importForm(actor, resource),
): TransferColumn[] {
  const sections = form.sections.filter(
    (section) => !section.isKeyed && sectionAccess(actor, section, draftOf(resource.model, null)) !== "none",
  );
  const columns = sections.flatMap((section) => {
    const { relation, ownerFields, model } = section;
    const column = (
      field: Field,
      holder: Model,
      details: Pick<TransferColumn, "name" | "label" | "of">,
    ): TransferColumn => ({
      ...details,
      field,
      section,
      model: holder,
      input: join(section.name, field.name),
      isUnique: holder.uniques.some((unique) => unique.join() === field.columns.join()),
    });
    const own = (ownerFields ?? []).map((field) => {
      const name = relation?.name ?? field.name;
      return column(field, resource.model, { name, label: resource.labelOf(name), of: "record" });
    });
    if (!relation || !model) return own;
    const of = ownerFields ? "parent" : relation.list ? "child" : "part";
    const noun = actor.admin.about(model).label;
    return [
      ...own,
      ...section.fields.map((field) =>
        column(field, model, {
          name: join(section.name, field.name),
          label: `${noun} ${inSentence(field.name)}`,
          of,
        }),
      ),
    ];
  });
  const isStored = ({ field }: TransferColumn): boolean =>
    (field.columns.length > 0 || Boolean(field.target?.multiple)) && !isFileField(field);
  const shown = columns.filter((each) => isStored(each) && !isFieldHidden(actor, each.model, each.field));
  // The record's own fields first, so that they win a heading which a section's field could also mean.
  return [...shown.filter(({ of }) => of === "record"), ...shown.filter(({ of }) => of !== "record")];
}

/** Columns of the model that no form edits. An export has them, and an import passes over them. */
export function remainingFields(
  actor: Actor,
  { model, fields }: Resource,
  columns: TransferColumn[],
): Field[] {
  const covered = columns.flatMap(({ of, field }) => (of === "record" ? field.columns : []));
  return Object.keys(model.columns)
    .filter((name) => !covered.includes(name))
    .map((name) => compileField(actor.admin.schema, model, name, fields[name]))
    .filter((field) => !isFieldHidden(actor, model, field));
}

function plain(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/[^\p{L}\d]/gu, "")
    .toLowerCase();
}

/** The column that a heading means, whatever its letter case, spaces and accents. */
export function columnCalled(columns: TransferColumn[], heading: string): TransferColumn | undefined {
  const wanted = plain(heading);
  const spellings: ((column: TransferColumn) => string[])[] = [
    ({ name }) => [name],
    ({ label, input, section, field }) => [label, input, `${section.label} ${field.label}`],
    ({ of, field, model }) =>
      of === "record"
        ? field.columns.flatMap((name) => [name, model.columns[name]?.databaseName ?? name])
        : [],
    ({ of, section, field }) =>
      of !== "record" && section.fields[0] === field ? [section.name, section.label] : [],
    ({ of, field }) => (of === "record" ? [] : [field.name, field.label]),
  ];
  const exact = columns.find(({ name }) => name === heading);
  if (exact || wanted === "") return exact;
  const matches = spellings
    .map((spell) => columns.filter((column) => spell(column).some((each) => plain(each) === wanted)))
    .find(({ length }) => length > 0);
  return matches?.length === 1 ? matches[0] : undefined;
}
