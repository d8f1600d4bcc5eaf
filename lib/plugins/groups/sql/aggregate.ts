// One statement works out every figure: for all records, for each group of either dimension, and for each pair.
import type { Context } from "../../../engine/context";
import { msg } from "../../../engine/i18n/translatable";
import type { Model, Row } from "../../../engine/model/metadata";
import { runSql } from "../../../engine/model/table";
import { Refusal } from "../../../engine/refusal";
import type { Dimension } from "../dimensions/dimension";
import type { Total } from "../totals/total";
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

/** The SQL of the values that one branch reads, by their names. */
interface Inputs {
  from: string;
  groups: { keys: Record<string, string>; join?: string }[];
  currencies: Record<string, string>;
  totals: { total: Total; value: string }[];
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
  const inputs: Inputs = {
    from: await source.sql(),
    groups: dimensions.map(({ keys }, at) => ({ keys: numbered(`k${at}_`, keys), join: joins[at] })),
    currencies: numbered("c", currencies),
    totals: values,
  };

  const splitOf = (by: Total | string): number =>
    typeof by === "string" ? -1 : currencyColumns.indexOf(by.quantity.currencyColumn ?? "");
  const kept = groupings.map(({ most, keep: { by, descending } }, at) => {
    const own = `cells WHERE ${groupings.map((_, other) => `g${other} IS ${other === at ? "NOT " : ""}NULL`).join(" AND ")}`;
    const rank = by === "count" ? "n" : by === "key" ? `g${at} COLLATE "C"` : `f${totals.indexOf(by)}`;
    const first = splitOf(by) < 0 ? "ORDER BY " + rank : `GROUP BY 1 ORDER BY max(${rank})`;
    return {
      isCut: `(SELECT count(*) FROM ${own} AND split = -1) > ${most}`,
      where: `(g${at} IS NULL OR g${at} IN (SELECT g${at} FROM ${own} AND split = ${splitOf(by)}
        ${first} ${descending ? "DESC" : "ASC"} NULLS LAST, g${at} COLLATE "C" LIMIT ${most}))`,
    };
  });
  const branches = subsets(inputs.groups.filter(({ join }) => join)).map((each) => branchSql(inputs, each));
  const found = await runSql(
    context.db,
    `WITH cells AS (${branches.join("\nUNION ALL\n")})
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

/**
 * A record with two tags is two rows, and must not count twice in a figure that ignores tags. So each branch makes
 * only the `expanded` joins, and gives the figures that are split by exactly those.
 */
function branchSql({ from, groups, currencies, totals }: Inputs, expanded: Inputs["groups"]): string {
  const optional = groups.filter(({ join }) => !join);
  const used = [...expanded, ...optional];
  const keys = Object.entries(Object.assign({}, ...used.map((each) => each.keys), currencies) as Row);
  const codes = Object.keys(currencies);
  const sets = subsets(optional).flatMap((some) => {
    const level = [...expanded, ...some].flatMap((each) => Object.keys(each.keys));
    return [level, ...codes.map((code) => [...level, code])].map((names) => `(${names})`);
  });

  // PostgreSQL runs grouping sets in one process. So a plain GROUP BY goes first, unless a median needs every value.
  const isInSteps = totals.every(({ total }) => total.take !== "median");
  const figures = totals.map(({ total, value }, at) =>
    (isInSteps ? inSteps : atOnce)(total, value, `v${at}`),
  );
  const inner = [
    ...keys.map(([name, sql]) => `${sql} AS ${name}`),
    ...figures.flatMap((each) => each.inner),
    `${isInSteps ? "count(*)" : "1"} AS n`,
  ];
  const outer = [
    ...groups.map((group, at) => {
      const names = Object.keys(group.keys);
      const key = `json_build_array(${names.map((name) => `${name}::text`)})::text`;
      return `${used.includes(group) ? `CASE WHEN GROUPING(${names}) = 0 THEN ${key} END` : "NULL::text"} AS g${at}`;
    }),
    `COALESCE(${[...codes.map((code, at) => `CASE WHEN GROUPING(${code}) = 0 THEN ${at} END`), -1]}) AS split`,
    `COALESCE(${[...codes, "NULL::text"]}) AS currency`,
    "COALESCE(sum(n), 0) AS n",
    ...figures.map((each, at) => `(${each.outer})::numeric AS f${at}`),
  ];
  return `SELECT ${outer.join(", ")} FROM (
      SELECT ${inner.join(", ")} FROM ${from} ${expanded.map(({ join }) => join).join(" ")}
      ${isInSteps && keys.length > 0 ? `GROUP BY ${keys.map((_, at) => at + 1)}` : ""}
    ) records GROUP BY GROUPING SETS (${sets})`;
}

interface FigureSql {
  inner: string[];
  outer: string;
}

function inSteps({ take }: Total, value: string, name: string): FigureSql {
  if (take !== "avg") return { inner: [`${take}(${value}) AS ${name}`], outer: `${take}(${name})` };
  return {
    inner: [`sum(${value}) AS ${name}`, `count(${value}) AS ${name}_n`],
    outer: `sum(${name}) / NULLIF(sum(${name}_n), 0)`,
  };
}

function atOnce({ take, quantity }: Total, value: string, name: string): FigureSql {
  const inner = [`${value} AS ${name}`];
  if (take !== "median") return { inner, outer: `${take}(${name})` };
  const middle = (percentile: string, direction = ""): string =>
    `${percentile}(0.5) WITHIN GROUP (ORDER BY ${name} ${direction})`;
  // percentile_cont works in floats.
  return {
    inner,
    outer: quantity.isLong
      ? `(${middle("percentile_disc")}::numeric + ${middle("percentile_disc", "DESC")}) * 0.5`
      : middle("percentile_cont"),
  };
}

function numbered(prefix: string, expressions: string[]): Record<string, string> {
  return Object.fromEntries(expressions.map((sql, at) => [prefix + at, sql]));
}

function subsets<Item>(items: Item[]): Item[][] {
  return items.reduce<Item[][]>((all, item) => all.flatMap((some) => [some, [...some, item]]), [[]]);
}
