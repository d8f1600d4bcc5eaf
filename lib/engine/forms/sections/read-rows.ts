// Reads a section of rows: which rows it has, in which order, and what the user may do with them.
import { mayEditField } from "../../access/fields";
import { may } from "../../access/rules";
import { type Draft, draftOf } from "../../drafts/draft";
import { compute } from "../../fields/field";
import { asLabel, msg } from "../../i18n/translatable";
import { translate } from "../../i18n/translate";
import { limits } from "../../limits";
import { keyOf } from "../../model/keys";
import type { Model, Row } from "../../model/metadata";
import { Refusal } from "../../refusal";
import type { Reading, Section } from "../form";
import { newKeys, orderName } from "../names";
import type { Entry, RowsState } from "../state";
import { readBlankRow, readSentRow, type RowContext } from "./read-row";
import { arrangeRows, assignPositions } from "./row-order";
import type { RowSetOptions } from "./row-set";

export interface RowSource {
  /** The stored rows. They are shown in this order, unless the section has a position column. */
  rowsOf: (reading: Reading) => Row[];
  /** Links a new row to its owner. */
  adopt?: (draft: Draft, reading: Reading) => void;
}

interface ReadRows {
  entries: Entry[];
  needed?: boolean;
  rows: RowsState;
}

/** The key of the blank row that the browser copies when the user adds a row. */
export const TEMPLATE_KEY = "new-template";

export const REORDERED = msg(
  "Someone else has also reordered these, and this is their order. Move them again if you wish.",
);

export function readRows(reading: Reading, options: RowSetOptions, { rowsOf, adopt }: RowSource): ReadRows {
  const { submission, path, owner, section, user } = reading;
  const { position } = options;

  const stored = byKey(section.model, rowsOf(reading), position);
  const sentKeys = submission.rowKeys(path);
  if (options.overflow === "hide" && stored.size > limits.rowsInSection && sentKeys.length === 0)
    return hiddenRows(reading);
  refuseTooMany(section, stored.size, sentKeys.length);

  const scope = { user, record: owner.stored };
  const min = compute(options.min ?? 0, scope);
  const max = Math.min(compute(options.max ?? Infinity, scope), limits.rowsInSection);
  const mayAdd = mayAddRows(reading);
  const sortable = mayReorder(reading, stored, position);
  const context: RowContext = {
    reading,
    stored,
    mayAdd,
    adopt,
    newRow: compute(options.newRow ?? {}, scope),
    initial: byInitialKey(compute(options.initial ?? [], scope)),
    nextKey: newKeys(sentKeys),
  };

  const storedKeys = [...stored.keys()];
  const shownKeys = submission.text(orderName(path))?.split(" ").filter(Boolean);
  const { keys, isReordered, isInConflict } = arrangeRows(storedKeys, sentKeys, shownKeys, sortable);
  const entries = keys.flatMap((key) => readSentRow(context, key) ?? []);

  const isFirstView = shownKeys === undefined && sentKeys.length === 0;
  if (mayAdd && isFirstView) {
    const spare = compute(options.spare ?? 0, scope);
    entries.push(...rowsToOffer(context, entries.length, { min, max, spare }));
  }
  if (position !== undefined) assignPositions(entries, position, isReordered);

  const hasUnsentRows = sentKeys.filter((key) => stored.has(key)).length < stored.size;
  return {
    entries,
    needed: min > 0 && !owner.stored,
    rows: {
      layout: options.layout ?? (section.sections.some(({ belowField }) => !belowField) ? "cards" : "table"),
      position,
      sortable,
      mayAdd,
      min,
      max,
      order: storedKeys,
      template: readBlankRow(context, TEMPLATE_KEY),
      outdated: shownKeys !== undefined && hasUnsentRows,
      readError: isInConflict ? translate(REORDERED, user) : undefined,
    },
  };
}

/** An empty, read-only section with a notice, in place of more rows than a page can hold. */
function hiddenRows(reading: Reading): ReadRows {
  const { rows } = readRows({ ...reading, isLocked: true }, {}, { rowsOf: () => [] });
  const notice = msg(
    "There are more than {limit, number}, the limit in one section. Edit them in their own list.",
    { limit: limits.rowsInSection },
  );
  return { entries: [], rows: { ...rows, notice: translate(notice, reading.user) } };
}

function mayAddRows(reading: Reading): boolean {
  const { model } = reading.section;
  return !reading.isLocked && (!model || may(reading, model, "create"));
}

/** Moving one row can change the position of any other, so the user must be allowed to edit them all. */
function mayReorder(reading: Reading, stored: Map<string, Row>, position?: string): boolean {
  if (position === undefined || reading.isLocked) return false;
  const field = { name: position, columns: [position] };
  return [...stored.values()].every((row) =>
    mayEditField(reading, draftOf(reading.section.model, row), field),
  );
}

/** The `initial` rows, then enough blank ones to meet `spare` and `min`, as far as `max` leaves room. */
function rowsToOffer(
  context: RowContext,
  present: number,
  { min, max, spare }: Record<"min" | "max" | "spare", number>,
): Entry[] {
  const { initial, nextKey } = context;
  const blank = Math.max(spare, min - present - initial.size);
  const keys = [...initial.keys(), ...Array.from({ length: blank }, nextKey)];
  return keys.slice(0, Math.max(0, max - present)).map((key) => readBlankRow(context, key));
}

function byInitialKey(rows: Row[]): Map<string, Row> {
  return new Map(rows.map((values, index) => [`new-given-${index + 1}`, values]));
}

function byKey(model: Model | null, rows: Row[], position?: string): Map<string, Row> {
  const inOrder = position
    ? rows.toSorted((one, other) => Number(one[position] ?? Infinity) - Number(other[position] ?? Infinity))
    : rows;
  return new Map(model ? inOrder.map((row) => [keyOf(model, row), row]) : []);
}

/** A form also sends its removed and empty rows, so it may send more rows than can be stored. */
export function refuseTooMany({ label }: Section, storedCount: number, sentCount: number): void {
  if (storedCount <= limits.rowsInSection && sentCount <= 3 * limits.rowsInSection) return;
  throw new Refusal(
    msg("“{section}” has more rows than the limit of {limit, number} in one section.", {
      section: asLabel(label),
      limit: limits.rowsInSection,
    }),
  );
}
