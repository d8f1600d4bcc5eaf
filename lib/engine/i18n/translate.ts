import type { Locale } from "../user";
import { compileMessage, fallbacksOf, findMessage } from "./catalogues";
import { formatMessage, formatters, isolate, type Language, withoutContext } from "./format";
import { languageOf } from "./languages";
import type { ByLanguage, MessageKey, Phrase, Translatable, Value, ValuesOf } from "./translatable";

/** The text in a user's language. */
export function translate(text: Translatable, user: Partial<Locale>): string {
  return render(text, languageOf(user));
}

/** For programs, files and the log, which get the same text whoever asks. */
export function inEnglish(text: Translatable): string {
  return translate(text, {});
}

/** As it was declared, whatever an English catalogue makes of it. A URL must not change with a translation. */
export function untranslated(text: Translatable): string {
  return typeof text === "string" ? text : "key" in text && !isByLanguage(text) ? text.key : inEnglish(text);
}

/** The same user, as programs and stored texts have them: in English. */
export function withoutLanguage<Who extends Locale>(user: Who): Who {
  return user.language === undefined ? user : { ...user, language: undefined, region: undefined };
}

export interface Translator {
  <Key extends MessageKey>(key: Key, ...values: ValuesOf<Key>): string;
  /** For a label, or a message that was made elsewhere. */
  text: (text: Translatable) => string;
  number: (value: number | bigint) => string;
  language: Language;
}

export function translator(user: Partial<Locale>): Translator {
  const language = languageOf(user);
  const t = (key: string, values?: object): string => render({ key, values } as Phrase, language);
  return Object.assign(t, {
    text: (text: Translatable) => render(text, language),
    number: (value: number | bigint) => formatters.getNumberFormat(language.tag).format(value),
    language,
  }) as Translator;
}

function render(text: Translatable, language: Language): string {
  if (typeof text === "string") {
    // It is not parsed as ICU, since it may quote what a user typed.
    const found = findMessage(text, language.code);
    return typeof found === "string" ? found : text;
  }
  if (isByLanguage(text))
    return (
      fallbacksOf(language.code)
        .map((code) => text[code])
        .find(Boolean) ?? ""
    );
  if ("label" in text) {
    const label = render(text.label, language);
    return text.isInSentence ? lowercaseFirstLetter(label, language) : label;
  }
  if ("parts" in text) {
    const parts = text.parts.map((part) => String(renderValue(part, language)));
    // A Japanese full stop has its own space.
    if (text.joinedAs === "sentences")
      return parts.reduce(
        (all, part) => (all === "" || all.endsWith("。") ? all + part : `${all} ${part}`),
        "",
      );
    const type = text.joinedAs === "or" ? "disjunction" : "conjunction";
    return formatters.getListFormat(language.tag, { type }).format(parts);
  }
  const message = findMessage(text.key, language.code) ?? compileMessage(withoutContext(text.key));
  if (typeof message === "string") return message;
  const values = Object.entries(text.values ?? {}).map(([name, value]) => [
    name,
    renderValue(value, language),
  ]);
  return String(formatMessage(message, language, Object.fromEntries(values)));
}

function renderValue(value: Value, language: Language): string | number {
  if (typeof value === "number") return value;
  return typeof value === "object" && value !== null
    ? render(value, language)
    : isolate(String(value), language);
}

export function isByLanguage(text: object): text is ByLanguage {
  return typeof (text as Partial<ByLanguage>).en === "string";
}

/** An abbreviation keeps its capitals, and so does a German noun. */
function lowercaseFirstLetter(label: string, { code }: Language): string {
  if (/^de\b/.test(code) || /^\p{Lu}{2}/u.test(label)) return label;
  return label.charAt(0).toLowerCase() + label.slice(1);
}
