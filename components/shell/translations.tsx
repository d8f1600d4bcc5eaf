// The error page has a bundle of its own, and needs this too. So the code that formats messages is in the provider.
"use client";

import { createContext, type ReactNode, use } from "react";
import type { CompiledMessage, Language } from "../../lib/engine/i18n/format";
import type { Message, MessageKey, ValuesOf } from "../../lib/engine/i18n/translatable";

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

/** The default is for an error page whose root layout gives it no messages. It has only plain ones. */
export const TranslationsContext = createContext({
  messages: {} as Record<string, CompiledMessage>,
  t: ((key: string) => key) as ClientTranslator,
});

export function useTranslator(): ClientTranslator {
  return use(TranslationsContext).t;
}

/** For your own client components. Their keys must be among the `clientMessages` of `createAdmin`. */
export const useTranslations = useTranslator as () => ClientTranslator<string>;
