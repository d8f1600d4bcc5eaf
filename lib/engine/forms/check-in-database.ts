// Step 2, the part that needs the database. It runs before the write so that all errors come at once.
import type { Context } from "../context";
import type { Target } from "../fields/field";
import { groupBy } from "../group-by";
import { encodeKey, whereAny } from "../model/keys";
import type { Row } from "../model/metadata";
import { table } from "../model/table";
import { inSentence } from "../wording";
import { findDuplicates } from "../writes/find-duplicates";
import { takenMessage } from "../writes/refused-write";
import { inputsFor, reportOnColumns } from "./report";
import { entriesToSave, type FormState, type Input } from "./state";

interface Pick {
  input: Input;
  target: Target;
  references: Row[];
}

/** Makes sure that each newly chosen record exists, and keeps it for rules and hooks. */
export async function checkReferences({ admin, db }: Context, form: FormState): Promise<void> {
  const picks = entriesToSave(form.sections).flatMap(({ entry: { draft, inputs } }) =>
    inputs.flatMap((input): Pick[] => {
      const { target } = input.field;
      if (!target || input.error || draft.removed || (draft.stored && !input.touched)) return [];
      const references = [input.field.get(draft.values) ?? []].flat() as Row[];
      return references.length > 0 ? [{ input, target, references }] : [];
    }),
  );
  for (const [{ model, columns }, group] of groupBy(picks, ({ target }) => target)) {
    const where = whereAny(
      columns,
      group.flatMap(({ references }) => references),
    );
    const rows = await table(db, model.name).findMany({ where });
    const found = new Map(rows.map((row) => [encodeKey(columns, row), row]));
    for (const { input, references } of group) {
      input.picked = references.flatMap<Row>((reference) => found.get(encodeKey(columns, reference)) ?? []);
      if (input.picked.length === references.length) continue;
      input.error = `This ${inSentence(admin.about(model).label)} is not available. Choose another.`;
    }
  }
}

export async function checkUniques(context: Context, form: FormState): Promise<void> {
  const drafts = entriesToSave(form.sections).map(({ entry }) => entry.draft);
  for (const { draft, columns } of await findDuplicates(context, drafts)) {
    const inputs = inputsFor(form, draft, columns);
    if (inputs.some(({ error }) => error)) continue;
    const shown = inputs.flatMap(({ field }) => field.columns.slice(0, 1));
    reportOnColumns(
      form,
      takenMessage(context, draft.model, shown.length > 0 ? shown : columns),
      draft,
      columns,
    );
  }
}
