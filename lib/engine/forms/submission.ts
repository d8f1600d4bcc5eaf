import { inputText } from "../fields/input-text";
import { groupBy } from "../group-by";
import { limits } from "../limits";
import { Refusal } from "../refusal";
import { formatCount } from "../wording";

/** The texts that a form sent, by name. Unlike FormData, it finds a name without searching. */
export class Submission {
  static readonly empty = new Submission([]);

  readonly #values: Map<string, [string, string][]>;

  constructor(readonly pairs: [name: string, text: string][]) {
    this.#values = groupBy(pairs, ([name]) => name);
  }

  static from(data: FormData): Submission {
    const pairs = textPairs(data);
    if (pairs.length > limits.fieldsInRequest) {
      throw new Refusal(
        `This form has ${formatCount(pairs.length)} fields, and the limit is ${formatCount(limits.fieldsInRequest)}.`,
      );
    }
    return new Submission(pairs);
  }

  has(name: string): boolean {
    return this.#values.has(name);
  }

  /** Undefined if the name was not sent. */
  text(name: string, multiple = false): string | undefined {
    const pairs = this.#values.get(name);
    return (
      pairs &&
      inputText(
        pairs.map(([, text]) => text),
        multiple,
      )
    );
  }

  with(name: string, text: string): Submission {
    return new Submission([...this.pairs.filter(([other]) => other !== name), [name, text]]);
  }

  names(): string[] {
    return [...this.#values.keys()];
  }
}

/** Without files, and without the fields that React adds to find the action. */
export function textPairs(data: FormData): [string, string][] {
  return [...data].flatMap(([name, value]): [string, string][] =>
    typeof value === "string" && !name.startsWith("$") ? [[name, value]] : [],
  );
}
