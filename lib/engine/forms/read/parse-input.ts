import { isBlank } from "../../fields/pasted-text";
import { type Parsed, readText } from "../../fields/read-text";
import type { User } from "../../user";
import type { Entry, Input } from "../state";

/** The value of an input's text, or what is wrong with it. */
export function parseInput({ field, text, required }: Input, { draft }: Entry, user: User): Parsed {
  if (isBlank(text)) {
    if (!required) return { value: field.kind.blank ?? null };
    if (field.input === "checkbox") return { error: "Tick this to go on." };
    return { error: field.target || field.kind.choices ? "Choose one." : "Fill this in." };
  }
  const parsed = readText(field, text, user);
  if (parsed.error) return parsed;

  const { rule } = field;
  const error =
    typeof rule === "function"
      ? rule(parsed.value, { user, record: draft.stored })
      : rule?.safeParse(parsed.value).error?.issues[0]?.message;
  return error ? { error } : parsed;
}
