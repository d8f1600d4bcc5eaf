import { textOf } from "../../fields/field";
import { msg } from "../../i18n/translatable";
import { translate } from "../../i18n/translate";
import type { User } from "../../user";
import { allEntries, type FormState } from "../state";
import { parseInput } from "./parse-input";

/**
 * A form passes over what it may not change. From a file or a program that would be a silent loss, unless the
 * value is the same. Gives the objection to a text, by its input's name.
 */
export function objectorToIgnored(
  state: FormState,
  user: User,
): (name: string, text: string) => string | undefined {
  const placed = new Map(
    allEntries(state.sections).flatMap(({ entry }) =>
      entry.inputs.map((input) => [input.name, { input, entry }] as const),
    ),
  );
  return (name, text) => {
    const { input, entry } = placed.get(name) ?? {};
    const isNothing = text.trim() === "" && !(input?.current && entry?.draft.stored);
    if (input?.editable || isNothing || text === input?.current) return undefined;
    const value = input && entry && parseInput({ ...input, text }, entry, user).value;
    if (input && value !== undefined && textOf(input.field, value, user) === input.current) return undefined;
    return translate(
      msg(
        entry?.draft.stored ? "This cannot be changed, or not by you." : "This cannot be set, or not by you.",
      ),
      user,
    );
  };
}
