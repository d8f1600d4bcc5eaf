// A search folds accents and the like. An index on the bare column cannot serve that, so where a column has only
// such an index, the search stays quick and ignores just letter case.
import type { Catalog } from "../catalog";
import type { Column, Model, Schema } from "../model/metadata";
import { runSql, sqlColumn, sqlTable } from "../model/table";
import type { Transaction } from "../model/types";

const WITH_BARE_INDEX = `
  SELECT name, attname::text AS column
  FROM unnest($1::text[]) name JOIN pg_index ON indrelid = to_regclass(name)
    JOIN pg_depend ON classid = 'pg_class'::regclass AND objid = indexrelid
      AND refclassid = 'pg_class'::regclass AND refobjid = indrelid
    JOIN pg_attribute ON attrelid = indrelid AND attnum = refobjsubid
  WHERE indisvalid AND pg_get_indexdef(indexrelid) LIKE '%trgm_ops%'
  GROUP BY name, attname HAVING NOT bool_or(pg_get_indexdef(indexrelid) ~ '(fold|digits)[(]')`;

// Long enough to cost nothing, and short enough that a new index needs no restart.
const KEPT_MS = 60_000;
const known = new WeakMap<Transaction, { until: number; columns: Promise<Set<Column>> }>();

/** The columns whose only trigram index is on the bare text. */
export function unfoldedColumns(db: Transaction, schema: Schema): Promise<Set<Column>> {
  const cached = known.get(db);
  if (cached && cached.until > Date.now()) return cached.columns;
  const columns = findUnfolded(db, Object.values(schema.models));
  known.set(db, { until: Date.now() + KEPT_MS, columns });
  columns.catch(() => known.delete(db));
  return columns;
}

async function findUnfolded(db: Transaction, models: Model[]): Promise<Set<Column>> {
  const found = await runSql(db, WITH_BARE_INDEX, models.map(sqlTable));
  return new Set(
    models.flatMap((model) =>
      Object.values(model.columns).filter(({ databaseName }) =>
        found.some(({ name, column }) => name === sqlTable(model) && column === databaseName),
      ),
    ),
  );
}

export async function searchIndexNotices(db: Transaction, { schema, about }: Catalog): Promise<string[]> {
  const unfolded = await unfoldedColumns(db, schema);
  const notices = Object.values(schema.models)
    .flatMap((model) => about(model).search)
    .filter(({ column }) => unfolded.has(column))
    .map(
      ({ model, column }) =>
        `A search in ${model.name}.${column.name} minds accents, because its index does. To change that: ` +
        `CREATE INDEX ON ${sqlTable(model)} USING gin (staple.fold(${sqlColumn(model, column.name)}) gin_trgm_ops)`,
    );
  return [...new Set(notices)];
}
