import type { ReactNode } from "react";
import { useTranslator } from "../shell/translations";
import { Notice } from "../ui/notice";
import type { DraftOffer } from "./form-controller";

export function DraftNotice({ draft }: { draft: DraftOffer }): ReactNode {
  const t = useTranslator();
  const time = new Date(draft.time).toLocaleString(t.language.tag, {
    dateStyle: "medium",
    timeStyle: "short",
  });
  return (
    <Notice tone="warning">
      <p className="flex flex-wrap items-center gap-x-4">
        <span className="me-auto">{t("What you typed here on {time} has not been saved.", { time })}</span>
        <button
          type="button"
          onClick={draft.restore}
          className="min-h-6 font-semibold underline underline-offset-2"
        >
          {t("Restore")}
        </button>
        <button type="button" onClick={draft.discard} className="min-h-6 underline underline-offset-2">
          {t("Discard")}
        </button>
      </p>
    </Notice>
  );
}
