// Where the two records disagree, the user says which value stays.
import { isHidden } from "../../engine/access/fields";
import type { Resource } from "../../engine/admin";
import { type Field, forRecord, loadField, takesSecret, textOf } from "../../engine/fields/field";
import { displayValue, isMultiline } from "../../engine/fields/kind";
import { kindOf } from "../../engine/fields/kinds";
import { loadRecords } from "../../engine/forms/read/load-records";
import { readSubmission } from "../../engine/forms/read/read-submission";
import { Submission } from "../../engine/forms/read/submission";
import { allEntries } from "../../engine/forms/state";
import type { Translatable } from "../../engine/i18n/translatable";
import { encodeKey, keyOf } from "../../engine/model/keys";
import { fieldOfColumn } from "../../engine/model/lookup";
import type { Row } from "../../engine/model/metadata";
import { choicesFor } from "../../engine/records/choices";
import { loadTitle } from "../../engine/records/titles";
import { shorten } from "../../engine/wording";
import { mergeOptionsOf } from "./declaration";
import type { Clash, Merging, Pair } from "./find-moves";

export type Side = "own" | "other" | "both";

export interface Question {
  name: string;
  label: Translatable;
  /** Each value in words. */
  shown: { own: string; other: string };
  suggested: Side;
}

export interface FieldQuestion extends Question {
  /** The input of the resource's form, and what to type into it for each answer. */
  input: string;
  texts: Partial<Record<Side, string>>;
}

const LONGEST_SHOWN = 400;

/** For the fields that this user could edit in the form. The rest keep the survivor's values. */
export async function askAboutFields(
  context: Merging,
  resource: Resource,
  pair: Pair,
): Promise<FieldQuestion[]> {
  const { form, model } = resource;
  const { skip = [], suggest } = mergeOptionsOf(resource);
  const fromDuplicate = suggest?.({ survivor: pair.own, duplicate: pair.other }) ?? [];
  const loaded = await loadRecords(context, form, { key: keyOf(model, pair.own) }, "show");
  const state = readSubmission(form, loaded, Submission.empty, context);
  const questions: FieldQuestion[] = [];
  for (const { state: sectionState, entry } of allEntries(state.sections)) {
    const { section } = sectionState;
    for (const { name: input, field, editable, dormant } of entry.draft === state.root ? entry.inputs : []) {
      const name =
        (entry.isLink && section.relation?.name) || (field.jsonPath && field.columns[0]) || field.name;
      if (!editable || dormant || skip.includes(name) || !isChoosable(field, pair)) continue;
      const own = textOf(forRecord(field, pair.own), field.get(pair.own), context.user);
      const other = textOf(forRecord(field, pair.other), field.get(pair.other), context.user);
      if (own === other) continue;
      const canJoin = isMultiline(field.input) && field.isProse && own !== "" && other !== "";
      questions.push({
        name: entry.isLink ? section.name : field.jsonPath ? input : field.name,
        label: entry.isLink ? section.label : field.label,
        shown: {
          own: await displayField(context, field, pair.own),
          other: await displayField(context, field, pair.other),
        },
        suggested: fromDuplicate.includes(name) || own === "" ? "other" : canJoin ? "both" : "own",
        input,
        texts: { own, other, ...(canJoin && { both: `${own}\n\n${other}` }) },
      });
    }
  }
  return questions;
}

function isChoosable(field: Field, { model, own, other }: Pair): boolean {
  const { columns, target } = field;
  if (columns.length === 0 || takesSecret(field) || columns.some((name) => model.key.includes(name)))
    return false;
  if (target?.model !== model) return true;
  // A reference to one of the two is settled by the merge itself.
  const both = [own, other].map((row) => encodeKey(target.columns, row));
  return [own, other].every(
    (row) => !field.get(row) || !both.includes(encodeKey(target.columns, field.get(row) as Row)),
  );
}

async function displayField(context: Merging, field: Field, row: Row): Promise<string> {
  const value = field.get(row);
  const { kind } = forRecord(await loadField(context, field), row);
  if (!field.target) return shorten(displayValue(kind, value, context.user), LONGEST_SHOWN);
  const [choice] = await choicesFor(context, field.target, value ? [value as Row] : []);
  return [choice?.label, choice?.detail].filter(Boolean).join(" · ");
}

export function nameOfClash({ model, other }: Clash): string {
  return `${model.name}-${keyOf(model, other)}`;
}

export async function askAboutClash(context: Merging, clash: Clash): Promise<Question> {
  const { model, differences } = clash;
  const { label, fields } = context.admin.about(model);
  const columns = differences.filter(
    ({ name }) => fieldOfColumn(model, name) === name && !isHidden(context, model, name),
  );
  async function describe(row: Row): Promise<string> {
    const values = columns.map((column) =>
      displayValue(fields[column.name]?.kind ?? kindOf(column), row[column.name], context.user),
    );
    const title = await loadTitle(context, model, row);
    const isRepeat = values.some((value) => value.startsWith(title.replace(/…$/, "")));
    return shorten([!isRepeat && title, ...values].filter(Boolean).join(" · "), LONGEST_SHOWN);
  }
  return {
    name: nameOfClash(clash),
    label,
    shown: { own: await describe(clash.own), other: await describe(clash.other) },
    suggested: "own",
  };
}
