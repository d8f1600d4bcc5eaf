import { isHidden } from "../../engine/access/fields";
import type { Context } from "../../engine/context";
import { compute } from "../../engine/fields/field";
import { describeTab } from "../../engine/forms/describe/describe-tab";
import { scopeOf } from "../../engine/forms/read/scope";
import { allEntries, type FormState } from "../../engine/forms/state";
import { translator } from "../../engine/i18n/translate";
import { fieldOfColumn } from "../../engine/model/lookup";
import type { Row } from "../../engine/model/metadata";

export function prepareForms(context: Context, forms: FormState[], purpose: "save" | "show"): Promise<void> {
  if (purpose === "show") for (const form of forms) describeComponents(context, form);
  return Promise.resolve();
}

function describeComponents(context: Context, form: FormState): void {
  for (const state of form.sections) {
    const { component, tab } = state.section;
    if (!component) continue;
    const { name, places } = component;
    state.view = {
      ...state.view,
      above: "component",
      hasContent: true,
      isBare: places && true,
      component: { name, record: visibleRecord(context, form) },
    };
    // Their errors and unsaved changes count for the tab that they are shown on.
    for (const placed of form.sections.filter(({ section }) => places?.includes(section.name)))
      placed.view = {
        ...placed.view,
        isPlaced: true,
        tab: tab ? describeTab(tab, translator(context.user)) : undefined,
      };
  }
}

/** The record's own columns, without those that a role, a declaration or this form hides. */
function visibleRecord(context: Context, { form, root, sections }: FormState): Row | null {
  const { model, stored } = root;
  if (!model || !stored) return null;
  const { fields } = context.admin.about(model);
  const shown = allEntries(sections).flatMap(({ entry }) =>
    entry.draft === root ? entry.inputs.flatMap(({ field }) => (field.secret ? [] : field.columns)) : [],
  );
  const listed = form.sections.flatMap(({ ownerFields = [] }) =>
    ownerFields.flatMap(({ columns }) => columns),
  );
  const isVisible = (column: string): boolean =>
    !isHidden(context, model, column) &&
    (listed.includes(column)
      ? shown.includes(column)
      : compute(fields[fieldOfColumn(model, column)]?.visible ?? true, scopeOf(context, root)));
  const columns = Object.values(model.columns).filter(
    ({ name, type }) => type !== "Bytes" && isVisible(name),
  );
  const json = JSON.stringify(
    Object.fromEntries(columns.map(({ name }) => [name, stored[name]])),
    (_, value: unknown) => (typeof value === "bigint" ? String(value) : value),
  );
  return JSON.parse(json) as Row;
}
