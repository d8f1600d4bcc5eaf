"use client";

import { createElement, Fragment, type ReactNode, use, useMemo } from "react";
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

/** Adds messages to those of the providers around it. */
export function TranslationsProvider({
  packed,
  children,
}: {
  packed: Packed<ClientCatalogue>;
  children: ReactNode;
}): ReactNode {
  const outer = use(TranslationsContext).messages;
  const value = useMemo(() => {
    const { language, messages: added } = unpack(packed);
    const messages = { ...outer, ...added };
    return { messages, t: translatorFor({ language, messages }) };
  }, [outer, packed]);
  return <TranslationsContext value={value}>{children}</TranslationsContext>;
}
