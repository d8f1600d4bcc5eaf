// Sends the SELECTs that one request makes at the same time as one statement, on one connection.
// Prisma joins tables only with a preview feature, which a host's generator block would have to turn on.
import type { PrismaPg } from "@prisma/adapter-pg";
import { letOthersRun } from "../engine/let-others-run";
import { renumberPlaceholders } from "../engine/model/placeholders";
import { readScope } from "../engine/model/shared-reads";

type Send = Awaited<ReturnType<PrismaPg["connect"]>>["queryRaw"];
type Query = Parameters<Send>[0];
type Result = Awaited<ReturnType<Send>>;

interface Batch {
  queries: Query[];
  results: Promise<Result[]>;
}

/** In characters. Prisma needs more than 15 to name a column, so this stays below PostgreSQL's 1,664 columns. */
const LONGEST_SQL = 24_000;

/** What can be a part of a WITH. A poll records its user's presence with such an INSERT. */
const COMBINABLE = /^(SELECT |INSERT .* RETURNING )/s;

/** Raw SQL may have these. They would end the statement, or hide what is a parameter. */
const UNSAFE = /;|--|\/\*|\B\$\D|\\/;

/** The column that starts each query's columns, and numbers its rows. */
const ROW_NUMBER = "staple row number";

/** Only inside `withSharedReads`. A transaction has a `queryRaw` of its own, so none of its queries comes here. */
export function combineReads(send: Send): Send {
  const waiting = new WeakMap<object, Batch>();

  function startBatch(group: object): Batch {
    const queries: Query[] = [];
    const results = letOthersRun().then(async () => {
      if (waiting.get(group)?.queries === queries) waiting.delete(group);
      return queries.length === 1 ? Promise.all(queries.map(send)) : split(await send(combine(queries)));
    });
    waiting.set(group, { queries, results });
    return { queries, results };
  }

  return async (query) => {
    const group = readScope.getStore()?.group;
    if (!group || !COMBINABLE.test(query.sql) || UNSAFE.test(query.sql)) return send(query);
    const open = waiting.get(group);
    const length = open?.queries.reduce((sum, { sql }) => sum + sql.length, query.sql.length) ?? 0;
    const { queries, results } = open && length <= LONGEST_SQL ? open : startBatch(group);
    const index = queries.push(query) - 1;
    return (await results)[index] as Result;
  };
}

/** A full join on false lists the rows of each query with nulls for the others. Unlike a UNION, it keeps their types. */
function combine(queries: Query[]): Query {
  const args = queries.flatMap((query) => query.args);
  let offset = 0;
  const parts = queries.map(({ sql, args: { length } }, index) => {
    const renumbered = renumberPlaceholders(sql, (number) => number + offset);
    offset += length;
    return `part${index} AS (${renumbered})`;
  });
  const numbered = queries.map((_, index) => {
    const rows = `(SELECT row_number() OVER ()::int AS "${ROW_NUMBER}", * FROM part${index}) rows${index}`;
    return index === 0 ? rows : `FULL JOIN ${rows} ON false`;
  });
  const sql = `WITH ${parts.join(",\n")}\nSELECT * FROM ${numbered.join("\n")}`;
  return { sql, args, argTypes: queries.flatMap((query) => query.argTypes) };
}

function split({ columnNames, columnTypes, rows }: Result): Result[] {
  const starts = columnNames.flatMap((name, index) => (name === ROW_NUMBER ? index : []));
  return starts.map((start, index) => {
    const ownColumns = <Item>(all: Item[]): Item[] => all.slice(start + 1, starts[index + 1]);
    const own = rows.filter((row) => row[start] !== null);
    return {
      columnNames: ownColumns(columnNames),
      columnTypes: ownColumns(columnTypes),
      rows: own.sort((one, other) => Number(one[start]) - Number(other[start])).map(ownColumns),
    };
  });
}
