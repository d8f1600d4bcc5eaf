import type { Admin, Resource } from "../admin";
import type { Field } from "../fields/field";
import type { Section } from "../forms/declare/section";
import { fieldOfColumn, needsValue } from "../model/lookup";
import type { Model } from "../model/metadata";
import { listInWords } from "../wording";

/** Names the forms that cannot create their records. That is no refusal, since a form may be only for editing. */
export function unfilledFieldNotices(admin: Admin): string[] {
  return [...admin.resources.values()].flatMap((resource) => noticesFor(admin, resource));
}

function noticesFor(admin: Admin, { model: own, form, readOnly }: Resource): string[] {
  // A hook may set anything.
  if (readOnly || form.beforeSave) return [];

  function notice(place: string, model: Model, isFilled: (column: string) => boolean): string[] {
    const about = admin.about(model);
    const missing = Object.values(model.columns)
      .filter((column) => needsValue(column) && !isFilled(column.name) && !about.fields[column.name]?.secret)
      .map(({ name }) => `"${fieldOfColumn(model, name)}"`);
    if (missing.length === 0 || about.readOnly || !model.may.create) return [];
    const names = listInWords([...new Set(missing)]);
    return [
      `In ${place}: no ${model.name} can be added without ${names}. ` +
        "Put it in a section, give it a @default, or set it in beforeSave.",
    ];
  }

  function inSections(place: string, sections: Section[]): string[] {
    return sections
      .filter(({ beforeSave }) => !beforeSave)
      .flatMap((section) => {
        const { name, model, fields, relation, supplies } = section;
        const here = `${place}, section "${name}"`;
        const filled = [
          ...filledBy(fields, section.sections),
          ...(relation?.holdsKey ? [] : (relation?.to ?? [])),
        ];
        const isFilled = (column: string): boolean => filled.includes(column) || Boolean(supplies?.(column));
        const isOwn = section.ownerFields === fields;
        return [
          ...(model && !isOwn ? notice(here, model, isFilled) : []),
          ...inSections(here, section.sections),
        ];
      });
  }

  const place = `resource("${own.name}")`;
  const owners = form.sections.filter(({ ownerFields }) => ownerFields);
  const filled = filledBy(
    owners.flatMap(({ ownerFields = [] }) => ownerFields),
    form.sections,
  );
  const isHooked = owners.some(({ beforeSave }) => beforeSave);
  return [
    ...notice(place, own, (column) => isHooked || filled.includes(column)),
    ...inSections(place, form.sections),
  ];
}

/** The columns of a record that its fields fill, and the keys of the parents that its sections create. */
function filledBy(fields: Field[], sections: Section[]): string[] {
  return [
    ...fields.flatMap((field) =>
      field.readOnly !== true || field.default !== undefined ? field.columns : [],
    ),
    ...sections.flatMap(({ relation }) => (relation?.holdsKey ? relation.from : [])),
  ];
}
