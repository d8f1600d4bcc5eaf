"use client";

import { type ReactNode, useEffect, useMemo, useRef } from "react";
import { INTENT, SAVE_AND_NEXT } from "../../lib/engine/forms/names";
import { EDIT, withTab } from "../../lib/engine/forms/tabs";
import { RETURN_URL, withReturnUrl } from "../../lib/engine/return-url";
import { KEY_FIELD, RESOURCE_FIELD } from "../../lib/web/answer";
import { unpack } from "../../lib/web/packed";
import { leaveByDocument } from "../shell/navigation";
import { useSettings } from "../shell/settings";
import { useTranslator } from "../shell/translations";
import { Notice } from "../ui/notice";
import { useAccessKeys } from "../ui/use-access-keys";
import { useWindowEvent } from "../ui/use-window-event";
import { ActionButtons } from "./action-buttons";
import { needWidePage } from "./arrange-sections";
import { FormBody } from "./form-body";
import { BelowForm, RecordButtons, RecordHeader, type RecordProps } from "./record-header";
import { type FormOptions, useForm } from "./use-form";
import { useOpenTab } from "./use-open-tab";

export interface Props extends Omit<FormOptions, "initial">, RecordProps {
  /** Set if the record has a page for reading, which then has its buttons. See `EDIT`. */
  edit?: string;
}

const FORM = "record-form";

export function RecordForm(props: Props): ReactNode {
  const { packed, action, url, resource, returnUrl, isFromList, panels, edit, children } = props;
  const t = useTranslator();
  const { titleParts = {} } = useSettings();
  const initial = useMemo(() => unpack(packed), [packed]);
  const form = useForm({ action, url, initial });
  const { view, element } = form;
  const { key, title, may, notice, warnings = [] } = view;
  const tab = useOpenTab(view, url);
  const only = view.sections.find(({ name }) => name === edit);
  const inTabs = panels.filter((panel) => panel.tab);
  const isWide = !view.wizard && !only && (inTabs.length > 0 || needWidePage(view.sections));
  const hasMain = view.sections.some(({ main }) => main);
  const path = `${resource.path}/${key ?? "new"}`;
  const here = withReturnUrl(edit === undefined ? path : `${path}?${EDIT}=${edit}`, returnUrl);
  const readingHref =
    edit === undefined || key === null ? undefined : withTab(withReturnUrl(path, returnUrl), tab.key);
  const actions = readingHref ? [] : (view.actions ?? []);

  useRecordUrl(key !== initial.key ? here : null, title);

  useAccessKeys();

  const startsInInput = initial.key === null || Boolean(edit);
  useEffect(() => {
    if (startsInInput && document.activeElement === document.body) firstInputOf(element.current)?.focus();
  }, [startsInInput, element]);

  return (
    <div className={`page max-w-3xl pb-0 ${isWide ? "xl:max-w-6xl" : ""}`}>
      {/* Enter presses a form's first button, which must not be an action's. */}
      {actions.length > 0 && (
        <button form={FORM} name={INTENT} value="enter" tabIndex={-1} aria-hidden className="sr-only" />
      )}
      <RecordHeader {...props} view={view} readingHref={readingHref}>
        {key !== null && (
          <>
            {Object.entries(titleParts).map(([name, Part]) => (
              <Part key={name} form={form} resource={resource.name} />
            ))}
            <ActionButtons
              actions={actions}
              form={FORM}
              path={path}
              here={withTab(here, tab.key)}
              returnUrl={returnUrl}
            />
            {!readingHref && <RecordButtons {...props} view={view} tab={tab.key} />}
          </>
        )}
      </RecordHeader>
      {children}
      {notice && <Notice tone="warning">{notice}</Notice>}
      {warnings.map((text, index) => (
        <Notice key={index} tone="warning">
          {text}
        </Notice>
      ))}
      <FormBody
        id={FORM}
        form={form}
        tab={tab}
        panels={inTabs}
        label={resource.label}
        only={only}
        cancelHref={readingHref ?? returnUrl ?? resource.path}
        here={here}
        hidden={{
          [RESOURCE_FIELD]: resource.name,
          [KEY_FIELD]: key ?? "",
          [RETURN_URL]: returnUrl ?? "",
          ...(edit !== undefined && { [EDIT]: only?.name ?? "" }),
        }}
      >
        <button name="save" className={`button ${hasMain && !only ? "" : "button-primary"}`}>
          {t("Save")}
        </button>
        {!only && (
          <button name="save_continue" className={`button ${key === null ? "max-sm:hidden" : ""}`}>
            {t("Save and continue")}
          </button>
        )}
        {isFromList && key !== null && !only && (
          <button name={INTENT} value={SAVE_AND_NEXT} className="button button-quiet max-sm:hidden">
            {t("Save and open next")}
          </button>
        )}
        {may.create && !hasMain && !only && (
          <button
            name="save_another"
            className={`button ${key === null ? "" : "button-quiet max-sm:hidden"}`}
          >
            {t("Save and add another")}
          </button>
        )}
      </FormBody>
      <BelowForm {...props} />
    </div>
  );
}

function firstInputOf(form: HTMLFormElement | null): HTMLElement | undefined {
  const inputs = form?.querySelectorAll<HTMLElement>("[data-field] :is(input, select, textarea)") ?? [];
  return [...inputs].find((input) => input.offsetParent);
}

/** A save can create or rename the record while the page stays. The URL and the tab's title follow it. */
function useRecordUrl(newUrl: string | null, title: string): void {
  const shown = useRef({ path: "", title });
  useEffect(() => {
    if (newUrl) {
      leaveByDocument();
      history.pushState(null, "", newUrl);
    }
    shown.current.path = location.pathname;
  }, [newUrl]);
  // Back leads to the create page's URL while this component shows the saved record, so reload.
  useWindowEvent("popstate", () => location.pathname !== shown.current.path && location.reload());

  useEffect(() => {
    document.title = document.title.replace(shown.current.title, () => title);
    shown.current.title = title;
  }, [title]);
}
