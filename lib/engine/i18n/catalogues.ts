import compile from "@eloqnt/icu-minify/compile";
import type { CompiledMessage } from "./format";
import ar from "./messages/ar.json" with { type: "json" };
import de from "./messages/de.json" with { type: "json" };
import en from "./messages/en.json" with { type: "json" };
import es from "./messages/es.json" with { type: "json" };
import fr from "./messages/fr.json" with { type: "json" };
import ja from "./messages/ja.json" with { type: "json" };
import sk from "./messages/sk.json" with { type: "json" };

/** ICU messages, by key. */
export type Catalogue = Record<string, string>;

export const SHIPPED: Record<string, Catalogue> = { en, sk, de, fr, es, ja, ar };

// Staple's own server and each of Next's bundles have a copy of this module.
const shared = globalThis as { stapleMessages?: Record<string, Catalogue | undefined> };

/** The application's catalogues, by language. They come before Staple's. */
const added = (shared.stapleMessages ??= {});

export function addCatalogue(language: string, catalogue: Catalogue): void {
  added[language] = { ...added[language], ...catalogue };
}

export function languageCodes(): string[] {
  return [...new Set([...Object.keys(SHIPPED), ...Object.keys(added)])];
}

/** "pt-BR" falls back to "pt", and every language to English. */
export function fallbacksOf(language: string): string[] {
  return language === "en" ? [language] : [language, language.split("-")[0] ?? "", "en"];
}

/** Undefined if no catalogue has the key. An empty text is one that nobody has translated yet. */
export function findMessage(key: string, language: string): CompiledMessage | undefined {
  for (const each of fallbacksOf(language)) {
    const source = textIn(added[each], key) || textIn(SHIPPED[each], key);
    if (source) return compileMessage(source);
  }
  return undefined;
}

function textIn(catalogue: Catalogue | undefined, key: string): string | undefined {
  return catalogue && Object.hasOwn(catalogue, key) ? catalogue[key] : undefined;
}

const compiled = new Map<string, CompiledMessage>();

/** Throws if the source is not an ICU message. */
export function compileMessage(source: string): CompiledMessage {
  const message = compiled.get(source) ?? compile(source);
  compiled.set(source, message);
  return message;
}
