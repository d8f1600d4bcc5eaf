// What a row of a file can hold for a resource: its own fields, and those of its single sections.
import { isFieldHidden, pathReach, sectionAccess } from "../../engine/access/fields";
import { uniquesInScope } from "../../engine/access/in-scope";
import type { Resource } from "../../engine/admin";
import type { Actor, Context } from "../../engine/context";
import { draftOf } from "../../engine/drafts/draft";
import { compileField, type Field, isOpen, loadField } from "../../engine/fields/field";
import { isFileField } from "../../engine/fields/file";
import type { Form, Section } from "../../engine/forms/form";
import { join } from "../../engine/forms/names";
import { ownSection } from "../../engine/forms/sections/own";
import {
  asLabel,
  inSentence,
  labelOfPart,
  type Message,
  msg,
  type Translatable,
} from "../../engine/i18n/translatable";
import { inEnglish } from "../../engine/i18n/translate";
import { isFreeText } from "../../engine/model/exact-text";
import type { Model } from "../../engine/model/metadata";
import { humanize } from "../../engine/wording";

export interface TransferColumn {
  /** Its heading in an export: "title", "customer", "customer.email". */
  name: string;
  label: Translatable;
  field: Field;
  model: Model;
  section: Section;
  input: string;
  /**
   * Whose field it is. A parent is found or created, a part is saved along, and a child is added.
   * A label is the name that an export puts beside a related record's id.
   */
  of: "record" | "parent" | "part" | "child" | "label";
  isUnique: boolean;
  /** It holds any text, so it takes a cell as the sheet shows it, or several cells together. */
  isText: boolean;
  /** It is the record's id, and a number that the database counts up. */
  isGeneratedKey: boolean;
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
    (section) =>
      !section.isKeyed &&
      !section.isIrreversible &&
      sectionAccess(actor, section, draftOf(resource.model, null)) !== "none",
  );
  const columns = sections.flatMap((section) => {
    const { relation, ownerFields, model } = section;
    const column = (
      field: Field,
      holder: Model,
      details: Pick<TransferColumn, "name" | "label" | "of">,
    ): TransferColumn => {
      const stored = field.target || field.jsonPath ? undefined : holder.columns[field.name];
      const isNumbered = stored?.generated === true && (stored.type === "Int" || stored.type === "BigInt");
      return {
        ...details,
        field,
        section,
        model: holder,
        input: join(section.name, field.name),
        isUnique: uniquesInScope(actor, holder).some(
          (unique) => unique.length > 0 && unique.join() === field.columns.join(),
        ),
        isText: field.jsonPath ? field.isProse === true : stored !== undefined && isFreeText(stored),
        isGeneratedKey: isNumbered && details.of === "record" && holder.key.join() === field.name,
      };
    };
    const own = (ownerFields ?? []).map((field) => {
      const name = relation?.name ?? field.name;
      return column(field, resource.model, { name, label: resource.labelOf(name), of: "record" });
    });
    const keys = section.fields.flatMap((field) => {
      if (!field.jsonPath?.length || field.visible !== undefined) return [];
      const [name = ""] = field.columns;
      const label = labelOfPart(resource.labelOf(name), field.label);
      return column(field, resource.model, { name: join(name, field.name), label, of: "record" });
    });
    if (!relation || !model) return [...own, ...keys];
    const of = ownerFields ? "parent" : relation.list ? "child" : "part";
    const noun = actor.admin.about(model).label;
    return [
      ...own,
      ...section.fields.map((field) =>
        column(field, model, {
          name: join(section.name, field.name),
          label: labelWithin(noun, field.name, field.label),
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

/** "Customer email". It goes by the field's name, so the label serves only where it says the same. */
function labelWithin(owner: Translatable, name: string, label: Translatable): Message {
  const field = inSentence(inEnglish(label) === humanize(name) ? label : humanize(name));
  return msg("{owner} {field}|a related record’s field, as in Customer email", {
    owner: asLabel(owner),
    field,
  });
}

/** Those columns, and a label for each relation that has no section to name its record. */
export async function importColumns(
  actor: Context,
  resource: Resource,
  form?: Form,
): Promise<TransferColumn[]> {
  const columns = await Promise.all(
    transferColumns(actor, resource, form).map(async (column) => ({
      ...column,
      field: await loadField(actor, column.field),
    })),
  );
  const labels = columns.flatMap((column): TransferColumn[] => {
    const { target } = column.field;
    const [title] =
      target && !target.multiple && column.of === "record" ? actor.admin.about(target.model).title : [];
    const name = `${column.name}.${title?.name}`;
    if (!title || pathReach(actor, title) === "none" || columns.some((other) => other.name === name))
      return [];
    const ownLabel = actor.admin.about(title.model).labelOf(title.column.name);
    const label = labelWithin(column.label, title.column.name, ownLabel);
    return [{ ...column, name, label, of: "label", isUnique: false }];
  });
  return [...columns, ...labels];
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
