// What a user can group a list by: whatever conditions can ask about, so that each group leads to its records.
import { isMultiline } from "../../../engine/fields/kind";
import { labelOfPart } from "../../../engine/i18n/translatable";
import type { Row } from "../../../engine/model/metadata";
import {
  type Askable,
  askableFields,
  type AskableRelation,
  findAskable,
  isRelation,
  type Subject,
} from "../../conditions/askable";
import { PERIODS } from "../periods";
import { byPeriod, isDate } from "./by-period";
import { byRelation } from "./by-relation";
import { byValue } from "./by-value";
import type { Dimension } from "./dimension";

const MOST_RELATIONS = 2;

/** A date without a period goes by its day. */
export function findDimension(subject: Subject, name: string, depth = 0): Dimension | undefined {
  const [first = "", ...rest] = name.split(".");
  const whole = findAskable(subject, name);
  if (whole) return dimensionsOf(subject, whole)[0];
  const start = findAskable(subject, first);
  if (!start) return undefined;
  if (start.type !== "one") return dimensionsOf(subject, start).find((each) => each.name === name);
  const inner = depth < MOST_RELATIONS && findDimension(start.target, rest.join("."), depth + 1);
  return inner ? through(start, inner) : undefined;
}

/** For a menu: the record's own, and then those of each record that it leads to. A URL may name others too. */
export function offeredDimensions(subject: Subject): { via?: AskableRelation; dimensions: Dimension[] }[] {
  const own = (each: Subject, fields: Askable[]): Dimension[] =>
    fields.filter(isWorthOffering).flatMap((askable) => dimensionsOf(each, askable));
  const fields = askableFields(subject).filter((each) => !isRelation(each) || !each.field?.file);
  const parents = fields
    .filter(isRelation)
    .filter(({ type, field }) => type === "one" && field?.input !== "file");
  return [
    { dimensions: own(subject, fields) },
    ...parents.map((via) => {
      const inner = askableFields(via.target).filter(
        (each) => each.name !== via.relation.opposite && each.type !== "day" && each.type !== "instant",
      );
      return { via, dimensions: own(via.target, inner).map((each) => through(via, each)) };
    }),
  ].filter(({ dimensions }) => dimensions.length > 0);
}

/** Leaves out what nearly every record has its own value of. */
function isWorthOffering(askable: Askable): boolean {
  const { model, name, field } = askable;
  if (field?.input === "file" || field?.input === "image" || isMultiline(field?.input ?? "")) return false;
  if (isRelation(askable)) return true;
  const isUnique = model.uniques.some((unique) => unique.join() === name);
  return !isUnique && askable.column.type !== "Decimal" && askable.column.type !== "Float";
}

function dimensionsOf({ actor }: Subject, askable: Askable): Dimension[] {
  const relation = isRelation(askable) ? askable : askable.reference;
  if (relation || isRelation(askable)) return [relation && byRelation(relation)].filter((each) => !!each);
  if (isDate(askable)) return PERIODS.map((period) => byPeriod(askable, period, actor.user));
  return [byValue(askable)].filter((each) => !!each);
}

/** The same groups, of the record at the other end of a relation to one. */
function through(relation: AskableRelation, inner: Dimension): Dimension {
  const nested = (where: Row): Row => ({ [relation.name]: { is: where } });
  return {
    ...inner,
    name: `${relation.name}.${inner.name}`,
    label: labelOfPart(relation.label, inner.label),
    whereEmpty: { OR: [{ [relation.name]: null }, nested(inner.whereEmpty)] },
    sql: (source, table) => inner.sql(source, table.join(relation)),
    nameGroups: async (context, keys) =>
      (await inner.nameGroups(context, keys)).map((group) => ({ ...group, where: nested(group.where) })),
  };
}
