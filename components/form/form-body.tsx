import dynamic from "next/dynamic";
import { type KeyboardEvent, type ReactNode, useMemo, useState } from "react";
import { INTENT, TOKEN } from "../../lib/engine/forms/names";
import { TAB } from "../../lib/engine/forms/tabs";
import type { SectionView } from "../../lib/engine/forms/view";
import { fieldsOf, problemsOf } from "../../lib/engine/forms/view-fields";
import { RUN_FIELD } from "../../lib/engine/lists/actions/names";
import { withReturnUrl } from "../../lib/engine/return-url";
import { useSettings } from "../shell/settings";
import { useTranslator } from "../shell/translations";
import { Drawing } from "../ui/create-icon";
import { HiddenFields } from "../ui/hidden-fields";
import { CircleCheck } from "../ui/icons";
import { isComposing } from "../ui/is-composing";
import { Notice } from "../ui/notice";
import { arrangeSections } from "./arrange-sections";
import { DraftNotice } from "./draft-notice";
import { ErrorSummary } from "./error-summary";
import { forReading } from "./for-reading";
import { FormContext } from "./form-context";
import type { Panel } from "./panel";
import { SectionCard, type SectionStatus } from "./section-card";
import { SectionsContext } from "./sections-context";
import { SHARED_COMPONENTS } from "./shared-components";
import { useFileDrop } from "./use-file-drop";
import type { FormController } from "./form-controller";
import type { OpenTab } from "./use-open-tab";

// Most forms need none of these.
const Tabs = dynamic(() => import("./tabs").then((module) => module.Tabs));
const KeptForm = dynamic(() => import("./rescue").then((module) => module.KeptForm));
const WizardSteps = dynamic(() => import("./wizard").then((module) => module.WizardSteps));
const WizardReview = dynamic(() => import("./wizard").then((module) => module.WizardReview));
const WizardButtons = dynamic(() => import("./wizard").then((module) => module.WizardButtons));

interface Props {
  id?: string;
  /** Inputs of the page's own, which are sent along. */
  extra?: ReactNode;
  form: FormController;
  hidden?: Record<string, string>;
  cancelHref?: string;
  here?: string;
  /** Its one button is always shown, and its sections are in one column. */
  isForVisitor?: boolean;
  /** The page has another form, which keeps the keyboard shortcuts. */
  isBesideAnother?: boolean;
  /** Without this, the sections' tabs are ignored. */
  tab?: OpenTab;
  /** Those that have a tab, and the label of the sections' tab if they declare none. */
  panels?: Panel[];
  label?: string;
  /** Hides the other sections, unless they have something to say. */
  only?: SectionView;
  /** Takes the place of the layout, and shows sections with `FormSection`. */
  markup?: ReactNode;
  /** The buttons that save the whole form. */
  children: ReactNode;
}

/** One `<form>` holds every section, so that without JavaScript each button sends all that was typed. */
export function FormBody({
  id,
  form,
  hidden,
  extra,
  cancelHref,
  here,
  isForVisitor,
  isBesideAnother,
  tab,
  panels = [],
  label,
  only,
  markup,
  children,
}: Props): ReactNode {
  const t = useTranslator();
  const { view, failure, pending, unsaved, element, post, onSubmit, ask, editSection, explainRemoval } = form;
  const { wizard } = view;
  const { formParts } = useSettings();
  const title = view.key === null ? "" : view.title;
  const services = useMemo(
    () => ({ ...SHARED_COMPONENTS, ask, editSection, explainRemoval, title, here }),
    [ask, editSection, explainRemoval, title, here],
  );
  const isReading = !view.may.edit && view.key !== null && !wizard;
  const sections = useMemo(
    () => (isReading ? forReading(view.sections) : view.sections),
    [isReading, view.sections],
  );
  const [dormantAtFirst] = useState(() =>
    view.sections.flatMap(({ name, dormant }) => (dormant ? name : [])),
  );
  const { leftOut, ...dropProps } = useFileDrop(view);
  if (failure?.kept) return <KeptForm failure={failure} post={post} />;

  const saved = pending === null && !failure ? view.saved : undefined;
  const statusOf = (name: string): SectionStatus => {
    if (!unsaved.includes(name)) return saved?.saved.includes(name) ? "saved" : "idle";
    const isForAnother = view.sections.some(
      (other) => other.name !== name && pending === `save_${other.name}`,
    );
    return pending !== null && pending !== RUN_FIELD && !isForAnother ? "saving" : "unsaved";
  };
  const hasMain = !wizard && !isForVisitor && !only && view.sections.some(({ main }) => main);
  // Beside a main section, a button shows only once there is something for it to save.
  const isIdle = hasMain && !view.sections.some(({ name, box }) => !box && unsaved.includes(name));
  const isHidden = (section: SectionView): boolean | undefined =>
    wizard
      ? !wizard.steps[wizard.current]?.sections.includes(section.name)
      : only && !isShownWith(only, section) && ![...unsaved, ...dormantAtFirst].includes(section.name);
  const renderSection = (section: SectionView): ReactNode => (
    <SectionCard
      key={section.name}
      section={section}
      status={wizard ? "idle" : statusOf(section.name)}
      isBesideMain={hasMain}
      hasNoButton={only !== undefined}
      hidden={isHidden(section)}
    />
  );
  const isInSteps = Boolean(wizard ?? only);

  const addedButtons = view.buttons?.map(({ intent, label: text, drawing }) => (
    <button
      key={intent}
      name={INTENT}
      value={intent}
      title={text}
      className={`button button-quiet max-sm:-mx-1 max-sm:px-2 ${isIdle && unsaved.length === 0 ? "script:hidden" : ""}`}
    >
      {drawing && <Drawing markup={drawing} />}
      <span className={drawing && "max-xl:sr-only"}>{text}</span>
    </button>
  ));

  const renderForm = (content: ReactNode): ReactNode => (
    <form
      id={id}
      ref={element}
      action={post}
      onSubmit={onSubmit}
      onKeyDown={saveSectionOnEnter}
      aria-busy={form.isRestoring || undefined}
      data-reading={isReading || undefined}
      {...dropProps}
      noValidate
      // After Back, a browser would put old text into the new page, beside fingerprints of other text.
      autoComplete="off"
      className="form"
    >
      {/* Enter presses a form's first button. */}
      {view.may.edit && <button name={INTENT} value="enter" tabIndex={-1} aria-hidden className="sr-only" />}
      <HiddenFields values={{ ...hidden, [TOKEN]: view.token }} />
      {extra}
      {form.draft && <DraftNotice draft={form.draft} />}
      {wizard && <WizardSteps wizard={wizard} />}
      <ErrorSummary view={view} failure={failure} />
      {saved?.warnings.map((warning) => (
        <Notice key={warning} tone="warning">
          {warning}
        </Notice>
      ))}
      {leftOut.length > 0 && (
        <Notice tone="warning">{t("There is no room here for {files}.", { files: t.list(leftOut) })}</Notice>
      )}
      {only && tab?.key && <input type="hidden" name={TAB} value={tab.key} />}
      <SectionsContext value={{ sections, render: isInSteps ? undefined : renderSection }}>
        <FormContext value={services}>{content}</FormContext>
      </SectionsContext>
      {wizard && <WizardReview wizard={wizard} sections={view.sections} />}
      {view.parts?.map((name) => {
        const Part = formParts?.[name];
        return Part && <Part key={name} form={form} />;
      })}
      <div className="form-bar" data-idle={(isIdle && !saved) || undefined}>
        {wizard ? (
          <WizardButtons wizard={wizard}>
            {children}
            {addedButtons}
          </WizardButtons>
        ) : (
          view.may.edit && (
            <>
              <span className={`contents ${isIdle ? "script:hidden" : ""}`}>{children}</span>
              {addedButtons}
            </>
          )
        )}
        {cancelHref && (
          <a
            href={cancelHref}
            accessKey={isBesideAnother ? undefined : "l"}
            className={view.may.edit ? "button button-quiet" : "button"}
          >
            {isIdle && view.may.edit ? (
              <>
                <span className="script:hidden">{t("Cancel")}</span>
                <span className="noscript:hidden">{t("Back")}</span>
              </>
            ) : (
              t(view.may.edit ? "Cancel" : "Back")
            )}
          </a>
        )}
        {saved && (
          <p
            role="status"
            className="text-success flex min-w-0 flex-1 basis-48 items-center gap-1.5 sm:justify-end"
          >
            <CircleCheck /> <span className="truncate">{saved.message}</span>
            {saved.link && (
              <a href={saved.link.href} target="_blank" className="link">
                {saved.link.label}
              </a>
            )}
          </p>
        )}
        {saved?.undo && (
          // Another tab leaves unsaved text where it is.
          <a
            href={withReturnUrl(saved.undo, here ?? null)}
            target={unsaved.length > 0 ? "_blank" : undefined}
            className="link shrink-0"
          >
            {t("Undo")}
          </a>
        )}
      </div>
    </form>
  );
  if (isInSteps) return renderForm(sections.map(renderSection));
  if (markup) return renderForm(markup);
  if (isForVisitor) return renderForm(sections.filter(({ isPlaced }) => !isPlaced).map(renderSection));
  if (!tab || ![...sections, ...panels].some((each) => each.tab))
    return renderForm(arrangeSections(sections, renderSection));
  return <Tabs {...{ sections, panels, label, tab, unsaved, renderSection }}>{renderForm}</Tabs>;
}

/** Rows need their totals, and an error may be anywhere. */
function isShownWith(only: SectionView, section: SectionView): boolean {
  const hasTotals = only.rows && !section.rows && fieldsOf([section]).some(({ isFigure }) => isFigure);
  return section.name === only.name || hasTotals || problemsOf([section]).length > 0;
}

/** Enter in a one-line input, or Ctrl-Enter in any, presses the button of the section that it is in. */
function saveSectionOnEnter(event: KeyboardEvent<HTMLFormElement>): void {
  const { target, currentTarget: form } = event;
  if (event.key !== "Enter" || event.defaultPrevented || isComposing(event)) return;
  const isOneLine = target instanceof HTMLInputElement && target.type !== "file";
  // Enter on a tab must not save the form.
  if (isOneLine && target.name === TAB) return event.preventDefault();
  if (!isOneLine && !event.ctrlKey && !event.metaKey) return;
  event.preventDefault();
  const section = (target as Element).closest("[data-section]");
  // A sent message cannot be undone, so sending needs Ctrl-Enter.
  if (section?.hasAttribute("data-sends") && !event.ctrlKey && !event.metaKey) return;
  form.requestSubmit(section?.querySelector<HTMLElement>("[data-save]"));
}
