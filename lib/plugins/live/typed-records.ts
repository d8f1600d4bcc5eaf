// The records that `live` gets: what is stored, with what is typed on top. They note what is read of them.
import { isHidden } from "../../engine/access/fields";
import type { Context } from "../../engine/context";
import { parseInput } from "../../engine/forms/read/parse-input";
import { type Entry, type Input, isEntryToSave, type SectionState } from "../../engine/forms/state";
import type { Model, Row } from "../../engine/model/metadata";
import type {} from "../json-fields/read-parts";
import type { FormField, FormRecord, FormSection } from "./outline";
import { type FindPicked, referencesIn, targetOf } from "./picked-records";

/** Whether what is typed in an input, or done to a section's rows, counts in this run. */
export type Counts = (part: Input | SectionState, top: SectionState) => boolean;

export class TypedRecords {
  /** The inputs whose values have been read. */
  readonly read = new Set<Input>();

  /** Something has been read that the user may not see. */
  hasReadUnseen = false;

  readonly #made = new Map<FormRecord, { values: Row; watched: Row }>();

  readonly #sources = new Map<object, FormRecord>();

  constructor(
    private readonly context: Context,
    private readonly findPicked: FindPicked,
    private readonly counts: Counts,
  ) {}

  /** By name, the record or the rows of each section. */
  valuesOf(sections: FormSection[]): Row {
    return Object.fromEntries(sections.map((each) => [each.section.name, this.#valueOf(each)]));
  }

  sourceOf(watched: object): FormRecord | undefined {
    return this.#sources.get(watched);
  }

  set(record: FormRecord, name: string, value: unknown): void {
    const { values } = this.#make(record);
    const field = record.fields.get(name)?.field;
    field?.set(values, value);
    if (!field || field.target) values[name] = value;
  }

  #valueOf({ section, owner, state, top, members }: FormSection): unknown {
    const counts = state && top ? this.counts(state, top) : false;
    const isPresent = (record: FormRecord, entry?: Entry): boolean =>
      entry && counts && isEntryToSave(entry) ? !entry.draft.removed : record.draft.stored !== null;
    const present = members.filter(({ record, entry }) => isPresent(record, entry));
    if (section.isKeyed) {
      const rows = present.map(({ record }) => this.#make(record).watched);
      // Even their number can tell of rows that the user may not see.
      return this.#watch(rows, () => present.some(({ record }) => record.isUnseen));
    }
    const parent = section.ownerFields && section.relation;
    const only = present[0] ?? members[0];
    if (!parent) return only && this.#make(only.record).watched;
    // A parent is either typed in or picked.
    for (const { entry } of members) for (const input of entry?.inputs ?? []) this.read.add(input);
    const link = owner.fields.get(parent.name)?.shown?.input;
    if (link) this.read.add(link);
    if (present[0]) return this.#make(present[0].record).watched;
    return this.#make(owner).values[parent.name] ?? (only ? this.#make(only.record).watched : {});
  }

  #make(record: FormRecord): { values: Row; watched: Row } {
    const known = this.#made.get(record);
    if (known) return known;
    const { draft, fields, isUnseen } = record;
    const values = { ...(draft.stored ?? draft.values) };
    const watched = this.#watch(values, (name) => {
      let isShown: boolean | undefined;
      for (const [each, { field, shown }] of fields) {
        if (each !== name && !field.columns.includes(name)) continue;
        isShown ||= shown !== undefined && !field.secret;
        if (shown) this.read.add(shown.input);
      }
      return isUnseen || !(isShown ?? !this.#isHidden(draft.model, name));
    });
    const made = { values, watched };
    this.#made.set(record, made);
    this.#sources.set(watched, record);

    for (const [name, each] of fields) this.#fill(values, record, name, each);
    for (const nested of record.sections) this.#addNested(values, record, nested);
    return made;
  }

  #addNested(values: Row, { fields }: FormRecord, nested: FormSection): void {
    const { name, belowField, jsonPart } = nested.section;
    const value = this.#valueOf(nested);
    if (jsonPart) return jsonPart.field.set(values, value);
    if (belowField === undefined) return void (values[name] = value);
    // These are records that a picker is about to create, and they count as picked.
    const created = value as Row[];
    if (fields.get(belowField)?.field.target?.multiple)
      values[belowField] = [...referencesIn(values[belowField]), ...created];
    else if (created[0]) values[belowField] = created[0];
  }

  #fill(values: Row, { draft }: FormRecord, name: string, { field, shown }: FormField): void {
    if (shown) {
      const { input, entry, top } = shown;
      const isTyped = input.editable && !input.dormant && this.counts(input, top);
      if (!draft.stored || field.isPlain || (isTyped && input.touched)) {
        const text = isTyped ? input.text : input.current;
        field.set(values, parseInput({ ...input, text }, entry, this.context.user).value ?? null);
      }
    }
    const target = targetOf(field);
    if (!target) {
      values[name] ??= null;
      return;
    }
    const rows = referencesIn(field.get(values)).flatMap((reference) => {
      const { row, isUnseen } = this.findPicked(target, reference) ?? {};
      return row ? this.#watch(row, (column) => isUnseen || this.#isHidden(target.model, column)) : [];
    });
    values[name] = target.multiple ? rows : (rows[0] ?? null);
  }

  #isHidden(model: Model | null, name: string): boolean {
    return model !== null && isHidden(this.context, model, name);
  }

  #watch<Target extends object>(target: Target, isUnseen: (name: string) => boolean): Target {
    return new Proxy(target, {
      get: (_, name) => {
        if (typeof name === "string" && isUnseen(name)) this.hasReadUnseen = true;
        return Reflect.get(target, name) as unknown;
      },
      set(_, name, value) {
        if (Array.isArray(target)) return Reflect.set(target, name, value);
        throw new Error("In live, give a field its value with compute or suggest.");
      },
    });
  }
}
