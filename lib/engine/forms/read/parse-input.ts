import type { User } from "../../context";
import { schemaOf } from "../../fields/kind";
import { lengthOf } from "../../fields/text";
import { limits } from "../../limits";
import { formatCount } from "../../wording";
import type { Entry, Input } from "../state";

export type Parsed = { value: unknown; error?: undefined } | { value?: undefined; error: string };

/** The value of an input's text, or what is wrong with it. */
export function parseInput({ field, text, required }: Input, { draft }: Entry, user: User): Parsed {
  if (text.trim() === "") {
    if (!required) return { value: field.kind.blank ?? null };
    if (field.input === "checkbox") return { error: "Tick this to go on." };
    return { error: field.target || field.kind.choices ? "Choose one." : "Fill this in." };
  }
  if (lengthOf(text) > limits.textLength) {
    return {
      error: `Use at most ${formatCount(limits.textLength)} characters. This has ${formatCount(lengthOf(text))}.`,
    };
  }

  const parsed = schemaOf(field.kind, user).safeParse(text);
  if (!parsed.success) return { error: parsed.error.issues[0]?.message ?? "This is not valid." };

  const { rule } = field;
  const error =
    typeof rule === "function"
      ? rule(parsed.data, { user, record: draft.stored })
      : rule?.safeParse(parsed.data).error?.issues[0]?.message;
  return error ? { error } : { value: parsed.data };
}
