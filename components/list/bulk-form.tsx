"use client";

import type { ReactNode } from "react";
import { KEY_FIELD } from "../../lib/web/answer";
import { FormBody } from "../form/form-body";
import { type FormOptions, useForm } from "../form/use-form";
import { PageHeader } from "../shell/page-header";
import { useTranslator } from "../shell/translations";
import { Notice } from "../ui/notice";

export interface Props extends FormOptions {
  hidden: Record<string, string>;
  list: { href: string; label: string };
  isDelete: boolean;
}

export function BulkForm({ hidden, list, isDelete, ...options }: Props): ReactNode {
  const t = useTranslator();
  const form = useForm(options);
  const { title, key, notice, sections } = form.view;
  return (
    <div className="page max-w-3xl">
      <PageHeader title={title} trail={[list]} />
      <p className="text-muted">
        {t(
          isDelete
            ? "They go to the trash, from where they can be restored. If one cannot be deleted, none is."
            : "If one of them cannot be changed, none is.",
        )}
      </p>
      {notice && <Notice tone="warning">{notice}</Notice>}
      <FormBody form={form} hidden={{ ...hidden, [KEY_FIELD]: key ?? "" }} cancelHref={list.href}>
        <button name="save" className={`button ${isDelete ? "button-danger" : "button-primary"}`}>
          {t(isDelete ? "Delete {records}" : "Change {records}", { records: sections[0]?.label ?? "" })}
        </button>
      </FormBody>
    </div>
  );
}
