// The entry point "staple/plugins/live": forms whose values and inputs follow what is typed.
import type { Plugin } from "../../engine/plugin";
import { LIVE_OPTIONS } from "./declaration";
import { prepareForms } from "./prepare-forms";

export type { LiveScope } from "./declaration";
export { liveField } from "./live-field";

export function livePlugin(): Plugin {
  return {
    name: "live",
    after: ["field-kinds"],
    formOptions: LIVE_OPTIONS,
    setUp({ resources }) {
      // Like a hook, the function may fill any field.
      for (const { form } of resources.values()) if (form.live) form.unfilled = [];
    },
    prepareForms,
    web: () => import("./web"),
  };
}
