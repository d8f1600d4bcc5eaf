import type { ReactNode } from "react";
import type { Translator } from "../../lib/engine/i18n/translate";
import { Undo2 } from "../ui/icons";

/** Leads to a page that shows what undoing would do. */
export function UndoLink({ t, href, quiet }: { t: Translator; href: string; quiet?: boolean }): ReactNode {
  return (
    <a href={href} className={quiet ? "button button-quiet" : "button"}>
      <Undo2 /> {t("Undo")}
    </a>
  );
}
