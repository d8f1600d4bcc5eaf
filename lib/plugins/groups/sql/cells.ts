// The SQL of every figure, for all records, for each group of either grouping, and for each pair.
import type { Total } from "../totals/total";

/** The SQL of the values that are read. Keys and currencies are by the names that they get. */
export interface Inputs {
  from: string;
  groups: { keys: Record<string, string>; join?: string }[];
  currencies: Record<string, string>;
  totals: { total: Total; value: string }[];
  /** Set if only this many of the groups with the most records are needed. */
  largest?: number;
}

type Groups = Inputs["groups"];

/**
 * Its columns are each grouping's key `g<n>`, `split` (the number of a currency column, or -1), `currency`, the count `n`
 * and each total `f<n>`. A record with two tags is two rows, and must not count twice in a figure that ignores tags. So
 * there is a branch for each set of such joins.
 */
export function cellsSql(inputs: Inputs): string {
  return subsets(inputs.groups.filter(({ join }) => join))
    .map((expanded) => `(${branchSql(inputs, expanded)})`)
    .join("\nUNION ALL\n");
}

function branchSql({ from, groups, currencies, totals, largest }: Inputs, expanded: Groups): string {
  const optional = groups.filter(({ join }) => !join);
  const keys = [...[...expanded, ...optional].map((each) => each.keys), currencies].flatMap(Object.entries);
  const codes = Object.keys(currencies);

  // The table is read once into its smallest groups, which are then added up. A median needs every value instead.
  const isInSteps = totals.every(({ total }) => total.take !== "median");
  const figures = totals.map(({ total, value }, at) =>
    (isInSteps ? inSteps : atOnce)(total, value, `v${at}`),
  );
  const inner = [
    ...keys.map(([name, sql]) => `${sql} AS ${name}`),
    ...figures.flatMap((each) => each.inner),
    `${isInSteps ? "count(*)" : "1"} AS n`,
  ];

  /** Each level is the groupings that some figures are split by. */
  function levelsSql(levels: Groups[]): string {
    const namesOf = (level: Groups): string[] => level.flatMap((each) => Object.keys(each.keys));
    const columns = [
      ...groups.map((group, at) => {
        const own = namesOf([group]);
        const key = `CASE WHEN GROUPING(${own}) = 0 THEN json_build_array(${own.map((name) => `${name}::text`)}) END`;
        return `${levels.flat().includes(group) ? key : "NULL"}::text AS g${at}`;
      }),
      `COALESCE(${[...codes.map((code, at) => `CASE WHEN GROUPING(${code}) = 0 THEN ${at} END`), -1]}) AS split`,
      `COALESCE(${[...codes, "NULL::text"]}) AS currency`,
      "COALESCE(sum(n), 0) AS n",
      ...figures.map((each, at) => `(${each.outer})::numeric AS f${at}`),
    ];
    const names = namesOf(levels.flat());
    const isShortened = largest && isInSteps && names.length > 0 && names.length === keys.length;
    const rows = isShortened
      ? `(SELECT * FROM records ORDER BY n DESC, ${names} LIMIT ${largest}) few`
      : "records";
    const sets = levels
      .map(namesOf)
      .flatMap((set) => [`(${set})`, ...codes.map((code) => `(${[...set, code]})`)]);
    return `SELECT ${columns.join(", ")} FROM ${rows} GROUP BY GROUPING SETS (${sets})`;
  }

  const levels = subsets(optional).map((some) => [...expanded, ...some]);
  // Medians share one reading of the table.
  const selects = isInSteps ? levels.map((level) => levelsSql([level])) : [levelsSql(levels)];
  return `WITH records AS (
      SELECT ${inner.join(", ")} FROM ${from} ${expanded.map(({ join }) => join).join(" ")}
      ${isInSteps && keys.length > 0 ? `GROUP BY ${keys.map((_, at) => at + 1)}` : ""}
    ) ${selects.join("\nUNION ALL\n")}`;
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

function subsets<Item>(items: Item[]): Item[][] {
  return items.reduce<Item[][]>((all, item) => all.flatMap((some) => [some, [...some, item]]), [[]]);
}
