import type { ReactNode } from "react";
import type { Translator } from "../../lib/engine/i18n/translate";

export function Download({ t, href }: { t: Translator; href: string }): ReactNode {
  return (
    <a href={href} download autoFocus data-autofocus className="button">
      {t("Download")}
    </a>
  );
}
