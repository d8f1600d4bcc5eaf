// What rows, grids and plain rows share: a set of keyed entries that can be added, removed and reordered.
import { mayEditField } from "../../access/fields";
import { mayOnRecord } from "../../access/records";
import { may } from "../../access/rules";
import { type Draft, draftOf } from "../../drafts/draft";
import { compute, type Computed } from "../../fields/field";
import { asLabel, countOf, type Message, msg, type Translatable } from "../../i18n/translatable";
import { translate } from "../../i18n/translate";
import { limits } from "../../limits";
import { keyOf } from "../../model/keys";
import { columnOf } from "../../model/lookup";
import type { Model, Row } from "../../model/metadata";
import { Refusal } from "../../refusal";
import type { User } from "../../user";
import type { DeclaredOptions } from "../declaration";
import { type FieldItem, sectionBasics } from "../declare/section";
import type { Reading, Section, Site } from "../form";
import { isNewKey, join, newKeys, orderName, removeName } from "../names";
import { readEntry } from "../read/read-submission";
import { Submission } from "../read/submission";
import { presentDrafts } from "../records-of";
import { allEntries, type Entry, isEntryChanged } from "../state";
import { arrangeRows, assignPositions } from "./row-order";

/** Computed options get the record that the rows belong to. */
export interface RowSetOptions<Stored = Row, Column = string> {
  layout?: "table" | "cards";
  /** The integer column that holds each row's position. It lets the user reorder them. */
  position?: Column;
  min?: Computed<number>;
  max?: Computed<number>;
  /** Empty rows to offer. */
  spare?: Computed<number>;
  /** Rows to offer with these values. Like spare ones, they are ignored until something is typed in them. */
  initial?: Computed<Partial<Stored>[]>;
  /** What each newly added row starts with. */
  newRow?: Computed<Partial<Stored>>;
  /** Past the limit of rows in a section, "hide" shows the form without them, and hooks get none. */
  overflow?: "refuse" | "hide";
  /** Checks the whole set. */
  rowsRule?: (scope: { rows: Stored[]; user: User; fail: (message: Translatable) => void }) => void;
}

/** What a row is called that belongs to no model. */
export const ROW = { label: msg("Row"), plural: msg("Rows") };

export type RowSetDeclaration = DeclaredOptions & RowSetOptions;

interface Source {
  /** The stored rows, in the order in which they are shown unless they have positions. */
  rowsOf: (reading: Reading) => Row[];
  /** Ties a new row to its owner. */
  adopt?: (draft: Draft, reading: Reading) => void;
}

export function rowSetSection(
  site: Site,
  model: Model | null,
  items: FieldItem[],
  options: RowSetDeclaration,
  source: Source,
): Section {
  const basics = sectionBasics(site, model, items, options);
  const { position, newRow = {} } = options;
  if (position !== undefined && (!model || columnOf(model, position).type !== "Int")) {
    throw new Refusal(`The position must be an Int field, and "${position}" is not.`);
  }
  const about = model ? site.catalog.about(model) : ROW;

  return {
    ...basics,
    isKeyed: true,
    supplies: (column) => column === position || typeof newRow === "function" || column in newRow,
    read: (reading) => readRows(reading, options, source),
    check(state, { records, user }) {
      const { min = 0, max = Infinity, objection } = state.rows ?? {};
      const total = presentDrafts(state).length;
      if (objection) state.errors.push(objection);
      const fail = (message: Translatable): void => void state.errors.push(translate(message, user));
      if (total < min) fail(msg("Enter at least {records}.", { records: countOf(about, min) }));
      if (total > max)
        fail(
          msg("The limit is {records}, and there are {count, number}.", {
            records: countOf(about, max),
            count: total,
          }),
        );
      options.rowsRule?.({ rows: records(), user, fail });
    },
  };
}

function readRows(
  reading: Reading,
  options: RowSetOptions,
  { rowsOf, adopt }: Source,
): ReturnType<Section["read"]> {
  const { submission, path, owner, section } = reading;
  const scope = { user: reading.user, record: owner.stored };
  const min = compute(options.min ?? 0, scope);
  const max = Math.min(compute(options.max ?? Infinity, scope), limits.rowsInSection);
  const { model } = section;
  const mayAdd = !reading.isLocked && (!model || may(reading, model, "create"));
  const newRow = compute(options.newRow ?? {}, scope);
  const stored = byKey(section.model, rowsOf(reading), options.position);
  const sent = submission.rowKeys(path);
  if (options.overflow === "hide" && stored.size > limits.rowsInSection && sent.length === 0) {
    const { rows } = readRows({ ...reading, isLocked: true }, {}, { rowsOf: () => [] });
    return { entries: [], rows: rows && { ...rows, notice: translate(tooManyToShow(), reading.user) } };
  }
  refuseTooMany(section, stored.size, sent.length);
  const { position } = options;
  const sortable =
    position !== undefined &&
    !reading.isLocked &&
    [...stored.values()].every((row) =>
      mayEditField(reading, draftOf(model, row), { name: position, columns: [position] }),
    );

  const initial = new Map(
    compute(options.initial ?? [], scope).map((values, index) => [`new-given-${index + 1}`, values]),
  );
  const readRow = (key: string, from = submission): Entry => {
    const draft = draftOf(section.model, stored.get(key) ?? null);
    const start = { ...newRow, ...initial.get(key) };
    if (!draft.stored) {
      Object.assign(draft.values, start);
      adopt?.(draft, reading);
    }
    const entry = {
      ...readEntry({ ...reading, submission: from, path: join(path, key) }, draft, { initial: start }),
      key,
      mayRemove: draft.stored ? !reading.isLocked && mayOnRecord(reading, draft, "delete") : mayAdd,
    };
    return entry.mayRemove && from.has(removeName(entry.path)) ? markRemoved(entry, reading.user) : entry;
  };
  const nextKey = newKeys(sent);
  const readSent = (key: string): Entry[] => {
    const entry = readRow(key);
    if (entry.draft.stored) return [entry];
    if (isNewKey(key)) return mayAdd ? [entry] : [];
    // No such row here: a colleague removed it. It matters only if the user has typed in it.
    if (!isEntryChanged(entry)) return [];
    const revived = nextKey();
    return [
      {
        ...readRow(revived, movedTo(submission, entry.path, join(path, revived))),
        objection: translate(GONE, reading.user),
      },
    ];
  };

  const shown = submission.text(orderName(path))?.split(" ").filter(Boolean);
  const { keys, isReordered, isInConflict } = arrangeRows([...stored.keys()], sent, shown, sortable);
  const entries = keys.flatMap(readSent);
  if (mayAdd && !shown && sent.length === 0) {
    const spare = Math.max(compute(options.spare ?? 0, scope), min - entries.length - initial.size);
    const offered = [...initial.keys(), ...Array.from({ length: spare }, nextKey)];
    entries.push(
      ...offered.slice(0, Math.max(0, max - entries.length)).map((key) => readRow(key, Submission.empty)),
    );
  }
  if (options.position !== undefined) assignPositions(entries, options.position, isReordered);

  return {
    entries,
    needed: min > 0 && !owner.stored,
    rows: {
      layout: options.layout ?? (section.sections.length > 0 ? "cards" : "table"),
      position,
      sortable,
      mayAdd,
      min,
      max,
      order: [...stored.keys()],
      template: readRow(TEMPLATE_KEY, Submission.empty),
      outdated: shown !== undefined && sent.filter((key) => stored.has(key)).length < stored.size,
      objection: isInConflict ? translate(REORDERED, reading.user) : undefined,
    },
  };
}

const TEMPLATE_KEY = "new-template";
const CHANGED = msg(
  "Someone else has changed this row, so it was not removed. Look at it, and remove it again.",
);
const REORDERED = msg(
  "Someone else has also reordered these, and this is their order. Move them again if you wish.",
);
function tooManyToShow(): Message {
  return msg("There are more than {limit, number}, the limit in one section. Edit them in their own list.", {
    limit: limits.rowsInSection,
  });
}
const GONE = msg("Someone else has removed this row. Save again to add it back, or remove it.");

function byKey(model: Model | null, rows: Row[], position?: string): Map<string, Row> {
  const inOrder = position
    ? rows.toSorted((one, other) => Number(one[position] ?? Infinity) - Number(other[position] ?? Infinity))
    : rows;
  return new Map(model ? inOrder.map((row) => [keyOf(model, row), row]) : []);
}

/** The rows that are sent include removed and empty ones, so there may be more of them than can be stored. */
function refuseTooMany({ label }: Section, storedCount: number, sentCount: number): void {
  if (storedCount <= limits.rowsInSection && sentCount <= 3 * limits.rowsInSection) return;
  throw new Refusal(
    msg("“{section}” has more rows than the limit of {limit, number} in one section.", {
      section: asLabel(label),
      limit: limits.rowsInSection,
    }),
  );
}

/** The row goes with all that is nested in it, whatever was typed there, unless the user has not seen what it now holds. */
function markRemoved(entry: Entry, user: User): Entry {
  const all = [entry, ...allEntries(entry.sections).map((placed) => placed.entry)];
  const isOutdated = ({ inputs, sections }: Entry): boolean =>
    inputs.some(({ outdated, touched }) => outdated && !touched) ||
    sections.some((state) => state.rows?.outdated);
  if (entry.draft.stored && all.some(isOutdated)) return { ...entry, objection: translate(CHANGED, user) };
  // `draft.removed` deletes them. Their own marks stay as sent, so that undoing this brings them back.
  for (const { draft } of all) draft.removed = true;
  return { ...entry, removed: true };
}

/** What was typed in one row, as if in another that is new. */
function movedTo({ pairs }: Submission, from: string, to: string): Submission {
  const typed = pairs.filter(([name]) => name.startsWith(`${from}.`) && !/\._(seen|order)$/.test(name));
  return new Submission(typed.map(([name, text]) => [to + name.slice(from.length), text]));
}
