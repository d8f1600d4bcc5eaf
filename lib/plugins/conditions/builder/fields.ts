// The fields that a row can have: the subject's own, and those of each single record that it leads to.
import { FILE_MODEL } from "../../../engine/model/own-names";
import {
  type Askable,
  askableFields,
  type AskableRelation,
  findAskable,
  isRelation,
  type Subject,
} from "../askable";
import type { Clause } from "../clause";
import { operatorsOf } from "../operators";

export type RowField = Pick<Clause, "via" | "field">;

export function nameOf({ via, field }: RowField): string {
  return via ? `${via.name}.${field.name}` : field.name;
}

export function findRowField(subject: Subject, name: string): RowField | undefined {
  const own = findAskable(subject, name);
  if (own) return isUsable(own) ? { field: own } : undefined;
  const [first = "", ...rest] = name.split(".");
  const via = findAskable(subject, first);
  if (!via || !isRelation(via) || via.type !== "one") return undefined;
  const field = findAskable(via.target, rest.join("."));
  return field && !isRelation(field) && isUsable(field) ? { via, field } : undefined;
}

/** The first section has the subject's own fields. */
export function offeredFields(subject: Subject): { via?: AskableRelation; fields: Askable[] }[] {
  const own = askableFields(subject).filter(isUsable);
  const singles = own
    .filter(isRelation)
    .filter(({ type, target }) => type === "one" && target.model.name !== FILE_MODEL);
  const related = singles.map((via) => ({
    via,
    fields: askableFields(via.target).filter(
      (field) => !isRelation(field) && isUsable(field) && !via.target.model.key.includes(field.name),
    ),
  }));
  return [{ fields: own }, ...related.filter(({ fields }) => fields.length > 0)];
}

function isUsable(field: Askable): boolean {
  return operatorsOf(field).length > 0 && (isRelation(field) || !field.reference);
}
