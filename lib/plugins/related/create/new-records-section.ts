// A field with `create` gets a section of its own inside its record, with a row for each new record.
import { isFieldHidden, isFieldOpen } from "../../../engine/access/fields";
import type { Catalog } from "../../../engine/catalog";
import type { Field } from "../../../engine/fields/field";
import { isFileField } from "../../../engine/fields/file";
import { sectionBasics } from "../../../engine/forms/declare/section";
import type { Section, SectionLocation } from "../../../engine/forms/form";
import { plainRowsSection } from "../../../engine/forms/sections/plain";
import { fieldOfColumn, needsValue } from "../../../engine/model/lookup";
import type { Model } from "../../../engine/model/metadata";
import { Refusal } from "../../../engine/refusal";
import { capitalize } from "../../../engine/wording";

/** Its rows belong to no model: they hold the texts, and the record's own form saves those. */
export function newRecordsSection({ catalog }: SectionLocation, field: Field): Section {
  const { target, create } = field;
  if (!target || isFileField(field)) throw new Refusal("Only a relation can create its record.");
  const { model, multiple } = target;
  const names = create === true ? neededFields(catalog, model) : create;
  if (!Array.isArray(names) || names.length === 0)
    throw new Refusal('Give "create" the fields to ask for, such as ["name"].');
  const location = { catalog, name: `new${capitalize(field.name)}`, owner: null, nest: () => [] };
  const { fields } = sectionBasics(location, model, names, {});
  const rows = plainRowsSection(location, [], {
    label: field.label,
    layout: "cards",
    max: multiple ? undefined : 1,
    // An import creates missing records by their names.
    visible: ({ importing }) => !importing,
  });
  return {
    ...rows,
    fields,
    belowField: field.name,
    read(reading) {
      const open = fields.filter(
        (each) => !isFieldHidden(reading, model, each) && isFieldOpen(reading, model, each),
      );
      // Whether the user may change the picker decides if this section is kept.
      return rows.read({ ...reading, isLocked: false, section: { ...reading.section, fields: open } });
    },
  };
}

/** Its title, and what it cannot be without. */
function neededFields({ about, scopes }: Catalog, model: Model): string[] {
  const title = about(model)
    .title.slice(0, 1)
    .filter(({ relations, column }) => relations.length === 0 && !column.generated);
  const required = Object.values(model.columns).filter(
    (column) => needsValue(column) && !scopes?.stamped(model).includes(column.name),
  );
  return [...new Set([...title, ...required].map(({ name }) => fieldOfColumn(model, name)))];
}
