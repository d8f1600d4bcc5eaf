// Reverting types the old values into the record's form, as if starting from the new ones. So it is
// validated, checked and recorded like any save, and a later edit of the same field is a conflict.
import { randomUUID } from "node:crypto";
import { isFieldHidden } from "../../access/fields";
import type { Context } from "../../context";
import { formatDate } from "../../fields/date-formats";
import { type Field, forRecord, textOf } from "../../fields/field";
import { splitKeys } from "../../fields/input-text";
import { displayValue } from "../../fields/kind";
import { type Edit, nameOfUser, whereAbout } from "../../history/edits";
import { type FieldEdit, fieldsOfEdit } from "../../history/fields-of-edit";
import { findEdits, withinReach } from "../../history/view-history";
import { asLabel, inSentence, listOf, msg, type Phrase, quoted, sentences } from "../../i18n/translatable";
import { translate, translator } from "../../i18n/translate";
import { keyOf } from "../../model/keys";
import { modelOf } from "../../model/lookup";
import type { Row } from "../../model/metadata";
import { TRASH_MODEL } from "../../model/own-names";
import { table } from "../../model/table";
import { isUuid } from "../../model/uuid";
import { choicesFor } from "../../records/choices";
import { NotFound } from "../../refusal";
import { whereHolding } from "../../trash/trash";
import { join, newKeys, orderName, removeName, REVERT, rowName, sectionTokenName, seenName } from "../names";
import { allEntries, type Entry, type FormState, type SectionState } from "../state";
import type { FieldView } from "../view";
import { fingerprint } from "./fingerprint";
import { narrowedTarget } from "./narrow-choices";
import { Submission } from "./submission";

type Pair = [string, string];

export async function revertOf(
  context: Context,
  form: FormState,
  change: string,
): Promise<{ submission: Submission; noticeFor: (shown: FieldView[]) => string }> {
  const { model, stored } = form.root;
  const found =
    model && stored && isUuid(change)
      ? await findEdits(context, { change, ...whereAbout(context, model.name, keyOf(model, stored)) })
      : [];
  const edits = model ? (await withinReach(context, model, found)).reverse() : [];
  if (!edits[0] || edits.some(({ action }) => action === "MERGED"))
    throw new NotFound(msg("This record's history has no such change."));

  const reverting = new Reverting(context, form);
  for (const edit of edits) await reverting.takeBack(edit);
  const [{ userName, at }, trashed] = [edits[0], [...reverting.trashed]];
  const notice = (left: string[]): Phrase =>
    sentences(
      msg("The form now holds the values from before {user}’s change of {time}. Save to revert it.", {
        user: nameOfUser(userName, context.user),
        time: formatDate(at, "moment", context.user),
      }),
      left.length > 0 && msg("This form cannot take back {changes}.", { changes: listOf(left) }),
      trashed.length > 0 &&
        msg("To bring back {records}, restore it from the trash.", { records: listOf(trashed) }),
    );
  const pairs = [...reverting.orders(), ...reverting.pairs];
  const tokens = [...new Set(pairs.map(([name]) => name.split(".")[0] ?? ""))].map((section): Pair => [
    sectionTokenName(section),
    REVERT + randomUUID(),
  ]);
  return {
    submission: new Submission([...pairs, ...tokens]),
    noticeFor: (shown) => translate(notice(reverting.leftIn(shown)), context.user),
  };
}

class Reverting {
  readonly pairs: Pair[] = [];
  /** What the form has no input for, in words. */
  readonly left = new Set<string>();
  /** The changed fields that cannot be typed in, each with its old text and the names under which the form shows it. */
  readonly #readOnly: { words: string; old: string; names: string[] }[] = [];
  /** The removed records that are in the trash, in words. */
  readonly trashed = new Set<string>();
  /** For each set of rows, the position that a row had before. */
  readonly #positions = new Map<SectionState, Map<string, number>>();
  readonly #nextKey = newKeys([]);

  constructor(
    readonly context: Context,
    readonly form: FormState,
  ) {}

  async takeBack(edit: Edit): Promise<void> {
    const model = modelOf(this.context.admin.schema, edit.model);
    const t = translator(this.context.user);
    const noun = inSentence(this.context.admin.about(model).label);
    const fields = fieldsOfEdit(this.context, model, edit).filter(
      ({ field }) => !isFieldHidden(this.context, model, field),
    );
    const placed = allEntries(this.form.sections).filter(
      ({ entry: { draft } }) =>
        draft.model === model && draft.stored && keyOf(model, draft.stored) === edit.key,
    );
    const [first] = placed;
    if (edit.action === "DELETED") {
      // Adding the row again would lose what was deleted with it, and would block restoring it from the trash.
      if (!first && (await table(this.context.db, TRASH_MODEL).count({ where: whereHolding(edit) })) > 0)
        this.trashed.add(t("the removed {noun}", { noun }));
      else if (first || !(await this.#addAgain(edit, fields)))
        this.left.add(t("the removal of the {noun}", { noun }));
    } else if (!first || edit.action === "RESTORED") {
      this.left.add(t(edit.action === "CREATED" ? "the new {noun}" : "the change to the {noun}", { noun }));
    } else if (edit.action === "CREATED" && first.state.rows) {
      // Send the values that the row was created with, so that a later change to it shows as a conflict.
      this.#type(
        [first.entry],
        fields.map(({ field, values, records: [, now] = [{}, {}] }) => ({
          field,
          values: values && [values[1], values[1]],
          records: [now, now],
        })),
      );
      this.pairs.push([removeName(first.entry.path), "true"]);
    } else {
      const untyped = this.#type(
        placed.map(({ entry }) => entry),
        fields.filter((each) => !placed.some(({ state }) => this.#leaveTo(state, each))),
      );
      const isMove = ({ name }: Field): boolean => name === first.state.rows?.position;
      this.#notePosition(first.state, edit.key, fields);
      if (edit.action === "CHANGED")
        for (const { field, values, records } of fields)
          if (untyped.includes(field) && !isMove(field))
            this.#readOnly.push({
              words: t.text(quoted(asLabel(field.label))),
              old: field.target
                ? ""
                : displayValue(forRecord(field, records?.[0] ?? {}).kind, values?.[0], this.context.user),
              names: values && !field.target ? placed.map(({ entry }) => join(entry.path, field.name)) : [],
            });
    }
  }

  /** A field that is worked out from others may have gone back with them. */
  leftIn(shown: FieldView[]): string[] {
    const stuck = this.#readOnly.filter(
      ({ old, names }) => !shown.some(({ name, text }) => names.includes(name) && text === old),
    );
    return [...new Set([...this.left, ...stuck.map(({ words }) => words)])];
  }

  #leaveTo(state: SectionState, { field, records }: FieldEdit): boolean {
    const pairs = records && state.section.revert?.(state, field, records, this.context.user);
    this.pairs.push(...(pairs ?? []));
    return pairs !== undefined;
  }

  /** Types each old value into its input. Returns the fields that have none. */
  #type(entries: Entry[], fields: FieldEdit[], path?: string): Field[] {
    const { user } = this.context;
    const inputs = entries
      .flatMap((entry) => entry.inputs)
      .filter(({ editable, field }) => editable && !field.isPlain);
    return fields.flatMap(({ field, values, records: [before, after] = [{}, {}] }) => {
      const input = inputs.find((each) =>
        field.columns.length > 0
          ? each.field.columns.join() === field.columns.join()
          : each.field.name === field.name,
      );
      if (!input || !values)
        return field.columns.some((name) => entries[0]?.draft.model?.columns[name]?.updatedAt) ? [] : field;
      const name = path ? join(path, input.field.name) : input.name;
      const [old = "", now = ""] = [before, after].map((record, side) =>
        textOf(forRecord(input.field, record), values[side], user),
      );
      this.pairs.push(
        ...["", ...(input.field.target?.multiple ? splitKeys(old) : [old])].map((text): Pair => [name, text]),
      );
      if (!path) this.pairs.push([seenName(name), fingerprint(now)]);
      return [];
    });
  }

  /** Enters a removed record as a new one, in the section that it was in. */
  async #addAgain(edit: Edit, fields: FieldEdit[]): Promise<boolean> {
    const oldValue = (columns: string[]): unknown =>
      fields.find(({ field }) => field.columns.join() === columns.join())?.values?.[0];
    const states = [
      ...this.form.sections,
      ...allEntries(this.form.sections).flatMap(({ entry }) => entry.sections),
    ];
    for (const state of states.filter(({ section }) => section.model?.name === edit.model)) {
      const blanks = state.rows ? [state.rows.template] : state.entries.filter(({ draft }) => !draft.stored);
      for (const blank of blanks) {
        // A blank entry already holds the key of its owner, which must be the one that the record had.
        const links = Object.values(blank.draft.model?.relations ?? {}).filter(
          ({ model, holdsKey }) => holdsKey && model === state.owner.model?.name,
        );
        const isSameOwner = links.some(({ from }) =>
          from.every((name) => String(blank.draft.values[name]) === edit.values[name]?.[0]),
        );
        if (!isSameOwner || (!state.rows && !(await this.#offers(state, blank, oldValue)))) continue;
        const key = state.rows && this.#nextKey();
        this.#type([blank], fields, key ? join(state.path, key) : blank.path);
        if (key) this.#notePosition(state, key, fields);
        return true;
      }
    }
    return false;
  }

  /** Tells which of several slots a choice belongs in. */
  async #offers(
    { section }: SectionState,
    { inputs, draft }: Entry,
    oldValue: (columns: string[]) => unknown,
  ): Promise<boolean> {
    for (const input of inputs) {
      const [target, value] = [
        narrowedTarget(input, draft.values, this.context.user),
        oldValue(input.field.columns),
      ];
      if (
        target &&
        (section.slots !== undefined || input.field.input === "select") &&
        value &&
        (await choicesFor(this.context, target, [value as Row])).length === 0
      )
        return false;
    }
    return true;
  }

  #notePosition(state: SectionState, key: string, fields: FieldEdit[]): void {
    const old = fields.find(({ field }) => field.name === state.rows?.position)?.values?.[0];
    if (typeof old === "number")
      this.#positions.set(state, (this.#positions.get(state) ?? new Map<string, number>()).set(key, old));
  }

  /** The keys of each set of rows that was rearranged, in their old order. */
  orders(): Pair[] {
    return [...this.#positions].flatMap(([{ path, entries, rows }, moved]): Pair[] => {
      const present = entries.flatMap(({ key = "", draft: { stored } }): [string, number][] =>
        stored ? [[key, Number(stored[rows?.position ?? ""])]] : [],
      );
      const keys = [...new Map([...present, ...moved])]
        .sort(([, one], [, other]) => one - other)
        .map(([key]): Pair => [rowName(path), key]);
      return [[orderName(path), rows?.order.join(" ") ?? ""], ...keys];
    });
  }
}
