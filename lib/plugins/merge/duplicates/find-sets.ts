// Finds the sets of likely duplicates with one statement, among the records that the user may read.
import { isHidden } from "../../../engine/access/fields";
import { selectSql } from "../../../engine/access/select-sql";
import type { Resource } from "../../../engine/admin";
import type { Context } from "../../../engine/context";
import { groupBy } from "../../../engine/group-by";
import { fromExactText, toExactText } from "../../../engine/model/exact-text";
import { columnOf, named } from "../../../engine/model/lookup";
import type { Column, Row } from "../../../engine/model/metadata";
import { quote, runSql } from "../../../engine/model/table";
import { MOST_MERGED } from "../declaration";
import { columnsOf, type Comparison, type Likeness, LIKENESSES } from "./comparison";
import { MATCH_KEYS } from "./match-keys";

export interface DuplicateSet {
  /** What all of its records have in common. */
  likenesses: Likeness[];
  size: number;
  /** Of as many records as one merge takes, in their order. */
  keys: Row[];
}

export interface SetsPage {
  sets: DuplicateSet[];
  total: number;
  /** From 1. It is the last page if the one that was asked for is past the end. */
  page: number;
}

export const SETS_ON_PAGE = 20;

/** A bit for each, and a higher one for what is surer. A set with several bits is surer than any with one. */
const WEIGHTS: Record<Likeness, number> = { email: 4, phone: 2, name: 1 };

/** The surest come first, and last those that are too large for one merge, since those often share a placeholder. */
export async function findSets(
  context: Context,
  resource: Resource,
  comparison: Comparison,
  page: number,
): Promise<SetsPage> {
  const { model } = resource;
  // The tenant's column is hidden from those who work in only one.
  const ofTenant =
    context.admin.scopes?.stamped(model).filter((name) => !isHidden(context, model, name)) ?? [];
  const within = [...columnsOf(resource, comparison.within), ...ofTenant];
  const compared = LIKENESSES.flatMap((likeness) => comparison[likeness]);
  const values: unknown[] = [];
  const source = await selectSql(context, model, { columns: [...model.key, ...compared, ...within] }, values);
  const keyColumns = model.key.map((name) => columnOf(model, name));
  const matches = LIKENESSES.flatMap((likeness) =>
    comparison[likeness].length > 0 ? matchesSql(likeness, comparison[likeness], within) : [],
  );
  // No field's name starts with an underscore.
  const rows = await runSql(
    context.db,
    `WITH records AS MATERIALIZED (
       SELECT *, row_number() OVER (ORDER BY ${model.key.map(quote).join(", ")}) AS _number FROM (${source}) source
     ), sets AS (
       SELECT numbers, size, bit_or(weight) AS weights FROM (${matches.join(" UNION ALL ")}) matches GROUP BY numbers, size
     ), ranked AS (
       SELECT *, count(*) OVER () AS total,
         row_number() OVER (ORDER BY size > ${MOST_MERGED}, weights & (weights - 1) = 0, weights DESC, numbers, size) - 1 AS place
       FROM sets
     )
     SELECT place::int AS _place, total::int AS _total, size::int AS _size, weights AS _weights, ${keyColumns.map(keySql).join(", ")}
     FROM (SELECT *, unnest(numbers) AS number FROM ranked
       WHERE place / ${SETS_ON_PAGE} = least($${values.push(page - 1)}::int, (total - 1) / ${SETS_ON_PAGE})) shown
     JOIN records ON _number = number ORDER BY _place, _number`,
    ...values,
  );
  const sets = [...groupBy(rows, (row) => row._place).values()].map((members) => ({
    likenesses: LIKENESSES.filter((likeness) => Number(members[0]?._weights) & WEIGHTS[likeness]),
    size: Number(members[0]?._size),
    keys: members.map((row) =>
      Object.fromEntries(keyColumns.map((column) => [column.name, keyValue(column, row)])),
    ),
  }));
  const [{ _total: total = 0, _place: place = 0 } = {}] = rows;
  return { sets, total: Number(total), page: Math.floor(Number(place) / SETS_ON_PAGE) + 1 };
}

/** A row for each value that several records have, with the numbers of the first of them. */
function matchesSql(likeness: Likeness, columns: string[], within: string[]): string {
  const { steps, isReal } = MATCH_KEYS[likeness];
  const texts = columns.map((name) => `${quote(name)}::text`);
  const inputs = likeness === "name" && texts.length > 1 ? [`concat_ws(' ', ${texts.join(", ")})`] : texts;
  const also = within.map((name, index) => ({
    column: `, ${quote(name)} AS same_${index}`,
    name: `, same_${index}`,
  }));
  const names = also.map(({ name }) => name).join("");
  const first = inputs.map(
    (input) => `SELECT _number, (${input}) COLLATE "C" AS text${also.map(({ column }) => column).join("")}
      FROM records WHERE (${input}) COLLATE "C" <> ''`,
  );
  // OFFSET keeps PostgreSQL from repeating a step wherever the next one uses it.
  const keyed = steps.reduce(
    (inner, step) => `SELECT _number, ${step} AS text${names} FROM (${inner}) step OFFSET 0`,
    first.join(" UNION ALL "),
  );
  const once = inputs.length > 1 ? `SELECT DISTINCT * FROM (${keyed}) twice` : keyed;
  return `SELECT numbers, size, ${WEIGHTS[likeness]} AS weight FROM (
      SELECT text, (array_agg(_number ORDER BY _number))[1:${MOST_MERGED}] AS numbers, count(*) AS size
      FROM (${once}) keyed GROUP BY text${names} HAVING count(*) > 1 OFFSET 0
    ) shared WHERE ${isReal}`;
}

/** A raw query cannot read every type of text, nor an enum. */
function keySql({ name, type }: Column): string {
  return type === "String" || type === "Enum" ? `records.${quote(name)}::text` : `records.${quote(name)}`;
}

function keyValue(column: Column, row: Row): unknown {
  const value = row[column.name];
  if (value === null) return null;
  const text = toExactText(value);
  const choice = column.choices?.find((each) => (named(column.databaseChoices ?? {}, each) ?? each) === text);
  return choice ?? fromExactText(column, text);
}
