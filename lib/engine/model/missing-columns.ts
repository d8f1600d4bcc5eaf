import type { Schema } from "./metadata";
import { runSql, sqlTable } from "./table";
import type { Transaction } from "./types";

const COLUMNS = `SELECT name, array_agg(attname::text) AS columns
  FROM unnest($1::text[]) name JOIN pg_attribute ON attrelid = to_regclass(name) AND NOT attisdropped GROUP BY name`;

/** Names the models whose pages would fail. It only reads, so it also suits a database that is not Staple's. */
export async function missingColumnNotices(db: Transaction, schema: Schema): Promise<string[]> {
  const models = Object.values(schema.models);
  const tables = await runSql(db, COLUMNS, models.map(sqlTable));
  return models.flatMap((model) => {
    const present = tables.find(({ name }) => name === sqlTable(model))?.columns as string[] | undefined;
    const column = Object.values(model.columns).find(({ databaseName }) => !present?.includes(databaseName));
    if (!column) return [];
    const lack = present ? `column for ${model.name}.${column.name}` : `table for ${model.name}`;
    return `The database has no ${lack}, so its pages will fail. Migrate it: npm run staple -- migrate`;
  });
}
