// The one section of a selection's form. It saves only what the user has seen reviewed, over the values that they saw.
import type { Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import { draftOf } from "../../engine/drafts/draft";
import { textOf } from "../../engine/fields/field";
import type { Section, SectionLocation } from "../../engine/forms/form";
import { join } from "../../engine/forms/names";
import { fingerprint } from "../../engine/forms/read/fingerprint";
import { parseInput } from "../../engine/forms/read/parse-input";
import { readEntry } from "../../engine/forms/read/read-submission";
import { hasErrors, type Input, type SectionState } from "../../engine/forms/state";
import type { SectionView } from "../../engine/forms/view";
import { msg } from "../../engine/i18n/translatable";
import { translate, translator } from "../../engine/i18n/translate";
import type { Row } from "../../engine/model/metadata";
import type { User } from "../../engine/user";
import { type Change, isList } from "./change";
import { describeReview } from "./describe-review";
import { howInput, isWide, optionalInput, valueInput } from "./inputs";
import type { Offered } from "./offered-fields";
import { type Present, tallyPresent } from "./tally-present";
import { HOW, LAYOUT } from "./view";

export interface Editing {
  resource: Resource;
  keys: Row[];
  offered: Offered[];
  samples: Row[];
  /** It sets its one field, even to an empty value, and shows the present values from the start. */
  isSingle: boolean;
}

/** Holds a fingerprint of the reviewed changes, and after a space one of the values that they overwrite. */
const REVIEWED = "_reviewed";

/** An error stops a save. This one is never shown, since the review takes its place. */
const AWAITS_REVIEW = "Review this first.";

interface Progress {
  user: User;
  reviewed?: string;
  present?: Present;
}

export function editSection(editing: Editing): (location: SectionLocation) => Section {
  const { resource, keys, offered, samples, isSingle } = editing;
  const progress = new WeakMap<SectionState["entries"], Progress>();
  const progressOf = ({ entries }: SectionState): Progress => progress.get(entries) as Progress;

  /** It is the first step of a save that writes, so nothing can change between this check and the write. */
  async function checkReviewed(context: Context, state: SectionState): Promise<void> {
    const { user } = context;
    const own = progressOf(state);
    const changes = changesIn(editing, state, user);
    if (hasErrors(state)) return;
    if (changes.length === 0)
      return void state.errors.push(translate(msg("Fill in at least one field to change."), user));
    // A program that was written for `set-<column>` may send no fingerprint.
    if (isSingle && own.reviewed === undefined) return;
    // A preview takes the place of the review.
    if (!isSingle && (context.isDryRun ?? context.isPreviewed)) return;
    const [asked, seen] = own.reviewed?.split(" ") ?? [];
    if (!isSingle && asked !== fingerprintOf(changes)) return void state.errors.push(AWAITS_REVIEW);
    own.present = await tallyPresent(context, resource, keys, changes, true);
    if (own.present.checksum !== seen)
      state.errors.push(
        translate(
          msg("These records have changed since they were shown. Check them, and confirm again."),
          user,
        ),
      );
  }

  async function describe(context: Context, state: SectionState): Promise<Partial<SectionView>> {
    const t = translator(context.user);
    const errors = state.errors.filter((error) => error !== AWAITS_REVIEW);
    const inputs = state.entries.flatMap((entry) => entry.inputs);
    const [first] = inputs;
    if (!first)
      return { layout: LAYOUT, errors, edit: { help: t("Your role lets you change none of their fields.") } };
    const changes = changesIn(editing, state, context.user);
    const isValid = Boolean(state.saving) && changes.length > 0 && !inputs.some(({ error }) => error);
    const help = isSingle ? undefined : t("Fill in what should change. An empty field is left as it is.");
    if (!isSingle && !isValid)
      return { layout: LAYOUT, errors, nextButton: t("Review changes"), edit: { help } };

    const present = progressOf(state).present ?? (await tallyPresent(context, resource, keys, changes));
    const controls = { [join(state.path, REVIEWED)]: `${fingerprintOf(changes)} ${present.checksum}` };
    first.view = { ...first.view, controls };
    const review = await describeReview(context, resource, present, isSingle);
    return { layout: LAYOUT, errors, edit: { help, review } };
  }

  return ({ catalog, name }) => ({
    name,
    label: resource.plural,
    model: null,
    sections: [],
    fields: offered.flatMap((each) =>
      isSingle
        ? valueInput(each, samples)
        : [optionalInput(valueInput(each, samples)), ...howInput(catalog, each)],
    ),
    read(reading) {
      const entries = [readEntry(reading, draftOf(null, null), { needed: true })];
      for (const input of entries[0]?.inputs ?? []) input.view = { isWide: isWide(input.field) };
      progress.set(entries, {
        user: reading.user,
        reviewed: reading.submission.text(join(reading.path, REVIEWED)),
      });
      return { entries };
    },
    value: (state) => ({ changes: changesIn(editing, state, progressOf(state).user) }),
    check: (state, { user }) => refuseContradictions(state, user),
    writeOthers: async (context, state, when) =>
      when === "before" ? checkReviewed(context, state) : undefined,
    describe,
  });
}

function changesIn(
  { offered: all, isSingle }: Editing,
  { entries: [entry] }: SectionState,
  user: User,
): Change[] {
  const inputOf = (name: string): Input | undefined => entry?.inputs.find(({ field }) => field.name === name);
  const changes = all.flatMap((offered) => {
    const input = inputOf(offered.name);
    if (!entry || !input) return [];
    const { field } = input;
    const { value } = parseInput(input, entry, user);
    const chosen = inputOf(offered.name + HOW)?.text ?? "";
    const how = chosen === "add" || chosen === "remove" ? chosen : "set";
    const isEmpty = value == null || (isList(field) && textOf(field, value, user) === "");
    if (isEmpty && !isSingle && (how !== "set" || chosen === "")) return [];
    // The input of a Boolean has three states here, and spells "No" differently.
    const text = textOf(field.kind.needs ? field : offered.field, value, user);
    return [{ offered, how, field, value, text } as const];
  });
  const columns = changes.flatMap(({ field }) => field.columns);
  return changes.map((change) => ({
    ...change,
    isRelative: change.field.kind.needs?.every((name) => !columns.includes(name)) ?? false,
  }));
}

function refuseContradictions({ entries }: SectionState, user: User): void {
  const inputs = entries.flatMap((entry) => entry.inputs);
  for (const input of inputs) {
    if (
      input.text.trim() !== "" &&
      inputs.some(({ name, text }) => name === input.name + HOW && text === "true")
    )
      input.error ??= translate(msg("Either enter a value or clear the field, but not both."), user);
  }
}

function fingerprintOf(changes: Change[]): string {
  return fingerprint(JSON.stringify(changes.map(({ offered, how, text }) => [offered.name, how, text])));
}
