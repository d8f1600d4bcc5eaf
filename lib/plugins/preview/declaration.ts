import { isVisitor } from "../../engine/access/rules";
import { ACCOUNT_FORM } from "../../engine/account";
import type { Context } from "../../engine/context";
import type { Sections } from "../../engine/forms/declaration";
import type { Form } from "../../engine/forms/form";
import { named } from "../../engine/model/lookup";
import type { Shape } from "../../engine/options/check-options";
import type {} from "./preview-change";

export type PreviewSetting = boolean | "required";

declare module "../../engine/forms/declaration" {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  interface FormOptions<S extends Sections> {
    /**
     * Needs `previewPlugin()`. With "required", every save from a page first shows what it does. False takes the button
     * away. A resource's setting also holds for its actions, its merges and its deletes. A public form has no preview.
     */
    preview?: PreviewSetting;
  }
}

declare module "../../engine/lists/actions/declaration" {
  interface ActionBasics {
    /** Needs `previewPlugin()`. "required" first shows what it does, and false offers no preview. By default as the resource. */
    preview?: PreviewSetting;
  }
}

export const PREVIEW_OPTIONS = { preview: "any" } satisfies Shape;

/** Whether this form offers a preview, or demands one. */
export function settingOf(context: Context, form: Form<unknown>): PreviewSetting {
  if (isVisitor(context) || form.name === ACCOUNT_FORM) return false;
  const { admin } = context;
  const { preview, operation, bulk, sections } = form;
  if (bulk)
    return named(bulk.resource.list.actions, bulk.action.name)?.preview ?? bulk.resource.form.preview ?? true;
  const model = named(admin.schema.models, operation?.model ?? "");
  const writes =
    form.model ?? form.beforeSave ?? form.afterSave ?? form.work ?? sections.find((each) => each.model);
  return preview ?? (model && admin.resourceOf(model)?.form.preview) ?? writes !== undefined;
}

/** A program cannot look at a preview, and whoever approves a proposal has just seen one. */
export function isExempt({ user, isProgram, importing }: Context): boolean {
  return Boolean(isProgram ?? user.token ?? user.approver ?? importing);
}
