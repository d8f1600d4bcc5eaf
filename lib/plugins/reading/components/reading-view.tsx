"use client";

import { Pencil, Printer } from "lucide";
import { type ReactNode, useMemo } from "react";
import { ActionButtons } from "../../../../components/form/action-buttons";
import { needWidePage } from "../../../../components/form/arrange-sections";
import {
  BelowForm,
  RecordButtons,
  RecordHeader,
  type RecordProps,
} from "../../../../components/form/record-header";
import { useOpenTab } from "../../../../components/form/use-open-tab";
import { useTranslator } from "../../../../components/shell/translations";
import { createIcon } from "../../../../components/ui/create-icon";
import { HiddenFields } from "../../../../components/ui/hidden-fields";
import { Notice } from "../../../../components/ui/notice";
import type { PostTarget } from "../../../../components/ui/post-button";
import { useAccessKeys } from "../../../../components/ui/use-access-keys";
import { EDIT, withTab } from "../../../engine/forms/tabs";
import { RETURN_URL, withReturnUrl } from "../../../engine/return-url";
import { unpack } from "../../../web/packed";
import { ReadingCards } from "./reading-cards";

const PencilIcon = createIcon(Pencil);
const PrinterIcon = createIcon(Printer);

export interface Props extends RecordProps {
  url: string;
  /** Where an action's button posts to. */
  runAction: PostTarget;
}

export function ReadingView(props: Props): ReactNode {
  const { packed, resource, returnUrl, url, runAction, panels, children } = props;
  const t = useTranslator();
  const view = useMemo(() => unpack(packed), [packed]);
  const { sections, actions = [], warnings = [] } = view;
  const tab = useOpenTab(view, url);
  useAccessKeys();
  const path = `${resource.path}/${view.key}`;
  const here = withReturnUrl(path, returnUrl);
  const editHref = (section: string, key = tab.key): string =>
    withTab(withReturnUrl(`${path}?${EDIT}=${section}`, returnUrl), key);
  const inTabs = panels.filter((panel) => panel.tab);
  const mayEdit = sections.some((section) => section.mayEdit);

  return (
    <div
      className={`page max-w-3xl pb-0 ${inTabs.length > 0 || needWidePage(sections) ? "xl:max-w-6xl" : ""}`}
    >
      <RecordHeader {...props} view={view}>
        {actions.length > 0 && (
          <form action={runAction.action} className="contents">
            <HiddenFields values={{ ...runAction.hidden, [RETURN_URL]: withTab(here, tab.key) }} />
            <ActionButtons
              actions={actions}
              path={path}
              here={withTab(here, tab.key)}
              returnUrl={returnUrl}
            />
          </form>
        )}
        <RecordButtons {...props} view={{ ...view, may: { ...view.may, edit: mayEdit } }} tab={tab.key} />
        <button
          type="button"
          onClick={() => print()}
          title={t("Print")}
          aria-label={t("Print")}
          className="button px-2 max-sm:hidden noscript:hidden"
        >
          <PrinterIcon />
        </button>
        {mayEdit && (
          <a href={editHref("")} accessKey="e" data-command className="button button-primary">
            <PencilIcon /> {t("Edit")}
          </a>
        )}
      </RecordHeader>
      {children}
      {warnings.map((text, index) => (
        <Notice key={index} tone="warning">
          {text}
        </Notice>
      ))}
      <ReadingCards {...{ view, here, tab, editHref }} panels={inTabs} label={resource.label} />
      <BelowForm {...props} />
    </div>
  );
}
