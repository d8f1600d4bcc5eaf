// Why a `_where` is refused.
import { type Message, msg } from "../../engine/i18n/translatable";
import { Refusal } from "../../engine/refusal";
import { shorten } from "../../engine/wording";
import type { ConditionLimits } from "./limits";

const LONGEST_QUOTE = 80;

export class WrongCondition extends Refusal {
  constructor(override readonly text: Message) {
    super(text);
  }
}

export function notJson(): WrongCondition {
  return new WrongCondition(msg("The conditions are not valid JSON."));
}

/** The same for a field that is hidden, so that the message does not reveal it. */
export function unknownField(name: string): WrongCondition {
  return new WrongCondition(
    msg("There is no field “{name}” for conditions.", { name: shorten(name, LONGEST_QUOTE) }),
  );
}

export function unknownOperator(name: string, operator: string, known: string[]): WrongCondition {
  const values = { name, operator: shorten(operator, LONGEST_QUOTE), operators: known.join(", ") };
  return new WrongCondition(msg("“{name}” does not take “{operator}”. It takes: {operators}.", values));
}

export function wrongValue(name: string, given: unknown, examples: unknown[]): WrongCondition {
  return new WrongCondition(
    msg("“{name}” does not take {value}. It takes values such as: {examples}.", {
      name,
      value: shorten(typeof given === "number" ? String(given) : JSON.stringify(given), LONGEST_QUOTE),
      examples: examples.map((each) => JSON.stringify(each)).join(", "),
    }),
  );
}

export function checkLimit(limits: ConditionLimits, name: keyof ConditionLimits, count: number): void {
  const limit = limits[name];
  if (count <= limit) return;
  const messages = {
    characters: msg("Conditions can be up to {limit, number} characters long.", { limit }),
    fields: msg("Conditions can name up to {limit, number} fields.", { limit }),
    levels: msg("Conditions can be up to {limit, number} levels deep.", { limit }),
    relations: msg("A condition can lead through up to {limit, number} relations.", { limit }),
  };
  throw new WrongCondition(messages[name]);
}
