// A merge is a small form of choices, whose hook does the work in the form's transaction.
import { authorize } from "../../engine/access/rules";
import type { Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import { hasPlugin } from "../../engine/declarations/check-plugins";
import { choiceOf } from "../../engine/fields/choice";
import { type ExtraField, plainField } from "../../engine/fields/extra-fields";
import type { Choice } from "../../engine/fields/kind";
import { compileForm } from "../../engine/forms/declare/compile-form";
import type { SectionBuilder } from "../../engine/forms/declare/section-builder";
import type { Form } from "../../engine/forms/form";
import { groupBy } from "../../engine/group-by";
import {
  asLabel,
  countOf,
  inSentence,
  listOf,
  msg,
  type Phrase,
  sentences,
  type Translatable,
  verbatim,
} from "../../engine/i18n/translatable";
import { translate } from "../../engine/i18n/translate";
import { listFor } from "../../engine/lists/list-for-user";
import { keyOf, whereAny } from "../../engine/model/keys";
import type { Row } from "../../engine/model/metadata";
import { findSurvivor } from "../../engine/records/by-key-or-lookup";
import { loadTitle } from "../../engine/records/titles";
import { NotFound, Refusal } from "../../engine/refusal";
import { applyMerge, type Chosen } from "./apply-merge";
import { MERGE, mergeOptionsOf } from "./declaration";
import type { Move } from "./find-moves";
import { type Plan, planMerge } from "./plan-merge";
import { BOTH, type Question } from "./questions";

export interface Merge {
  title: string;
  /** What will happen, in sentences. */
  summary: string;
  /** A hash of the values that the user chooses between. The merge runs only if they are still the same. */
  checksum: string;
  form: (confirmedChecksum: string) => Form;
}

export function authorizeMerge(context: Context, resource: Resource): void {
  authorize(context, resource.model, "read");
  if (!listFor(context, resource).pageActions[MERGE]) throw new NotFound(msg("There is no such action."));
}

/** Whether all of the others have been merged into the record of `key`. */
export async function areMerged(
  context: Context,
  { model }: Resource,
  key: string,
  others: string[],
): Promise<boolean> {
  for (const other of others) if ((await findSurvivor(context, model, other)) !== key) return false;
  return true;
}

/** The record of `key` survives, and those of `otherKeys` are merged into it. */
export async function prepareMerge(
  context: Context,
  resource: Resource,
  key: string,
  otherKeys: string | string[],
): Promise<Merge> {
  authorizeMerge(context, resource);
  const keys = [key, ...[otherKeys].flat()];
  const plan = await planMerge(context, resource, keys, false);
  const { members, fields, clashes, checksum } = plan;
  const titles = await Promise.all(members.map((row) => loadTitle(context, resource.model, row)));
  const [own = "", other = ""] = titles;
  const names = members.map((row, index) => nameOf(resource, row, titles[index] ?? ""));
  const isPair = members.length === 2;
  const fieldsOf = (questions: Question[]): never[] =>
    questions.map((question) => asField(question, names) as never);

  const form: Merge["form"] = (confirmedChecksum) => ({
    ...compileForm(context.admin, null, {
      name: `${resource.name} merge ${keys.join(" ")}`,
      form: (section: SectionBuilder<never>) => ({
        values: section.plain(fieldsOf(fields), {
          label: msg(fields.length > 0 ? "Which values stay?" : "Their fields do not differ."),
        }),
        ...(clashes.length > 0 && {
          parts: section.plain(fieldsOf(clashes), {
            label: msg("It can have only one of each. Which stays?"),
          }),
        }),
      }),
      message: () =>
        isPair
          ? msg("Merged “{other}” into “{own}”.", { own, other })
          : msg("Merged {records} into “{own}”.", { own, records: countOf(resource, members.length - 1) }),
    }),
    operation: { kind: "merge", model: resource.model.name },
    async work(saving, sections) {
      const locked = await planMerge(saving, resource, keys, true);
      if (locked.checksum !== confirmedChecksum)
        throw new Refusal(msg("One of the records has changed. Check the values, and confirm again."));
      await applyMerge({ ...locked.context, change: saving.change }, resource, locked, sections as Chosen);
    },
  });
  const title = isPair
    ? msg("Merge two {nouns}", { nouns: inSentence(resource.plural) })
    : msg("Merge {records}", { records: countOf(resource, members.length) });
  const summary = translate(summarize(context, resource, plan, names), context.user);
  return { title: translate(title, context.user), summary, checksum, form };
}

function summarize(
  { admin }: Context,
  resource: Resource,
  { moves, remarks }: Plan,
  names: Phrase[],
): Phrase {
  const [own = "", other = "", third] = names;
  const counts = (of: (move: Move) => number): Phrase[] =>
    [...groupBy(moves, ({ relation }) => relation.name).values()].flatMap((same) => {
      const count = same.reduce((sum, move) => sum + of(move), 0);
      return same[0] && count > 0 ? countOf(admin.about(same[0].model), count) : [];
    });
  const moved = counts(({ rows }) => rows.length);
  const dropped = counts((move) => move.clashes.filter(({ differences }) => differences.length === 0).length);
  return sentences(
    third
      ? msg("{records} go to the trash, and old links will open {own}.", {
          own,
          records: countOf(resource, names.length - 1),
        })
      : msg("{other} goes to the trash, and old links will open {own}.", { own, other }),
    moved.length > 0 && msg("Moving over: {records}.", { records: listOf(moved) }),
    dropped.length > 0 && msg("Already there: {records}.", { records: listOf(dropped) }),
    ...remarks.map(verbatim),
    mergeOptionsOf(resource).restorable === false &&
      !hasPlugin(admin, "undo") &&
      msg("This cannot be undone."),
  );
}

/** Duplicates often have one title, and then only their numbers tell them apart. */
function nameOf({ model, label }: Resource, row: Row, title: string): Phrase {
  const key = keyOf(model, row);
  return /^\d+$/.test(key)
    ? msg("{label} {key} (“{title}”)", { label: asLabel(label), key, title })
    : msg("{label} “{title}”", { label: asLabel(label), title });
}

function asField({ name, label, answers, suggested }: Question, names: Phrase[]): ExtraField {
  const joined = msg(names.length === 2 ? "Both, one after the other" : "All, one after another");
  const choices = answers.map(({ value, shown, holders }): Choice<Translatable> =>
    value === BOTH
      ? { value, label: joined }
      : { value, label: verbatim(shown), detail: listOf(holders.flatMap((member) => names[member] ?? [])) },
  );
  const kind = { ...choiceOf(Object.fromEntries(choices.map((each) => [each.value, each.label]))), choices };
  return plainField(name, "text", { label, kind, input: "staple:cards", default: suggested, required: true });
}

/** The first step: which record is merged into this one. */
export function pickOtherForm({ admin }: Context, { name, model, label }: Resource, own: Row): Form {
  const other = plainField("other", model.name as never, {
    label: msg("Duplicate to remove"),
    required: true,
    where: () => ({ NOT: whereAny(model.key, [own]) }) as never,
  });
  return compileForm(admin, null, {
    name: `${name} merge`,
    form: (section: SectionBuilder<never>) => ({
      values: section.plain([other], {
        label,
        help: msg("Nothing changes until you have confirmed it on the next page."),
      }),
    }),
  });
}
