import { memo, type ReactNode } from "react";
import { sectionTokenName } from "../../lib/engine/forms/names";
import type { SectionView } from "../../lib/engine/forms/view";
import { problemsOf, sectionId } from "../../lib/engine/forms/view-fields";
import { msg } from "../../lib/engine/i18n/translatable";
import { useTranslator } from "../shell/translations";
import { SectionBody } from "./sections/section-body";

const BADGES = {
  idle: null,
  unsaved: { text: msg("Unsaved"), tone: "warning" },
  saving: { text: msg("Saving…"), tone: "accent" },
  saved: { text: msg("Saved"), tone: "success" },
};

export type SectionStatus = keyof typeof BADGES;

interface Props {
  section: SectionView;
  status: SectionStatus;
  /** On another step of a wizard. Its inputs are still sent. */
  hidden?: boolean;
}

export const SectionCard = memo(function SectionCard({ section, status, hidden }: Props): ReactNode {
  const t = useTranslator();
  const id = sectionId(section);
  const isInError = status !== "saving" && problemsOf([section]).length > 0;
  const badge = isInError ? { text: msg("Needs attention"), tone: "danger" } : BADGES[status];
  return (
    <section
      id={id}
      hidden={hidden}
      aria-labelledby={`${id}-title`}
      data-section={section.name}
      data-optional={section.optional || undefined}
      className="card"
    >
      {section.token && <input type="hidden" name={sectionTokenName(section.name)} value={section.token} />}
      <div className="flex min-h-11 flex-wrap items-center gap-x-2 px-4 py-2">
        <h2 id={`${id}-title`} className="font-semibold wrap-anywhere">
          {section.label}
        </h2>
        {section.optional && !section.thread?.posts.length && (
          <span className="text-muted text-xs">{t("Optional")}</span>
        )}
        {badge && (
          <span className="badge ms-auto" data-tone={badge.tone}>
            {t.text(badge.text)}
          </span>
        )}
        {section.help && <p className="text-muted w-full text-xs wrap-anywhere">{section.help}</p>}
      </div>
      <div className="flex flex-col gap-4 border-t p-4 empty:hidden">
        <SectionBody section={section} />
        {section.button && (
          <button
            name={`save_${section.name}`}
            data-save
            className={`button self-end ${status === "unsaved" ? "button-primary" : ""}`}
          >
            {section.button}
          </button>
        )}
      </div>
    </section>
  );
});
