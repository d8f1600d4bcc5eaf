// What a list offers if its declaration does not say.
import type { Admin, Resource } from "../../engine/admin";
import { isOpen } from "../../engine/fields/field";
import { isForeignKey, modelOf } from "../../engine/model/lookup";
import type { Model, Relation } from "../../engine/model/metadata";
import { FILE_MODEL, isOwnModel, USER_MODEL } from "../../engine/model/own-names";

/** In the order of the menu: own fields, relations, counts, and then the fields of each single related record. */
export function offeredNames(admin: Admin, { model, form, fields }: Resource): string[] {
  if (isOwnModel(model.name)) return [];
  const inForm = form.sections.flatMap(({ ownerFields = [] }) => ownerFields);
  // A section, or a second resource of the model, may hide more than the model's own options do.
  const isOffered = (name: string): boolean =>
    isOpen(fields[name]) &&
    inForm.every((field) => field.name !== name || isOpen({ visible: field.visible, secret: field.secret }));
  const relations = Object.values(model.relations).filter(({ name }) => isOffered(name));
  const single = relations.filter(({ list }) => !list);
  const isApplications = (relation: Relation): boolean => !isOwnModel(relation.model);
  const hasTitle = (relation: Relation): boolean =>
    isApplications(relation) || [USER_MODEL, FILE_MODEL].includes(relation.model);
  // A cell names all of them. A ticket has a few tags, which its form shows, but a tag may have a million tickets.
  const isFew = ({ name }: Relation): boolean => inForm.some((field) => field.name === name);
  return [
    ...plainColumns(admin, model).filter(isOffered),
    ...[
      ...single.filter(hasTitle),
      ...relations.filter((relation) => relation.links && isFew(relation)),
      ...relations.filter((relation) => relation.list && !relation.links && isApplications(relation)),
    ].map(({ name }) => name),
    ...single.filter(isApplications).flatMap((relation) => {
      const target = modelOf(admin.schema, relation.model);
      const others = plainColumns(admin, target).filter((name) => !target.key.includes(name));
      return others.map((name) => `${relation.name}.${name}`);
    }),
  ];
}

function plainColumns({ about }: Admin, model: Model): string[] {
  const { softDelete } = about(model);
  return Object.values(model.columns)
    .filter((column) => column !== softDelete && column.type !== "Bytes" && !isForeignKey(model, column.name))
    .map(({ name }) => name);
}
