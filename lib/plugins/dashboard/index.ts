// The entry point "staple/plugins/dashboard": a home page of figures, lists and charts, which users add to with pins.
import type { Plugin } from "../../engine/plugin";
import { withErrorContext } from "../../engine/refusal";
import type { Widget, WidgetDeclaration } from "./widget";

export type { WidgetDeclaration } from "./widget";
export { widget } from "./widgets";

declare module "../../engine/admin" {
  interface Admin {
    widgets: Widget[];
  }
}

export function dashboardPlugin(widgets: WidgetDeclaration[] = []): Plugin {
  return {
    name: "dashboard",
    after: ["conditions", "groups", "charts"],
    setUp(admin) {
      admin.widgets = withErrorContext("the dashboard", () => widgets.map((declare) => declare(admin)));
    },
    web: () => import("./web"),
  };
}
