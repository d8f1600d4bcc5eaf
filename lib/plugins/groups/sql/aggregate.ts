// Asks for a list's figures in one statement, and keeps the first of too many groups.
import type { Context } from "../../../engine/context";
import { msg } from "../../../engine/i18n/translatable";
import type { Model, Row } from "../../../engine/model/metadata";
import { runSql } from "../../../engine/model/table";
import { Refusal } from "../../../engine/refusal";
import type { Dimension } from "../dimensions/dimension";
import type { Total } from "../totals/total";
import { cellsSql, type Inputs } from "./cells";
import { Source } from "./source";

export interface Question {
  model: Model;
  where: Row;
  totals: Total[];
  groupings: {
    dimension: Dimension;
    /** How many of its groups to return, and which: the first by a total, by their count or by their key. */
    most: number;
    keep: { by: Total | "count" | "key"; descending: boolean };
  }[];
}

export interface Aggregate {
  /** For each grouping, its key as a JSON array. It is null where the row covers all of that grouping's groups. */
  keys: (string | null)[];
  /** Set if the row covers only the records that have `currency` in this column. */
  currencyColumn: string | null;
  currency: string | null;
  count: number;
  /** For each total. One whose `currencyColumn` is not the row's is null. */
  results: (string | null)[];
}

const MOST_CELLS = 50_000;

export const TOO_MANY_GROUPS = msg(
  "There are too many groups. Narrow the list, or group it by something else.",
);

export async function aggregate(
  context: Context,
  { model, where, totals, groupings }: Question,
): Promise<{ rows: Aggregate[]; isCut: boolean }> {
  const source = new Source(context, model, where);
  const dimensions = groupings.map(({ dimension }) => dimension.sql(source, source.root));
  const currencyColumns = [...new Set(totals.flatMap(({ quantity }) => quantity.currencyColumn ?? []))];
  const currencies = currencyColumns.map((name) => {
    const text = `${source.root.column(name)}::text`;
    return model.columns[name]?.type === "Enum" ? text : `NULLIF(upper(${text}), '')`;
  });
  const values = totals.map((total) => ({ total, value: total.quantity.sql(source) }));
  const joins = await Promise.all(dimensions.map(async ({ expand }) => expand?.()));
  const [first, second] = groupings;
  const inputs: Inputs = {
    from: await source.sql(),
    groups: dimensions.map(({ keys }, at) => ({ keys: numbered(`k${at}_`, keys), join: joins[at] })),
    currencies: numbered("c", currencies),
    totals: values,
    // One more shows that there are too many.
    largest: !second && first?.keep.by === "count" && first.keep.descending ? first.most + 1 : undefined,
  };

  const splitOf = (by: Total | string): number =>
    typeof by === "string" ? -1 : currencyColumns.indexOf(by.quantity.currencyColumn ?? "");
  const kept = groupings.map(({ most, keep: { by, descending } }, at) => {
    const own = `cells WHERE ${groupings.map((_, other) => `g${other} IS ${other === at ? "NOT " : ""}NULL`).join(" AND ")}`;
    const rank = by === "count" ? "n" : by === "key" ? `g${at} COLLATE "C"` : `f${totals.indexOf(by)}`;
    const order = splitOf(by) < 0 ? "ORDER BY " + rank : `GROUP BY 1 ORDER BY max(${rank})`;
    return {
      isCut: `(SELECT count(*) FROM ${own} AND split = -1) > ${most}`,
      where: `(g${at} IS NULL OR g${at} IN (SELECT g${at} FROM ${own} AND split = ${splitOf(by)}
        ${order} ${descending ? "DESC" : "ASC"} NULLS LAST, g${at} COLLATE "C" LIMIT ${most}))`,
    };
  });
  const found = await runSql(
    context.db,
    `WITH cells AS (${cellsSql(inputs)})
     SELECT ${[...groupings.map((_, at) => `g${at}`), ...totals.map((_, at) => `f${at}::text`), "split, currency, n::text"]},
       ${kept.map(({ isCut }) => isCut).join(" OR ") || "false"} AS "isCut"
     FROM cells WHERE ${kept.map((each) => each.where).join(" AND ") || "true"} LIMIT ${MOST_CELLS + 1}`,
    ...source.values,
  );
  if (found.length > MOST_CELLS) throw new Refusal(TOO_MANY_GROUPS);
  const rows = found.map((row) => ({
    keys: groupings.map((_, at) => row[`g${at}`] as string | null),
    currencyColumn: currencyColumns[Number(row.split)] ?? null,
    currency: row.currency as string | null,
    count: Number(row.n),
    results: totals.map((total, at) =>
      splitOf(total) === row.split ? (row[`f${at}`] as string | null) : null,
    ),
  }));
  return { rows, isCut: found[0]?.isCut === true };
}

function numbered(prefix: string, expressions: string[]): Record<string, string> {
  return Object.fromEntries(expressions.map((sql, at) => [prefix + at, sql]));
}
