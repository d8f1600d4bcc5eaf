// A condition as a Prisma `where`, in which a record that the user may not read is the same as no record.
import { whereNone } from "../../engine/model/keys";
import type { Row } from "../../engine/model/metadata";
import { type AskableRelation, type Subject, whereRelated } from "./askable";
import type { Condition, Related, Test } from "./condition";
import { definiteRule } from "./definite-rule";
import { allOf, anyOf, negated, type Where } from "./logic";
import { whereTested } from "./test-where";

export function toPrisma(subject: Subject, condition: Condition): Row {
  const where = whereIs(subject, condition, true);
  if (typeof where !== "boolean") return where;
  return where ? {} : whereNone(subject.model.key[0] ?? "");
}

/**
 * The records for which the condition has this outcome. With a missing value it may have neither. So each NOT is
 * moved down to the tests, and never turns an access rule around.
 */
function whereIs(subject: Subject, condition: Condition, outcome: boolean): Where {
  switch (condition.kind) {
    case "not":
      return whereIs(subject, condition.part, !outcome);
    case "test":
      return whereTest(subject, condition, outcome);
    case "related":
      return (condition.field.type === "one" ? whereOne : whereMany)(condition, outcome);
    default: {
      const parts = condition.parts.map((part) => whereIs(subject, part, outcome));
      return (condition.kind === "all") === outcome ? allOf(...parts) : anyOf(...parts);
    }
  }
}

/** A foreign key counts as null where the user may not read its record. */
function whereTest({ actor }: Subject, test: Test, outcome: boolean): Where {
  const { reference } = test.field;
  const where = whereTested(test, outcome, actor.user);
  if (!reference || !whereRelated(reference)) return where;
  if (test.operator === "null") return outcome ? whereMissing(reference) : whereFound(reference, true);
  return test.values.length === 0 ? where : allOf(where, whereFound(reference, true));
}

function whereMany({ field, where }: Related, outcome: boolean): Where {
  const inner = allOf(whereRelated(field) ?? true, whereIs(field.target, where, true));
  if (inner === false) return !outcome;
  return { [field.name]: { [outcome ? "some" : "none"]: inner === true ? {} : inner } };
}

function whereOne(condition: Related, outcome: boolean): Where {
  const { field, where } = condition;
  const byKey = asTestOfKey(condition);
  const found = byKey
    ? allOf(whereTested(byKey, outcome, field.target.actor.user), !outcome || whereFound(field, true))
    : whereFound(field, whereIs(field.target, where, outcome));
  return outcome ? found : anyOf(found, whereMissing(field));
}

/** A choice of parents needs no join, and can then use the index of the foreign key. */
function asTestOfKey({ field, where }: Related): Test | undefined {
  const { holdsKey, from, to } = field.relation;
  if (!holdsKey || !field.target.actor.admin.schema.hasForeignKeys) return undefined;
  if (where.kind !== "test" || where.operator !== "in" || to.join() !== where.field.name) return undefined;
  if (where.field.reference) return undefined;
  return { ...where, field: { ...where.field, column: { ...where.field.column, name: from.join() } } };
}

/** There is a record that the user may read, and it matches. */
function whereFound(field: AskableRelation, where: Where): Where {
  const rule = whereRelated(field);
  if (where === false) return false;
  if (where === true && !rule) return negated(whereMissing(field));
  return { [field.name]: { is: neverEmpty(field, allOf(rule ?? true, where)) } };
}

function whereMissing(field: AskableRelation): Where {
  const { name, relation, target } = field;
  const rule = whereRelated(field);
  if (rule)
    return {
      NOT: { [name]: { is: neverEmpty(field, definiteRule(target.actor.admin.schema, target.model, rule)) } },
    };
  if (!relation.holdsKey) return { [name]: { is: null } };
  return anyOf(...relation.optionalColumns.map((column) => ({ [column]: null })));
}

/** An access rule may be empty, and Prisma would then not ask for a record at all. */
function neverEmpty({ target }: AskableRelation, where: Where): Where {
  return allOf(where, { NOT: whereNone(target.model.key[0] ?? "") });
}
