import type { Resource } from "../../admin";
import type { Context } from "../../context";
import type { Draft } from "../../drafts/draft";
import { removeName, rowName } from "../../forms/names";
import { submissionOf } from "../../forms/read/build-submission";
import { loadMany } from "../../forms/read/load-records";
import { readSubmission } from "../../forms/read/read-submission";
import { errorsInWords } from "../../forms/save/report";
import { chooseSections, Invalid, saveAll } from "../../forms/save/save";
import { allEntries, allInputs, type FormState } from "../../forms/state";
import { inSentence, msg, type Translatable, verbatim } from "../../i18n/translatable";
import type { Row } from "../../model/metadata";
import { Refusal } from "../../refusal";
import type { FormPatch } from "./declaration";

/** One record failed, so the whole action is undone. */
export class Stopped extends Refusal {
  constructor(
    text: Translatable,
    readonly record: Row,
  ) {
    super(text);
  }
}

/** Saves what `patchFor` gives for each record as if the user had typed it into the resource's form. The history of `owner` shows it too. */
export async function saveThroughForm(
  context: Context,
  { form, model }: Pick<Resource, "form" | "model">,
  keys: Row[],
  patchFor: (record: Row) => FormPatch | Promise<FormPatch>,
  owner?: Draft,
): Promise<void> {
  const { rows, sections } = await loadMany(context, form, model.key, keys);
  const states: FormState[] = [];
  for (const row of rows) {
    const patch = await Promise.resolve(row)
      .then(patchFor)
      .catch((error: unknown) =>
        Promise.reject(error instanceof Refusal ? new Stopped(error.text, row) : error),
      );
    const state = readSubmission(form, { row, sections }, submissionOf(patch ?? {}), context);
    state.root.owner = owner;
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
