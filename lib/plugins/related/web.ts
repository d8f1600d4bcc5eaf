import { msg } from "../../engine/i18n/translatable";
import type { WebPlugin } from "../../next/plugin";
import { attachRelated, editRelatedRow, runOnRelatedRow } from "./actions";
import { Children, NewRecords, ReportSave } from "./components/lazy";
import { applyToolbar } from "./pages/apply-toolbar";
import { relatedPanels } from "./pages/panels";
import { relatedList } from "./routes";

export const web: WebPlugin = {
  panels: relatedPanels,
  resourcePages: { "[id]/related": { title: msg("Search"), render: applyToolbar, roles: "all" } },
  sections: { children: Children, "new-records": NewRecords },
  formParts: { related: ReportSave },
  actions: { editRelatedRow, runOnRelatedRow, attachRelated },
  routes: { "related/[resource]/[id]/[relation]": { GET: relatedList } },
};
