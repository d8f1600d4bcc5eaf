"use client";

import { type ComponentProps, Fragment, type ReactNode, useEffect, useMemo, useRef } from "react";
import { INTENT, SAVE_AND_NEXT } from "../../lib/engine/forms/names";
import { withTab } from "../../lib/engine/forms/tabs";
import type { FormView } from "../../lib/engine/forms/view";
import { msg } from "../../lib/engine/i18n/translatable";
import { RETURN_URL, withReturnUrl } from "../../lib/engine/return-url";
import { KEY_FIELD, RESOURCE_FIELD } from "../../lib/web/answer";
import { type Packed, unpack } from "../../lib/web/packed";
import { leaveByDocument } from "../shell/navigation";
import { PageHeader } from "../shell/page-header";
import { useTranslator } from "../shell/translations";
import { ChevronDown, ChevronUp, Copy, History, Trash2 } from "../ui/icons";
import { Notice } from "../ui/notice";
import { useAccessKeys } from "../ui/use-access-keys";
import { useWindowEvent } from "../ui/use-window-event";
import { ActionButtons } from "./action-buttons";
import { needWidePage } from "./arrange-sections";
import { FormBody } from "./form-body";
import type { Panel } from "./panel";
import { type FormOptions, useForm } from "./use-form";
import { useOpenTab } from "./use-open-tab";
import { Viewers } from "./viewers";

export interface Props extends Omit<FormOptions, "initial"> {
  packed: Packed<FormView>;
  resource: {
    name: string;
    path: string;
    label: string;
    plural: string;
    links: { href: string; label: string }[];
  };
  returnUrl: string | null;
  /** Whether the way back leads to this resource's list, in which the record has neighbours. */
  isFromList: boolean;
  panels: Panel[];
  /** Shown below the form. */
  parts?: ReactNode;
  /** Shown between the title and the form. */
  children?: ReactNode;
}

const FORM = "record-form";

const NEIGHBOURS = [
  { side: "previous", accessKey: "k", name: msg("Previous record"), Icon: ChevronUp },
  { side: "next", accessKey: "j", name: msg("Next record"), Icon: ChevronDown },
];

export function RecordForm({
  packed,
  resource,
  returnUrl,
  isFromList,
  panels,
  parts,
  children,
  ...options
}: Props): ReactNode {
  const t = useTranslator();
  const initial = useMemo(() => unpack(packed), [packed]);
  const form = useForm({ ...options, initial });
  const { key, title, may, notice, actions = [], warnings = [] } = form.view;
  const tab = useOpenTab(form.view, options.url);
  const inTabs = panels.filter((panel) => panel.tab);
  const isWide = !form.view.wizard && (inTabs.length > 0 || needWidePage(form.view.sections));
  const hasMain = form.view.sections.some(({ main }) => main);
  const listHref = returnUrl ?? resource.path;
  const hrefOf = (page: string): string =>
    withReturnUrl(`${resource.path}/${key ?? "new"}${page}`, returnUrl);

  useRecordUrl(key !== initial.key ? hrefOf("") : null, title);

  useAccessKeys();

  const { element } = form;
  const isBlank = initial.key === null;
  useEffect(() => {
    if (isBlank && document.activeElement === document.body) firstInputOf(element.current)?.focus();
  }, [isBlank, element]);

  return (
    <div className={`page max-w-3xl pb-0 ${isWide ? "xl:max-w-6xl" : ""}`}>
      {/* Enter presses a form's first button, which must not be an action's. */}
      {actions.length > 0 && (
        <button form={FORM} name={INTENT} value="enter" tabIndex={-1} aria-hidden className="sr-only" />
      )}
      <PageHeader
        title={title}
        trail={[{ href: listHref, label: isFromList ? resource.plural : t("Back") }]}
        here={key && /^\d+$/.test(key) ? `${resource.label} ${key}` : undefined}
      >
        {key !== null && (
          <>
            <Viewers form={form} resource={resource.name} />
            <ActionButtons
              actions={actions}
              form={FORM}
              path={`${resource.path}/${key}`}
              here={withTab(hrefOf(""), tab.key)}
              returnUrl={returnUrl}
            />
            {isFromList &&
              NEIGHBOURS.map(({ side, accessKey, name, Icon }) => (
                <IconLink
                  key={side}
                  accessKey={accessKey}
                  href={withTab(hrefOf(`/neighbour?side=${side}`), tab.key)}
                  label={t.text(name)}
                >
                  <Icon />
                </IconLink>
              ))}
            {(may.edit ? resource.links : []).map(({ href, label }) => (
              <a key={href} href={hrefOf(`/${href}`)} className="button">
                {label}
              </a>
            ))}
            <a href={hrefOf("/history")} className="button max-sm:px-2">
              <History className="sm:text-muted" /> <span className="max-sm:sr-only">{t("History")}</span>
            </a>
            {may.create && (
              <IconLink
                href={withReturnUrl(`${resource.path}/new?copy=${key}`, returnUrl)}
                label={t("Duplicate")}
              >
                <Copy />
              </IconLink>
            )}
            {may.delete && (
              <IconLink href={hrefOf("/delete")} label={t("Delete")}>
                <Trash2 />
              </IconLink>
            )}
          </>
        )}
      </PageHeader>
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
        cancelHref={listHref}
        here={hrefOf("")}
        hidden={{ [RESOURCE_FIELD]: resource.name, [KEY_FIELD]: key ?? "", [RETURN_URL]: returnUrl ?? "" }}
      >
        <button name="save" className={`button ${hasMain ? "" : "button-primary"}`}>
          {t("Save")}
        </button>
        <button name="save_continue" className={`button ${key === null ? "max-sm:hidden" : ""}`}>
          {t("Save and continue")}
        </button>
        {isFromList && key !== null && (
          <button name={INTENT} value={SAVE_AND_NEXT} className="button button-quiet max-sm:hidden">
            {t("Save and open next")}
          </button>
        )}
        {may.create && !hasMain && (
          <button
            name="save_another"
            className={`button ${key === null ? "" : "button-quiet max-sm:hidden"}`}
          >
            {t("Save and add another")}
          </button>
        )}
      </FormBody>
      <div className="flex flex-col gap-4 pb-8 empty:hidden">
        {parts}
        {panels.map(({ name, tab, content }) => !tab && <Fragment key={name}>{content}</Fragment>)}
      </div>
    </div>
  );
}

function IconLink({ label, ...link }: ComponentProps<"a"> & { label: string }): ReactNode {
  return <a {...link} title={label} aria-label={label} className="button px-2" />;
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
