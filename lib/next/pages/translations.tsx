// Gives client components their messages: in one language, compiled, and only those of the page's parts.
import type { ReactNode } from "react";
import { type ClientCatalogue, TranslationsProvider } from "../../../components/shell/translations";
import { compileMessage, findMessage } from "../../engine/i18n/catalogues";
import { withoutContext } from "../../engine/i18n/format";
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
  const entries = keys.map(
    (key) => [key, findMessage(key, language.code) ?? compileMessage(withoutContext(key))] as const,
  );
  const messages = Object.fromEntries(entries.filter(([key, message]) => message !== withoutContext(key)));
  return (
    <TranslationsProvider packed={pack<ClientCatalogue>({ language, messages })}>
      {children}
    </TranslationsProvider>
  );
}
