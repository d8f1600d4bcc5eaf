import type { Column, Model } from "../../lib/engine/model/metadata";
import { runSql, sqlColumn, sqlTable, table, transaction } from "../../lib/engine/model/table";
import { insertDirectly } from "../../lib/engine/writes/create-records";
import type { openEveryFeature } from "./every-feature";

const COPIES = 20;

/**
 * Copies what Prisma has stored in a model by the direct insert, and gives both as values and as PostgreSQL's text.
 * It takes one column at a time, since a single one that only Prisma can write would keep the whole model from it.
 */
export async function insertedBothWays(
  { context }: Awaited<ReturnType<typeof openEveryFeature>>,
  model: Model,
) {
  const copies = <Item>(items: Item[]) => Array.from({ length: COPIES }, () => items).flat();
  const results: { column: Column; direct: object; prisma: object }[] = [];
  await transaction(context.db, async (db) => {
    for (const column of Object.values(model.columns)) {
      const name = sqlColumn(model, column.name);
      const alone = { ...model, schema: "pg_temp", table: "alone", columns: { [column.name]: column } };
      const textsIn = async (source: Model) =>
        (await runSql(db, `SELECT ${name}::text AS text FROM ${sqlTable(source)}`)).map(({ text }) => text);
      await runSql(db, `CREATE TEMP TABLE alone AS SELECT ${name} FROM ${sqlTable(model)} LIMIT 0`);

      const values = copies(await table(db, model.name).findMany({ select: { [column.name]: true } }));
      const returned = await insertDirectly(
        { ...context, db },
        alone,
        values.map((row) => ({ ...row })),
      );
      if (returned) {
        results.push({
          column,
          direct: { values: returned, texts: (await textsIn(alone)).sort() },
          prisma: { values, texts: copies(await textsIn(model)).sort() },
        });
      }
      await runSql(db, "DROP TABLE alone");
    }
  });
  return results;
}
