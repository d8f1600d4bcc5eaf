"use client";

import { type ReactNode, useEffect, useRef, useState } from "react";
import type { FormController } from "../../../../components/form/form-controller";
import { useTranslator } from "../../../../components/shell/translations";
import { Eye } from "../../../../components/ui/icons";
import { Notice } from "../../../../components/ui/notice";
import { ChangeSummaryView } from "../../changes/components/change-summary";
import { PREVIEWED } from "../view";

/** It stands above the form's bar, whose buttons confirm it. */
export function PreviewPart({ form: { view, element } }: { form: FormController }): ReactNode {
  const t = useTranslator();
  const card = useRef<HTMLElement>(null);
  const [typedOver, setTypedOver] = useState<string | null>(null);
  const { token, preview } = view;
  useEffect(() => {
    const form = element.current;
    // The focus leaves the button too, so that a second Enter confirms nothing unseen.
    card.current?.focus({ preventScroll: true });
    card.current?.scrollIntoView({ block: "start" });
    const onInput = (): void => setTypedOver(token);
    const ignoreDoubleClick = (event: MouseEvent): void => {
      if (event.detail > 1 && (event.target as Element).closest("button")) event.preventDefault();
    };
    form?.addEventListener("input", onInput);
    form?.addEventListener("click", ignoreDoubleClick);
    return () => {
      form?.removeEventListener("input", onInput);
      form?.removeEventListener("click", ignoreDoubleClick);
    };
  }, [token, element]);
  if (!preview) return null;

  const { summary, proof, notice, secrets } = preview;
  const section = view.sections.find(({ name }) => name === preview.section);
  // One press runs these, so only this leads to their pages.
  const actions = preview.actionUrl ? (view.actions ?? []).filter(({ run }) => run) : [];
  return (
    <section
      ref={card}
      tabIndex={-1}
      autoFocus
      aria-label={t("Preview")}
      className="card border-accent scroll-my-20 outline-none"
    >
      <input type="hidden" name={PREVIEWED} value={proof} />
      <div className="flex min-h-11 flex-wrap items-center gap-x-2 border-b px-4 py-2">
        <Eye className="text-muted" />
        <h2 className="me-auto font-semibold">{t("Preview")}</h2>
        <p className="text-muted">
          {t(
            typedOver === token ? "You have changed the form since." : "Nothing has been saved or sent yet.",
          )}
        </p>
      </div>
      <div className="flex flex-col gap-4 p-4">
        {notice && <Notice tone="warning">{notice}</Notice>}
        <ChangeSummaryView t={t} summary={summary} />
        {secrets.length > 0 && (
          <div className="script:hidden">
            <Notice tone="warning">
              {t("Enter this again before you save: {fields}.", { fields: t.list(secrets) })}
            </Notice>
          </div>
        )}
        {section && (
          <button name={`save_${section.name}`} className="button button-primary self-start">
            {section.button ?? t("Save")}
          </button>
        )}
        {actions.length > 0 && (
          <p className="text-muted flex flex-wrap gap-x-3">
            {t("Preview an action:")}
            {actions.map(({ name, label }) => (
              <a key={name} href={`${preview.actionUrl}&name=${name}`} className="link">
                {label}
              </a>
            ))}
          </p>
        )}
      </div>
    </section>
  );
}
