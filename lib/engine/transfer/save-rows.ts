// Saves a batch of a file's rows through the resource's form.
import type { Context } from "../context";
import { hasModel } from "../drafts/draft";
import { textOf } from "../fields/field";
import { normalizeLines, splitKeys } from "../fields/input-text";
import { schemaOf } from "../fields/kind";
import type { Form } from "../forms/declare/compile-form";
import { objectorToIgnored } from "../forms/read/ignored-inputs";
import { loadMany } from "../forms/read/load-records";
import { readSubmission } from "../forms/read/read-submission";
import { Submission } from "../forms/read/submission";
import { errorsInWords } from "../forms/save/report";
import { chooseSections, draftsToWrite, Invalid, isRefused, validateAll, writeAll } from "../forms/save/save";
import { allInputs, type Entry, type FormState } from "../forms/state";
import { groupBy } from "../group-by";
import { carry, encodeKey, keyOf } from "../model/keys";
import type { Model, Row } from "../model/metadata";
import { withSavepoint } from "../model/table";
import { findRows } from "../records/find-records";
import { isToWrite } from "../writes/write-drafts";
import type { ImportRow } from "./import-rows";
import type { Source } from "./plan";

export type Fate = "created" | "updated" | "unchanged";

/** Returns what became of each row that was saved. The others have been given their problems. */
export async function saveRows(
  context: Context,
  form: Form,
  model: Model,
  given: ImportRow[],
): Promise<Fate[]> {
  const rows = given.filter(({ problems }) => problems.length === 0);
  const loaded = await loadMany(
    context,
    form,
    model.key,
    rows.flatMap<Row>(({ existing }) => existing ?? []),
  );
  const stored = new Map(loaded.rows.map((row) => [keyOf(model, row), row]));
  await dropRepeatedChildren(context, rows, stored, model);

  const firstOfParent = new Map<string, { row: ImportRow; entry?: Entry }>();
  const states = new Map<FormState, ImportRow>();
  for (const row of rows) {
    const record = (row.existing && stored.get(keyOf(model, row.existing))) ?? null;
    const state = readSubmission(
      form,
      { row: record, sections: loaded.sections },
      submissionOf(row, record, firstOfParent),
      context,
    );
    shareNewParents(state, row, firstOfParent);
    objectToIgnored(context, state, row);
    if (row.problems.length === 0) states.set(state, row);
  }

  const saving = [...states.keys()].filter((state) => chooseSections(state));
  await validateAll(context, saving);
  const changes = (state: FormState): boolean =>
    draftsToWrite(state).some((draft) => hasModel(draft) && isToWrite(context, draft));
  // Hooks do not run for a row that changes nothing.
  const writing = new Set(saving.filter((state) => !isRefused(state) && changes(state)));
  // Only now, since noting an error takes it off its input.
  for (const state of saving.filter(isRefused)) noteErrors(state, states.get(state));
  try {
    await withSavepoint(context.db, () => writeAll(context, [...writing]));
  } catch (error) {
    if (!(error instanceof Invalid)) throw error;
    noteErrors(error.state, states.get(error.state));
    return saveRows(context, form, model, rows);
  }
  return [...states].flatMap(([state, { problems }]) =>
    problems.length > 0 ? [] : !writing.has(state) ? "unchanged" : state.root.stored ? "updated" : "created",
  );
}

function submissionOf(
  row: ImportRow,
  record: Row | null,
  firstOfParent: Map<string, { row: ImportRow }>,
): Submission {
  const pairs = [...row.texts].flatMap(([source, own]): [string, string][] => {
    const { input, field, section, of } = source.column;
    const first =
      of === "parent" ? firstOfParent.get(`${section.name} ${row.newParents.get(section.name)}`) : undefined;
    const text = first?.row.texts.get(source) ?? own;
    // In a new record an empty cell is no value, so the field's default applies.
    if (!record && text.trim() === "") return [];
    return (field.target?.multiple ? ["", ...splitKeys(text)] : [record ? text : text.trim()]).map((each) => [
      input,
      each,
    ]);
  });
  return new Submission(pairs);
}

/** Rows that bring the same new customer share one draft of them, so that they are created once. */
function shareNewParents(
  state: FormState,
  row: ImportRow,
  firstOfParent: Map<string, { row: ImportRow; entry?: Entry }>,
): void {
  for (const [name, identity] of row.newParents) {
    const entry = state.sections
      .find(({ section }) => section.name === name)
      ?.entries.find(({ isLink }) => !isLink);
    const first = firstOfParent.get(`${name} ${identity}`)?.entry;
    if (!first) firstOfParent.set(`${name} ${identity}`, { row, entry });
    if (!first || !entry) continue;
    for (const parent of state.root.parents) if (parent.draft === entry.draft) parent.draft = first.draft;
    entry.draft = first.draft;
  }
}

function objectToIgnored({ user }: Context, state: FormState, row: ImportRow): void {
  const objectTo = objectorToIgnored(state, user);
  for (const [source, text] of row.texts) {
    const message = objectTo(source.column.input, text);
    if (message) row.problems.push({ source, message });
  }
}

/** Importing a file again must not add each note again. */
async function dropRepeatedChildren(
  context: Context,
  rows: ImportRow[],
  stored: Map<string, Row>,
  model: Model,
): Promise<void> {
  const sources = [...new Set(rows.flatMap(({ texts }) => [...texts.keys()]))].filter(
    ({ column }) => column.of === "child",
  );
  for (const [{ relation, model: child }, group] of stored.size > 0
    ? groupBy(sources, ({ column }) => column.section)
    : []) {
    if (!relation || !child) continue;
    const owners = [...stored.values()].flatMap<Row>((row) => carry(row, relation.from, relation.to) ?? []);
    const children = groupBy(await findRows(context, child, relation.to, owners, {}), (row) =>
      encodeKey(relation.to, row),
    );
    for (const row of rows) {
      const owner = row.existing && stored.get(keyOf(model, row.existing));
      const isSame = (record: Row, source: Source): boolean => {
        const { field } = source.column;
        const text = normalizeLines(row.texts.get(source) ?? "").trim();
        const { data = null } = schemaOf(field.kind, context.user).safeParse(text);
        return (
          textOf(field, data, context.user).trim() === textOf(field, field.get(record), context.user).trim()
        );
      };
      if (
        !owner ||
        !children
          .get(encodeKey(relation.from, owner))
          ?.some((record) => group.every((source) => isSame(record, source)))
      )
        continue;
      for (const source of group) row.texts.delete(source);
    }
  }
}

function noteErrors(state: FormState, row?: ImportRow): void {
  for (const input of allInputs(state.sections)) {
    const source = [...(row?.texts.keys() ?? [])].find(({ column }) => column.input === input.name);
    if (!input.error || !source) continue;
    row?.problems.push({
      source,
      message: input.error,
      isUnknown: input.field.kind.choices !== undefined && input.text.trim() !== "",
    });
    input.error = undefined;
  }
  row?.problems.push(...errorsInWords(state).map((message) => ({ message })));
}
