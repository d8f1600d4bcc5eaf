// A condition as the builder's rows. What no row could give back exactly becomes a row that is only kept.
import { isRelation, type Subject } from "../askable";
import { clauseOf } from "../clause";
import { type Condition, isAnything } from "../condition";
import { toJson } from "../to-json";
import { draftRow, type DraftRow, isGroup, numberRows } from "./draft";
import { findRowField, nameOf } from "./fields";
import { textsOf } from "./texts";

export function draftOf(subject: Subject, condition: Condition): DraftRow {
  return numberRows(groupOf(subject, condition));
}

function groupOf(subject: Subject, condition: Condition): DraftRow {
  if (isAnything(condition)) return draftRow();
  const row = rowOf(subject, condition);
  return isGroup(row) ? row : draftRow({ rows: [row] });
}

function rowOf(subject: Subject, condition: Condition): DraftRow {
  const clause = clauseOf(condition);
  const values =
    clause &&
    findRowField(subject, nameOf(clause)) &&
    textsOf(clause.field, clause.values, subject.actor.user);
  if (clause && values) {
    const { field, operator, where } = clause;
    const inner = where && isRelation(field) ? groupOf(field.target, where) : undefined;
    return draftRow({ ...inner, field: nameOf(clause), operator, values });
  }
  if (clause || !("parts" in condition) || condition.parts.length === 0)
    return draftRow({ kept: JSON.stringify(toJson(condition)) });
  const rows = condition.parts
    .map((part) => rowOf(subject, part))
    .flatMap((row) => (isGroup(row) && row.joiner === condition.kind ? row.rows : row));
  return draftRow({ joiner: condition.kind, rows });
}
