"use client";

import { createContext, createElement, Fragment, type ReactNode, use, useMemo } from "react";
import {
  type CompiledMessage,
  formatMessage,
  formatters,
  isolate,
  type Language,
  withoutContext,
} from "../../lib/engine/i18n/format";
import type { Message, MessageKey, ValuesOf } from "../../lib/engine/i18n/translatable";
import { type Packed, unpack } from "../../lib/web/packed";

export interface ClientCatalogue {
  language: Language;
  /** It lacks those that read as their key does. */
  messages: Record<string, CompiledMessage>;
}

type Tags<Key> = Key extends `${string}</${infer Tag}>${infer Rest}`
  ? Record<Tag, (children: ReactNode) => ReactNode> & Tags<Rest>
  : unknown;

export interface ClientTranslator<Known extends string = MessageKey> {
  <Key extends Known>(key: Key, ...values: ValuesOf<Key, string | number>): string;
  /** For a message that has tags, such as `<link>`. */
  rich: <Key extends Known>(
    key: Key,
    values: Tags<Key> & (ValuesOf<Key, string | number> extends [infer Values] ? Values : unknown),
  ) => ReactNode;
  /** For a message that was made elsewhere, or its key. */
  text: (message: Message | string) => string;
  number: (value: number) => string;
  list: (items: string[]) => string;
  language: Language;
}

function translatorFor({ language, messages }: ClientCatalogue): ClientTranslator {
  function fill(key: string, values: object = {}): unknown {
    const isolated = Object.entries(values).map(([name, value]) => [
      name,
      typeof value === "string" ? isolate(value, language) : value,
    ]);
    const message = Object.hasOwn(messages, key) ? messages[key] : undefined;
    return formatMessage(message ?? withoutContext(key), language, Object.fromEntries(isolated));
  }
  return Object.assign((key: string, values?: object) => fill(key, values), {
    rich: (key: string, values: object) =>
      createElement(Fragment, null, ...([fill(key, values)].flat() as ReactNode[])),
    text: (message: Message | string) =>
      typeof message !== "string"
        ? fill(message.key, message.values)
        : typeof messages[message] === "string"
          ? messages[message]
          : message,
    number: (value: number) => formatters.getNumberFormat(language.tag).format(value),
    list: (items: string[]) => formatters.getListFormat(language.tag).format(items),
    language,
  }) as ClientTranslator;
}

// For an error page whose root layout gives it no messages.
const ENGLISH: ClientCatalogue = { language: { code: "en", tag: "en-GB", direction: "ltr" }, messages: {} };

const TranslationsContext = createContext({ messages: ENGLISH.messages, t: translatorFor(ENGLISH) });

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

export function useTranslator(): ClientTranslator {
  return use(TranslationsContext).t;
}

/** For your own client components. Their keys must be among the `clientMessages` of `createAdmin`. */
export const useTranslations = useTranslator as () => ClientTranslator<string>;
