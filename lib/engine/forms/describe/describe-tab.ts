import type { Translatable } from "../../i18n/translatable";
import { type Translator, untranslated } from "../../i18n/translate";
import type { Tab } from "../tabs";

export function describeTab(label: Translatable, t: Translator): Tab {
  return { key: untranslated(label).trim().toLowerCase().replace(/\s+/g, "-"), label: t.text(label) };
}
