import type { Admin } from "../../lib/engine";
import { compileField } from "../../lib/engine/fields/field";
import type { Form } from "../../lib/engine/forms/form";
import { isOwnModel } from "../../lib/engine/model/own-names";

/** The key of every label, help and choice that the declarations show, written out or derived from the schema. */
export function declaredTexts(admin: Admin, forms: Form<any>[]): string[] {
  const fromField = (field: any) => [
    field.label,
    field.help,
    // These are names, and the same in every language.
    ...(["timeZone", "locale"].includes(field.name)
      ? []
      : (field.kind.choices ?? []).map(({ label }: any) => label)),
  ];
  const fromSection = (section: any): unknown[] => [
    section.label,
    section.help,
    ...[...section.fields, ...(section.ownerFields ?? [])].flatMap(fromField),
    ...section.sections.flatMap(fromSection),
  ];
  const resources = [...admin.resources.values()];
  const models = Object.values(admin.schema.models).filter(({ name }) => !isOwnModel(name));
  const texts = [
    ...Object.values(admin.roles),
    ...models.flatMap((model) => {
      const { label, plural, labelOf, fields, access } = admin.about(model);
      const columns = Object.keys(model.columns);
      return [
        label,
        plural,
        ...Object.values(access).map((grant) => grant?.help),
        ...[...columns, ...Object.keys(model.relations)].map(labelOf),
        ...columns.flatMap((name) =>
          fromField(compileField(admin.schema, model, name, fields[name])).slice(1),
        ),
      ];
    }),
    ...resources.flatMap(({ label, plural, group, listLinks, recordLinks, list }) => [
      label,
      plural,
      group,
      ...[...listLinks, ...recordLinks, ...list.columns, ...list.filters, ...list.marks].map(
        (each) => each.label,
      ),
      ...list.filters.flatMap(({ controls }) => controls.choices.map((choice) => choice.label)),
      ...list.views.map(({ name }) => name),
      ...Object.values(list.actions).flatMap((action) => [
        action.label,
        action.confirm,
        ...(action.fields ?? []).flatMap((field) => fromField(field.compile(admin))),
      ]),
    ]),
    ...[...resources.map(({ form }) => form), ...forms].flatMap(({ sections, steps = {} }) => [
      ...Object.keys(steps),
      ...sections.flatMap(fromSection),
    ]),
  ];
  return [...new Set(texts.flatMap(keysIn))];
}

function keysIn(text: any): string[] {
  if (typeof text === "string") return [text];
  if (!text) return [];
  const phrases = [...Object.values(text.values ?? {}), ...(text.parts ?? [])].filter(
    (each) => typeof each === "object",
  );
  return [text.key, text.label, ...phrases].flatMap(keysIn);
}
