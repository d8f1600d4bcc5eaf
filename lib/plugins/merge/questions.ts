// Where the records disagree, the user says which value stays.
import { isHidden } from "../../engine/access/fields";
import type { Resource } from "../../engine/admin";
import { type Field, forRecord, loadField, takesSecret, textOf } from "../../engine/fields/field";
import { displayValue, isMultiline } from "../../engine/fields/kind";
import { kindOf } from "../../engine/fields/kinds";
import { loadRecords } from "../../engine/forms/read/load-records";
import { readSubmission } from "../../engine/forms/read/read-submission";
import { Submission } from "../../engine/forms/read/submission";
import { allEntries } from "../../engine/forms/state";
import { groupBy } from "../../engine/group-by";
import type { Translatable } from "../../engine/i18n/translatable";
import { encodeKey, keyOf } from "../../engine/model/keys";
import { fieldOfColumn } from "../../engine/model/lookup";
import type { Model, Row } from "../../engine/model/metadata";
import { choicesFor } from "../../engine/records/choices";
import { loadTitle } from "../../engine/records/titles";
import { shorten } from "../../engine/wording";
import { mergeOptionsOf } from "./declaration";
import type { Clash, Merging } from "./find-moves";

/** The survivor, and then the duplicates in the order in which they are merged. */
export type Members = [own: Row, ...others: Row[]];

export interface Answer {
  /** "own", "other", "other-2" and so on, or "both". */
  value: string;
  /** The value in words. */
  shown: string;
  /** Which of the members have it. */
  holders: number[];
}

export interface Question<Each = Answer> {
  name: string;
  label: Translatable;
  answers: Each[];
  suggested: string;
}

/** Each answer has what to type into `input`, which is of the resource's form. */
export interface FieldQuestion extends Question<Answer & { text: string }> {
  input: string;
  isUnique: boolean;
}

/** Each answer but the first has the name of the clash whose values it takes. */
export type ClashQuestion = Question<Answer & { clash?: string }>;

export const BOTH = "both";

function sideOf(member: number): string {
  return ["own", "other"][member] ?? `other-${member}`;
}

const LONGEST_SHOWN = 400;

/** For the fields that this user could edit in the form. The rest keep the survivor's values. */
export async function askAboutFields(
  context: Merging,
  resource: Resource,
  members: Members,
): Promise<FieldQuestion[]> {
  const { form, model } = resource;
  const { skip = [] } = mergeOptionsOf(resource);
  const suggestions = suggestionsFor(resource, members);
  const loaded = await loadRecords(context, form, { key: keyOf(model, members[0]) }, "show");
  const state = readSubmission(form, loaded, Submission.empty, context);
  const questions: FieldQuestion[] = [];
  for (const { state: sectionState, entry } of allEntries(state.sections)) {
    const { section } = sectionState;
    for (const { name: input, field, editable, dormant } of entry.draft === state.root ? entry.inputs : []) {
      const name =
        (entry.isLink && section.relation?.name) || (field.jsonPath && field.columns[0]) || field.name;
      if (!editable || dormant || skip.includes(name) || !isChoosable(field, model)) continue;
      const answers = await answersFor(context, field, model, members);
      if (answers.length < 2) continue;
      const filled = answers.filter(({ text }) => text !== "");
      const canJoin = isMultiline(field.input) && field.isProse && filled.length > 1;
      const joined = {
        value: BOTH,
        shown: "",
        holders: [],
        text: filled.map(({ text }) => text).join("\n\n"),
      };
      const declared = answers.find(({ holders }) => holders.includes(suggestions.get(name) ?? -1));
      questions.push({
        name: entry.isLink ? section.name : field.jsonPath ? input : field.name,
        label: entry.isLink ? section.label : field.label,
        answers: canJoin ? [...answers, joined] : answers,
        suggested: (declared ?? (canJoin ? joined : filled[0]))?.value ?? sideOf(0),
        input,
        isUnique: model.uniques.some((unique) => unique.some((column) => field.columns.includes(column))),
      });
    }
  }
  return questions;
}

/** By field, the member whose value the declaration suggests. Each duplicate is weighed against the best so far. */
function suggestionsFor(resource: Resource, [own, ...others]: Members): Map<string, number> {
  const suggestions = new Map<string, number>();
  const survivor = { ...own };
  others.forEach((duplicate, index) => {
    for (const name of mergeOptionsOf(resource).suggest?.({ survivor, duplicate }) ?? []) {
      suggestions.set(name, index + 1);
      for (const column of resource.model.relations[name]?.from ?? [name])
        survivor[column] = duplicate[column];
    }
  });
  return suggestions;
}

function isChoosable(field: Field, { key }: Model): boolean {
  return field.columns.length > 0 && !takesSecret(field) && !field.columns.some((name) => key.includes(name));
}

/** One for each value that occurs. */
async function answersFor(
  context: Merging,
  field: Field,
  model: Model,
  members: Members,
): Promise<FieldQuestion["answers"]> {
  const { target } = field;
  // A reference to one of the members is settled by the merge itself.
  const keys = target?.model === model ? members.map((row) => encodeKey(target.columns, row)) : [];
  const texts = members.map((row) => textOf(forRecord(field, row), field.get(row), context.user));
  if (keys.includes(texts[0] ?? "")) return [];
  const byText = groupBy(members.keys(), (member) => texts[member] ?? "");
  for (const key of keys) byText.delete(key);
  if (byText.size < 2) return [];
  const answers: FieldQuestion["answers"] = [];
  for (const [text, holders] of byText) {
    const [first = 0] = holders;
    const shown = await displayField(context, field, members[first] ?? {});
    answers.push({ value: sideOf(first), shown, holders, text });
  }
  return answers;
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

/** A child of one of the duplicates that clashes with `own`. That belongs to the survivor, or to an earlier duplicate. */
export interface Rival extends Clash {
  member: number;
  ownMember: number;
}

/** One question for each child that stays, with all that would take its place. */
export function askAboutClashes(context: Merging, clashes: Rival[]): Promise<ClashQuestion[]> {
  const groups = groupBy(clashes, ({ model, own }) => `${model.name} ${keyOf(model, own)}`);
  return Promise.all([...groups.values()].map((rivals) => askAboutRivals(context, rivals)));
}

async function askAboutRivals(context: Merging, rivals: Rival[]): Promise<ClashQuestion> {
  const first = rivals[0] as Rival;
  const { model } = first;
  const { label, fields } = context.admin.about(model);
  const columns = [...new Set(rivals.flatMap(({ differences }) => differences))].filter(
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
  const answers: ClashQuestion["answers"] = [
    { value: sideOf(0), shown: await describe(first.own), holders: [first.ownMember] },
  ];
  for (const rival of rivals) {
    const shown = await describe(rival.other);
    answers.push({
      value: sideOf(answers.length),
      shown,
      holders: [rival.member],
      clash: nameOfClash(rival),
    });
  }
  return { name: nameOfClash(first), label, answers, suggested: sideOf(0) };
}
