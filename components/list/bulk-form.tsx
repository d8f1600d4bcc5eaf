"use client";

import type { ReactNode } from "react";
import { KEY_FIELD } from "../../lib/web/answer";
import { FormBody } from "../form/form-body";
import { type FormOptions, useForm } from "../form/use-form";
import { PageHeader } from "../shell/page-header";
import { useTranslator } from "../shell/translations";
import { Notice } from "../ui/notice";

declare module "../../lib/engine/forms/view" {
  interface SectionView {
    /** In an action's form: the text of its button, while pressing that changes nothing yet. */
    nextButton?: string;
  }
}

export interface Props extends FormOptions {
  hidden: Record<string, string>;
  trail: { href: string; label: string }[];
  cancelHref: string;
  explanation?: string;
  /** By default it says how many records will change. */
  button?: string;
  isDelete?: boolean;
  /** Above the form. */
  above?: ReactNode;
  /** Beside the title. */
  children?: ReactNode;
}

/** An action's confirmation page. The view's key is a checksum of the records that the user confirms. */
export function BulkForm({
  hidden,
  trail,
  cancelHref,
  explanation,
  button,
  isDelete,
  above,
  children,
  ...options
}: Props): ReactNode {
  const t = useTranslator();
  const form = useForm(options);
  const { title, key, notice, sections } = form.view;
  return (
    <div className="page max-w-3xl">
      <PageHeader title={title} trail={trail}>
        {children}
      </PageHeader>
      {explanation && <p className="text-muted">{explanation}</p>}
      {above}
      {notice && <Notice tone="warning">{notice}</Notice>}
      <FormBody form={form} hidden={{ ...hidden, [KEY_FIELD]: key ?? "" }} cancelHref={cancelHref}>
        <button name="save" className={`button ${isDelete ? "button-danger" : "button-primary"}`}>
          {sections[0]?.nextButton ??
            button ??
            t(isDelete ? "Delete {records}" : "Change {records}", { records: sections[0]?.label ?? "" })}
        </button>
      </FormBody>
    </div>
  );
}
