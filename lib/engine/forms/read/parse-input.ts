import { isBlank } from "../../fields/pasted-text";
import { type Parsed, readText } from "../../fields/read-text";
import { msg } from "../../i18n/translatable";
import { translate } from "../../i18n/translate";
import { inLanguageOf, problemIn } from "../../i18n/zod-messages";
import type { User } from "../../user";
import type { Entry, Input } from "../state";

/** The value of an input's text, or what is wrong with it. */
export function parseInput({ field, text, required }: Input, { draft }: Entry, user: User): Parsed {
  if (isBlank(text)) {
    if (!required) return { value: field.kind.blank ?? null };
    if (field.input === "checkbox") return { error: translate(msg("Tick this to go on."), user) };
    return {
      error: translate(msg(field.target || field.kind.choices ? "Choose one." : "Fill this in."), user),
    };
  }
  const parsed = readText(field, text, user);
  if (parsed.error) return parsed;

  const { rule } = field;
  const failure =
    typeof rule === "function" ? undefined : rule?.safeParse(parsed.value, inLanguageOf(user)).error;
  const problem =
    typeof rule === "function"
      ? rule(parsed.value, { user, record: draft.stored })
      : failure && problemIn(failure);
  return problem ? { error: translate(problem, user) } : parsed;
}
