import { languageCodes } from "./catalogues";
import type { Translatable } from "./translatable";
import { translate } from "./translate";

/** A text in every language, English first. A file may have been written in any of them. */
export function inEveryLanguage(text: Translatable): string[] {
  return [...new Set(languageCodes().map((language) => translate(text, { language })))];
}
