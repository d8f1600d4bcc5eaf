import { memo, type ReactNode } from "react";
import { countName, sectionTokenName } from "../../lib/engine/forms/names";
import type { SectionView } from "../../lib/engine/forms/view";
import { problemsOf, sectionId } from "../../lib/engine/forms/view-fields";
import { msg } from "../../lib/engine/i18n/translatable";
import { useTranslator } from "../shell/translations";
import { Lock } from "../ui/icons";
import { Fold } from "./fold";
import { PluginPart } from "./sections/plugin-part";
import { SectionBody } from "./sections/section-body";
import { takesFiles } from "./use-file-drop";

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
  /** With JavaScript, its button then shows only while something is unsaved. */
  isBesideMain?: boolean;
  hasNoButton?: boolean;
  /** Shown beside its heading, in place of a button. */
  children?: ReactNode;
}

export const SectionCard = memo(function SectionCard(props: Props): ReactNode {
  const { section, status, hidden, isBesideMain, hasNoButton, children } = props;
  const t = useTranslator();
  const id = sectionId(section);
  const isInError = status !== "saving" && problemsOf([section]).length > 0;
  const badge = isInError ? { text: msg("Needs attention"), tone: "danger" } : BADGES[status];
  const isDormant = section.dormant && !isInError;
  const { box, sends, folded } = section;
  if (section.main ?? section.isBare)
    return (
      <section id={id} hidden={hidden} aria-label={section.label} data-width={section.width}>
        <PluginPart name={section.main ? section.layout : section.above} section={section} />
      </section>
    );

  const heading = (
    <>
      <h2 id={`${id}-title`} className="flex items-center gap-1.5 font-semibold wrap-anywhere">
        {box?.tone === "warning" && <Lock className="size-3.5" />}
        {section.label}
      </h2>
      {section.optional && !box && !section.hasContent && (
        <span className="text-muted text-xs">{t("Optional")}</span>
      )}
      {sends && (
        <span className="text-muted min-w-0 wrap-anywhere">
          {sends.to ? t("to {address}", { address: sends.to }) : t("There is no address to send it to.")}
        </span>
      )}
      {box && section.help && <span className="text-muted text-xs">{section.help}</span>}
      {section.condition && <span className="text-muted script:hidden text-xs">{section.condition}</span>}
      {badge && !(sends && status === "saved") && (
        <span className="badge ms-auto" data-tone={badge.tone}>
          {t.text(badge.text)}
        </span>
      )}
      {!box && section.help && (
        <span className="text-muted w-full text-xs wrap-anywhere">{section.help}</span>
      )}
    </>
  );
  const isIdle = !isInError && (status === "idle" || status === "saved");
  // A button that adds or sends something ends its section, and so does one that is folded away with it.
  const isInHeading = !isBesideMain && !box && !sends && !section.adds && folded !== true;
  const hasButton = section.button && !hasNoButton;
  const save = { name: `save_${section.name}`, "data-save": true };
  const button = hasButton && !isInHeading && (
    <button
      {...save}
      className={`button ms-auto ${sends || (status === "unsaved" && !box) ? "button-primary" : ""} ${isIdle && isBesideMain && !box ? "script:hidden" : ""}`}
    >
      {section.button}
    </button>
  );
  const body = (
    <div className={box ? "box-body" : "section-body"}>
      <SectionBody section={section} />
      {button}
    </div>
  );
  return (
    <section
      id={id}
      hidden={hidden}
      aria-labelledby={`${id}-title`}
      data-section={section.name}
      data-optional={section.optional || undefined}
      data-unsaved={status === "unsaved" || undefined}
      data-sends={sends && ""}
      data-post={box?.tone}
      data-takes-files={takesFiles(section) || undefined}
      data-width={section.width}
      data-aside={section.aside}
      data-dormant={isDormant || undefined}
      className={`card section ${isDormant ? "script:hidden" : ""}`}
    >
      {section.token && <input type="hidden" name={sectionTokenName(section.name)} value={section.token} />}
      {sends && <input type="hidden" name={countName(section.path)} value={sends.count} />}
      {folded === true ? (
        <Fold label={heading} isNeeded={badge !== null} className="section-heading rounded-lg">
          {body}
        </Fold>
      ) : (
        <>
          <div className="section-heading">{heading}</div>
          {body}
          {hasButton && isInHeading && (
            <button
              {...save}
              aria-label={section.button}
              title={section.button}
              className={`button section-button ${isIdle ? "button-quiet" : "button-primary"}`}
            >
              {t("Save")}
            </button>
          )}
          {children}
        </>
      )}
    </section>
  );
});
