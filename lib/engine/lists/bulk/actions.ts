// What can be done to many records at once.
import type { Resource } from "../../admin";
import type { Context } from "../../context";
import { draftOf } from "../../drafts/draft";
import { RefusedWrite } from "../../drafts/refused-write";
import type { ExtraField } from "../../fields/extra-fields";
import { type Field, textOf } from "../../fields/field";
import { removeName, rowName } from "../../forms/names";
import { submissionOf } from "../../forms/read/build-submission";
import { loadMany } from "../../forms/read/load-records";
import { readSubmission } from "../../forms/read/read-submission";
import { errorsInWords } from "../../forms/save/report";
import { chooseSections, Invalid, saveAll } from "../../forms/save/save";
import { allEntries, allInputs, type FormState } from "../../forms/state";
import {
  inSentence,
  type Message,
  msg,
  type Phrase,
  type Translatable,
  verbatim,
} from "../../i18n/translatable";
import type { Row } from "../../model/metadata";
import { findRows } from "../../records/find-records";
import { Refusal } from "../../refusal";
import { writeDrafts } from "../../writes/write-drafts";
import type { BulkAction } from "../declaration";
import type { List } from "../list";

export interface Action {
  name: string;
  label: Translatable;
  fields: ExtraField[];
  /** Says that it was done to `records`, as in "3 records updated." */
  done: (records: Phrase) => Message;
  /** Does it to some of the records, inside the transaction. */
  apply: (context: Context, resource: Resource, keys: Row[], values: Row) => Promise<void>;
}

/** One record stood in the way of all. */
export class Stopped extends Refusal {
  constructor(
    text: Translatable,
    readonly record: Row,
  ) {
    super(text);
  }
}

export const DELETE = "delete";

export function actionsOf({ columns, actions, deletable }: List): Action[] {
  const setters = columns.flatMap(({ name, edit }) => {
    if (!edit) return [];
    const { field, input } = edit;
    return throughForm(`set-${name}`, {
      label: msg("Set {field}", { field: inSentence(field.label) }),
      fields: [{ name: field.name, compile: () => asPlain(field) }],
      run: ({ values, user }) => ({ [input]: textOf(field, values[field.name], user) }),
    });
  });
  const declared = Object.entries(actions).map(([name, action]) => throughForm(name, action));
  const deletion: Action = {
    name: DELETE,
    label: msg("Delete"),
    fields: [],
    done: (records) => msg("{records} deleted.", { records }),
    apply: deleteAll,
  };
  return [...setters, ...declared, ...(deletable ? [deletion] : [])];
}

/** The field's input with no record behind it. Each record's own rules are checked when it is saved. */
function asPlain({ name, label, help, kind, input, required, target }: Field): Field {
  const get = (record: Row): unknown => record[name];
  return {
    name,
    label,
    help,
    kind,
    input,
    required,
    target,
    columns: [],
    isPlain: true,
    get,
    set: (record, value) => void (record[name] = value),
  };
}

function throughForm(name: string, { label, fields, run }: BulkAction): Action {
  async function apply(context: Context, { form, model }: Resource, keys: Row[], values: Row): Promise<void> {
    const { rows, sections } = await loadMany(context, form, model.key, keys);
    const states: FormState[] = [];
    for (const row of rows) {
      const typed = await Promise.resolve()
        .then(() => run({ record: row, values, user: context.user, db: context.db }))
        .catch((error: unknown) =>
          Promise.reject(error instanceof Refusal ? new Stopped(error.text, row) : error),
        );
      const submission = submissionOf(typed ?? {});
      const state = readSubmission(form, { row, sections }, submission, context);
      refuseIgnored(state, row);
      if (chooseSections(state)) states.push(state);
    }
    try {
      await saveAll(context, states);
    } catch (error) {
      if (!(error instanceof Invalid)) throw error;
      throw new Stopped(verbatim(errorsInWords(error.state).join(" ")), error.state.root.stored ?? {});
    }
  }
  return { name, label, fields, done: (records) => msg("{records} updated.", { records }), apply };
}

/** A form ignores what it does not have, and what the user may not change. An action would report that as done. */
function refuseIgnored({ sections, submission }: FormState, row: Row): void {
  const inputs = allInputs(sections);
  const barred = inputs.find(({ name, editable }) => !editable && submission.has(name));
  if (barred)
    throw new Stopped(msg("You may not change its {field}.", { field: inSentence(barred.field.label) }), row);

  const entries = allEntries(sections);
  const known = new Set([
    ...inputs.map(({ name }) => name),
    ...entries.flatMap(({ state, entry }) => [rowName(state.path), removeName(entry.path)]),
  ]);
  // A section that is given as null or as an empty list asks for nothing.
  const paths = [...sections, ...entries.flatMap(({ entry }) => entry.sections)].map(({ path }) => path);
  const [unknown] =
    submission.pairs.find(([name, text]) => !known.has(name) && !(text === "" && paths.includes(name))) ?? [];
  if (unknown !== undefined)
    throw new Stopped(
      msg("The action sets “{input}”, which is not in its form, or not for your role.", { input: unknown }),
      row,
    );
}

async function deleteAll(context: Context, { model }: Resource, keys: Row[]): Promise<void> {
  const rows = await findRows(context, model, model.key, keys, { lock: true });
  try {
    await writeDrafts(
      context,
      rows.map((row) => ({ ...draftOf(model, row), removed: true })),
    );
  } catch (error) {
    throw error instanceof RefusedWrite ? new Stopped(error.text, error.draft.values) : error;
  }
}
