// Gives client components their messages: in one language, compiled, and only those of the page's parts.
import type { ReactNode } from "react";
import { type ClientCatalogue, TranslationsProvider } from "../../../components/shell/translations-provider";
import { compileMessage, findMessage } from "../../engine/i18n/catalogues";
import { shortKey, withoutContext } from "../../engine/i18n/format";
import { requestTranslator } from "../../web/language";
import { pack } from "../../web/packed";
import KEYS from "../client-keys.json" with { type: "json" };
import { contextIfAny, type Mount } from "../mount";

export type PagePart = keyof typeof KEYS;

interface Props {
  mount: Mount;
  parts: PagePart[];
  children: ReactNode;
}

export async function Translations({ mount, parts, children }: Props): Promise<ReactNode> {
  await contextIfAny(mount);
  const { language } = await requestTranslator();
  const keys = parts.flatMap((part) => [
    ...KEYS[part],
    ...(part === "shell" ? mount.admin.clientMessages : []),
  ]);
  const messages: ClientCatalogue["messages"] = {};
  for (const key of keys) {
    const message = findMessage(key, language.code) ?? compileMessage(withoutContext(key));
    if (message !== withoutContext(key)) messages[shortKey(key)] = message;
  }
  return (
    <TranslationsProvider packed={pack<ClientCatalogue>({ language, messages })}>
      {children}
    </TranslationsProvider>
  );
}
