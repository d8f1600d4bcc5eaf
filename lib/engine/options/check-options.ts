import { isByLanguage } from "../i18n/translate";
import { named } from "../model/lookup";
import { Refusal } from "../refusal";

const TYPES = {
  text: { words: "a string", fits: (value: unknown) => typeof value === "string" },
  translatable: {
    words: 'a string, or texts by language as in { en: "Title", de: "Titel" }',
    fits: (value: unknown) =>
      typeof value === "string" ||
      (isObject(value) && (isByLanguage(value) || typeof value.key === "string")),
  },
  flag: { words: "true or false", fits: (value: unknown) => typeof value === "boolean" },
  list: { words: "an array", fits: Array.isArray },
  object: { words: "an object", fits: isObject },
  function: { words: "a function", fits: (value: unknown) => typeof value === "function" },
  any: { words: "anything", fits: () => true },
};

/** What each option holds: a type, or one of a few values. */
export type Shape = Record<string, keyof typeof TYPES | readonly string[]>;

export type OptionTables = Partial<
  Record<`${"resource" | "form" | "section" | "field" | "list" | "action"}Options`, Shape>
>;

/** These options, and those that the plugins have in one of their tables. */
export function withAdded(shape: Shape, plugins: OptionTables[], table: keyof OptionTables): Shape {
  return Object.assign({}, shape, ...plugins.map((plugin) => plugin[table])) as Shape;
}

/** For a name that the core does not know. */
export const ADD_ITS_PLUGIN = " If a plugin has it, add that to the plugins of createAdmin.";

/** A start does not run the compiler, and a misspelt option would otherwise do nothing, silently. */
export function checkOptions(options: unknown, shape: Shape, advice = ""): void {
  if (!isObject(options)) throw new Refusal("The options must be an object.");
  for (const [name, value] of Object.entries(options)) {
    const expected = named(shape, name);
    if (!expected)
      throw new Refusal(
        `There is no option "${name}". There are: ${Object.keys(shape).join(", ")}.${advice}`,
      );
    if (value === undefined) continue;
    if (typeof expected !== "string") checkAmong(name, value, expected);
    else if (!TYPES[expected].fits(value)) throw new Refusal(`"${name}" must be ${TYPES[expected].words}.`);
  }
}

export function checkAmong(option: string, value: unknown, known: readonly string[]): void {
  if (!known.includes(String(value)))
    throw new Refusal(`${option} cannot take "${String(value)}". It takes: ${known.join(", ")}.`);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
