"use client";

import { type ContextType, createElement, Fragment, type ReactNode, use } from "react";
import {
  type CompiledMessage,
  formatMessage,
  formatters,
  isolate,
  type Language,
  shortKey,
  withoutContext,
} from "../../lib/engine/i18n/format";
import type { Message } from "../../lib/engine/i18n/translatable";
import { type Packed, unpack } from "../../lib/web/packed";
import { type ClientTranslator, TranslationsContext } from "./translations";

export interface ClientCatalogue {
  language: Language;
  /** By `shortKey`. A message that equals its key is left out. */
  messages: Record<string, CompiledMessage>;
}

function translatorFor({ language, messages }: ClientCatalogue): ClientTranslator {
  // A list asks for the same few messages in each of its rows.
  const found = new Map<string, CompiledMessage>();
  function fill(key: string, values?: object): unknown {
    const message = found.get(key) ?? messages[shortKey(key)] ?? withoutContext(key);
    found.set(key, message);
    if (typeof message === "string") return message;
    if (!values || language.direction === "ltr") return formatMessage(message, language, { ...values });
    const isolated = Object.entries(values).map(([name, value]) => [
      name,
      typeof value === "string" ? isolate(value, language) : value,
    ]);
    return formatMessage(message, language, Object.fromEntries(isolated));
  }
  return Object.assign((key: string, values?: object) => fill(key, values), {
    rich: (key: string, values: object) =>
      createElement(Fragment, null, ...([fill(key, values)].flat() as ReactNode[])),
    text(message: Message | string) {
      if (typeof message !== "string") return fill(message.key, message.values);
      const found = messages[shortKey(message)];
      return typeof found === "string" ? found : message;
    },
    number: (value: number) => formatters.getNumberFormat(language.tag).format(value),
    list: (items: string[]) => formatters.getListFormat(language.tag).format(items),
    language,
  }) as ClientTranslator;
}

type Translations = ContextType<typeof TranslationsContext>;

/** The server renders the same few catalogues for every request. It keeps only so many, since a browser can send any region. */
const MOST_KEPT = 50;
const kept = new WeakMap<object, Map<string, Translations>>();

function translationsFor(outer: Translations["messages"], packed: Packed<ClientCatalogue>): Translations {
  const known = kept.get(outer) ?? new Map<string, Translations>();
  const found = known.get(packed);
  if (found) return found;
  const { language, messages: added } = unpack(packed);
  const messages = { ...outer, ...added };
  const made = { messages, t: translatorFor({ language, messages }) };
  if (known.size >= MOST_KEPT) known.clear();
  kept.set(outer, known.set(packed, made));
  return made;
}

/** Adds messages to those of the providers around it. */
export function TranslationsProvider({
  packed,
  children,
}: {
  packed: Packed<ClientCatalogue>;
  children: ReactNode;
}): ReactNode {
  const outer = use(TranslationsContext).messages;
  return <TranslationsContext value={translationsFor(outer, packed)}>{children}</TranslationsContext>;
}
