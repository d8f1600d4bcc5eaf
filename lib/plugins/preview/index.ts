// The entry point "staple/plugins/preview": seeing what a form or an action does before it is saved.
import { msg } from "../../engine/i18n/translatable";
import { translate } from "../../engine/i18n/translate";
import { drawingOf } from "../../engine/icons";
import type { List } from "../../engine/lists/list";
import type { Plugin } from "../../engine/plugin";
import { Refusal } from "../../engine/refusal";
import { aroundSave } from "./around-save";
import { PREVIEW_OPTIONS, settingOf } from "./declaration";
import { PREVIEW_INTENT } from "./view";

export type { PreviewSetting } from "./declaration";

export function previewPlugin(): Plugin {
  return {
    name: "preview",
    needs: ["changes"],
    // Later plugins are outermost, and a proposal is previewed before it is made.
    after: ["proposals"],
    formOptions: PREVIEW_OPTIONS,
    actionOptions: PREVIEW_OPTIONS,
    setUp({ resources }) {
      for (const { name, form, list } of resources.values()) {
        for (const { preview } of [form, ...Object.values(list.actions)])
          if (![undefined, true, false, "required"].includes(preview))
            throw new Refusal(`In the resource "${name}", preview must be true, false or "required".`);
      }
    },
    extendList: (list, _actor, { form }) => withQuestions(list, form.preview),
    async prepareForms(context, forms, purpose) {
      if (purpose !== "show") return;
      const label = translate(msg("Preview changes"), context.user);
      const button = { intent: PREVIEW_INTENT, label, drawing: drawingOf("eye") };
      for (const state of forms.filter(({ form }) => settingOf(context, form)))
        state.view = { ...state.view, buttons: [button] };
    },
    aroundSave,
    web: () => import("./web"),
  };
}

/** An action that asks a question has a page, which can show its preview. One press would have nowhere to. */
function withQuestions(list: List, ofResource: unknown): List {
  const entries = Object.entries(list.actions);
  const lacking = entries.filter(
    ([, { preview = ofResource, confirm, fields = [] }]) =>
      preview === "required" && !confirm && fields.length === 0,
  );
  if (lacking.length === 0) return list;
  const confirm = msg("You will see what this changes before it is saved.");
  const asking = Object.fromEntries(lacking.map(([name, action]) => [name, { ...action, confirm }]));
  return { ...list, actions: { ...list.actions, ...asking } };
}
