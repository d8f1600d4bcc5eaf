// The builder's rows as a `_where`, or what is missing from them.
import { msg, type Translatable } from "../../../engine/i18n/translatable";
import { Refusal } from "../../../engine/refusal";
import { isRelation, type Subject } from "../askable";
import { conditionOf } from "../clause";
import { ANYTHING, type Condition, isAnything, junction } from "../condition";
import { BUILDER_LIMITS } from "../limits";
import { checkLimit, unknownField } from "../mistakes";
import { operandOf, operatorsOf } from "../operators";
import { parseCondition, readJson } from "../parse-condition";
import { toJson } from "../to-json";
import { allRows, type DraftRow, isGroup } from "./draft";
import { findRowField } from "./fields";
import { valuesOf } from "./texts";

/** By the id of a row. */
export type Errors = Map<string, Translatable>;

/** The text is empty if there is no condition. It counts only if there is no error. */
export function whereOf(subject: Subject, root: DraftRow): { text: string; errors: Errors } {
  const errors: Errors = new Map();
  const text = noting(errors, root, () => {
    checkLimit(BUILDER_LIMITS, "fields", allRows(root).filter((row) => !isGroup(row)).length);
    const condition = ofRows(subject, root, errors);
    if (isAnything(condition) || errors.size > 0) return "";
    const json = toJson(condition);
    parseCondition(subject, json, BUILDER_LIMITS);
    return JSON.stringify(json);
  });
  return { text: text ?? "", errors };
}

export function keptCondition(subject: Subject, { kept }: DraftRow): Condition {
  return parseCondition(subject, readJson([kept]));
}

function ofRows(subject: Subject, { joiner, rows }: DraftRow, errors: Errors): Condition {
  const parts = rows.flatMap((row) => noting(errors, row, () => ofRow(subject, row, errors)) ?? []);
  return parts.length > 0 ? junction(joiner, parts) : ANYTHING;
}

function ofRow(subject: Subject, row: DraftRow, errors: Errors): Condition {
  if (row.kept) return keptCondition(subject, row);
  const ofGroup = (inner: Subject): Condition => {
    if (row.rows.length === 0) throw new Refusal(msg("Add a condition here, or remove this."));
    return ofRows(inner, row, errors);
  };
  if (isGroup(row)) return ofGroup(subject);

  const found = findRowField(subject, row.field);
  if (!found) throw unknownField(row.field);
  const { field } = found;
  const operator = operatorsOf(field).find((each) => each === row.operator);
  if (!operator) throw new Refusal(msg("Choose one of the options offered."));
  const operand = operandOf(operator);
  return conditionOf({
    ...found,
    operator,
    values: operand === "value" ? valuesOf(field, row.values, subject.actor.user) : [],
    where: operand === "group" && isRelation(field) ? ofGroup(field.target) : undefined,
  });
}

function noting<Result>(errors: Errors, { id }: DraftRow, work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    errors.set(id, error.text);
    return undefined;
  }
}
