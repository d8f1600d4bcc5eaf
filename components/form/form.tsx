"use client";

import type { ReactNode } from "react";
import { useTranslator } from "../shell/translations";
import { FormBody } from "./form-body";
import { type FormOptions, useForm } from "./use-form";
import { useOpenTab } from "./use-open-tab";

export interface Props extends Omit<FormOptions, "url"> {
  /** The URL of the page, to which the form posts without JavaScript. */
  address?: string;
  /** Sent along with every submission. */
  hidden?: Record<string, string>;
  cancelHref?: string;
  /** Your own markup, in which each `FormSection` shows a section. By default the sections are laid out as declared. */
  children?: ReactNode;
}

/** Any form, on a page of your own. */
export function Form({ address, hidden, cancelHref, children, ...options }: Props): ReactNode {
  const t = useTranslator();
  const form = useForm({ ...options, url: address });
  return (
    <FormBody
      form={form}
      tab={useOpenTab(form.view, address)}
      markup={children}
      hidden={hidden}
      cancelHref={cancelHref}
      isBesideAnother={options.onLeave !== undefined}
    >
      <button name="save" className="button button-primary">
        {t("Save")}
      </button>
    </FormBody>
  );
}
