// What a user can total: the record's own numbers and dates. A parent's would be counted once for each child.
import { asLabel, inSentence, type Message, msg } from "../../../engine/i18n/translatable";
import {
  type Askable,
  askableFields,
  type AskableValue,
  findAskable,
  isRelation,
  type Subject,
} from "../../conditions/askable";
import { isDate } from "../dimensions/by-period";
import { numberQuantity } from "./numbers";
import { dateQuantity, durationQuantity } from "./times";
import type { Quantity, Total, TotalFunction } from "./total";

/** "total.sum" or "createdAt-solvedAt.median". Without a function, it takes the usual one. */
export function findTotal(subject: Subject, name: string): Total | undefined {
  const [, start = "", ending] = /^(.*)\.(\w+)$/s.exec(name) ?? [];
  const quantity = findQuantity(subject, start);
  const take = quantity?.functions.find((each) => each === ending);
  if (quantity && take) return totalOf(quantity, take);
  const whole = findQuantity(subject, name);
  return whole && totalOf(whole);
}

export function totalOf(quantity: Quantity, take = quantity.functions[0] ?? "sum"): Total {
  return { name: `${quantity.name}.${take}`, label: labelOfTotal(quantity, take), quantity, take };
}

export function offeredQuantities(subject: Subject): Quantity[] {
  const { user } = subject.actor;
  const values = askableFields(subject).filter(isValue);
  // Most spans start when the record was made.
  const dates = values
    .filter(isDate)
    .sort((one, other) => Number(!one.column.isNow) - Number(!other.column.isNow));
  return [
    ...values.filter(isNumber).map((each) => numberQuantity(each, user)),
    ...dates.flatMap((from) =>
      dates.flatMap((to) => (from === to || from.column.updatedAt ? [] : durationQuantity(from, to, user))),
    ),
    ...dates.map((each) => dateQuantity(each, user)),
  ];
}

function findQuantity(subject: Subject, name: string): Quantity | undefined {
  const { user } = subject.actor;
  const find = (each: string): AskableValue | undefined => [findAskable(subject, each)].find(isValue);
  const single = find(name);
  if (single && isDate(single)) return dateQuantity(single, user);
  if (single) return isNumber(single) ? numberQuantity(single, user) : undefined;
  const [from, to, ...others] = name.split("-", 3).map(find);
  return from && to && others.length === 0 && isDate(from) && isDate(to)
    ? durationQuantity(from, to, user)
    : undefined;
}

function isValue(askable?: Askable): askable is AskableValue {
  return askable !== undefined && !isRelation(askable) && !askable.reference;
}

function isNumber({ type, column, model, name }: AskableValue): boolean {
  return type === "number" && !column.list && !model.key.includes(name);
}

/** As in "Sum". */
export function nameOfFunction({ type }: Quantity, take: TotalFunction): Message {
  return {
    sum: msg("Sum"),
    avg: msg("Average"),
    median: msg("Median"),
    min: msg(type === "date" ? "Earliest" : "Least"),
    max: msg(type === "date" ? "Latest|date" : "Most"),
  }[take];
}

function labelOfTotal(quantity: Quantity, take: TotalFunction): Message {
  return msg("{field} ({total})", {
    field: asLabel(quantity.label),
    total: inSentence(nameOfFunction(quantity, take)),
  });
}
