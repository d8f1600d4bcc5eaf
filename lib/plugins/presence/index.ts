// The entry point "staple/plugins/presence": a record's page says who else has it open, and keeps its conversation up to date.
import type { Plugin } from "../../engine/plugin";
import { findViewers, forgetOldViewers } from "./viewers";

declare module "../../engine/forms/view" {
  interface FormView {
    /** On a record's page: the names of the others who have it open. */
    viewers?: string[];
  }
}

export function presencePlugin(): Plugin {
  return {
    name: "presence",
    describeRecord: async (context, { model }, key) => ({ viewers: await findViewers(context, model, key) }),
    sweep: (_admin, db) => forgetOldViewers(db),
    web: () => import("./web"),
  };
}
