// The records that pickers create. Each is saved through its own form, in the transaction of the form around it.
import { keysMatching } from "../../../engine/access/records";
import type { Context } from "../../../engine/context";
import type { Target } from "../../../engine/fields/field";
import { splitKeys } from "../../../engine/fields/input-text";
import { loadMany } from "../../../engine/forms/read/load-records";
import { narrowedTarget } from "../../../engine/forms/read/narrow-choices";
import { readSubmission } from "../../../engine/forms/read/read-submission";
import { Submission } from "../../../engine/forms/read/submission";
import { errorsInWords } from "../../../engine/forms/save/report";
import { chooseSections, Invalid, validateAll, writeAll } from "../../../engine/forms/save/save";
import {
  allInputs,
  entriesToSave,
  type Entry,
  type FormState,
  type Input,
  isEntryChanged,
  type SectionState,
} from "../../../engine/forms/state";
import { inSentence, msg } from "../../../engine/i18n/translatable";
import { translate } from "../../../engine/i18n/translate";
import type { Row } from "../../../engine/model/metadata";
import { formWithFields, inputFor } from "../own-form";

interface NewRecord {
  /** The inputs that the user typed it into. */
  typed: Entry;
  picker: Input;
  /** The record that has the picker. */
  holder: Entry;
  target: Target;
}

/** The record's own form, from its validation until it is written. */
const validated = new WeakMap<Entry, FormState>();

function newRecordsIn(state: SectionState): NewRecord[] {
  return entriesToSave([state]).flatMap(({ entry: holder }) =>
    holder.sections.flatMap(({ section, entries, saving }) => {
      const picker = holder.inputs.find(({ field }) => field.name === section.belowField);
      const target = picker?.field.target;
      if (!picker || !target || !saving || picker.dormant || holder.draft.removed) return [];
      return entries.filter(isEntryChanged).map((typed) => ({ typed, picker, holder, target }));
    }),
  );
}

export async function checkNewRecords(context: Context, state: SectionState): Promise<void> {
  const forms = new Map<Entry, FormState>();
  for (const record of newRecordsIn(state)) forms.set(record.typed, await readOwnForm(context, record));
  if (forms.size === 0) return;
  // Together, so that two with the same unique value are found.
  await validateAll(context, [...forms.values()]);
  for (const [typed, form] of forms) {
    showErrors(form, typed);
    validated.set(typed, form);
  }
}

async function readOwnForm(context: Context, { typed, target: { model } }: NewRecord): Promise<FormState> {
  const form = formWithFields(
    context.admin,
    model,
    typed.inputs.map(({ field }) => field.name),
  );
  const pairs = typed.inputs
    .filter(({ touched }) => touched)
    .flatMap(({ field, text }) =>
      (field.target?.multiple ? ["", ...splitKeys(text)] : [text]).map((each): [string, string] => [
        inputFor(form, field.name) ?? "",
        each,
      ]),
    );
  const { sections } = await loadMany(context, form, model.key, []);
  const state = readSubmission(form, { row: null, sections }, new Submission(pairs), context);
  chooseSections(state);
  return state;
}

/** Each goes beside the input that it is about, or else above the new record. */
function showErrors(form: FormState, typed: Entry): void {
  const inputs = allInputs(form.sections);
  for (const shown of typed.inputs) {
    const own = inputs.find(({ name }) => name === inputFor(form.form, shown.field.name));
    shown.error ??= own?.error;
    if (own) own.error = undefined;
  }
  typed.error ??= errorsInWords(form).join(" ") || undefined;
}

/** Runs before the hooks of the form around them, which so get the new records' keys. */
export async function writeNewRecords(context: Context, state: SectionState): Promise<void> {
  for (const { typed, picker, holder, target } of newRecordsIn(state)) {
    const form = validated.get(typed);
    if (!form) continue;
    form.root.owner = state.owner;
    try {
      await writeAll(context, [form]);
    } catch (error) {
      if (!(error instanceof Invalid)) throw error;
      return showErrors(form, typed);
    }

    const record = form.root.values;
    const { values } = holder.draft;
    const where = narrowedTarget(picker, values, context.user)?.where;
    if (where && (await keysMatching(context, target.model, [record], where)).size === 0) {
      const noun = inSentence(context.admin.about(target.model).label);
      typed.error = translate(
        msg("This {noun} is not available here. Choose another.", { noun }),
        context.user,
      );
      return;
    }
    picker.field.set(values, target.multiple ? [...(picker.field.get(values) as Row[]), record] : record);
    picker.picked = [...(picker.picked ?? []), record];
  }
}
