import { encodeKey, keyOf } from "../../lib/engine/model/keys";
import type { Model } from "../../lib/engine/model/metadata";
import { quote, sqlColumn, sqlTable, table } from "../../lib/engine/model/table";
import type { openEveryFeature } from "./every-feature";
import { sampleOf } from "./sample-values";

/** Fills in any model's form, and asks PostgreSQL itself what became of it. */
export function sampleRecords({ db, schema, resource }: Awaited<ReturnType<typeof openEveryFeature>>) {
  const sectionOf = (model: Model) => resource(model.name).form.sections[0]!;
  const rowsOf = (model: Model) =>
    table(db, model.name).findMany({ orderBy: model.key.map((name) => ({ [name]: "asc" })) });

  return {
    rowsOf,
    sectionOf,
    keysOf: async (model: Model) => (await rowsOf(model)).map((row) => keyOf(model, row)),

    /** With `sparse`, only what the form demands. */
    async typedValues(model: Model, index: number, { sparse = false } = {}) {
      const values: Record<string, string | string[]> = {};
      for (const { name, target, required, default: preset } of sectionOf(model).fields) {
        if (sparse && (!required || preset !== undefined)) continue;
        if (!target) {
          values[name] = sampleOf(model.columns[name]!, index).typed;
          continue;
        }
        const keys = (await rowsOf(target.model)).map((row) => encodeKey(target.columns, row));
        if (keys.length > 0)
          values[name] = target.multiple ? keys.slice(index % 2) : keys[index % keys.length]!;
      }
      return values;
    },

    /** Whether one row holds all these columns' samples. If not, the names of those that no row holds. */
    async missingSamples(model: Model, names: string[], index: number) {
      const types: any[] = await db.$queryRawUnsafe(
        "SELECT attname::text, format_type(atttypid, atttypmod) FROM pg_attribute WHERE attrelid = $1::text::regclass",
        sqlTable(model),
      );
      const columns = names.flatMap((name) => model.columns[name] ?? []);
      const checks = columns.map(({ name, databaseName }, at) => {
        const type = types.find(({ attname }) => attname === databaseName).format_type;
        const cast = type === "json" ? "::jsonb::text" : "::text";
        return `${sqlColumn(model, name)}${cast} = $${at + 1}::text::${type}${cast} AS ${quote(name)}`;
      });
      const rows: any[] = await db.$queryRawUnsafe(
        `SELECT ${[...checks, "1 AS _row"].join()} FROM ${sqlTable(model)}`,
        ...columns.map((column) => sampleOf(column, index).stored),
      );
      const missing = rows.map((row) => columns.filter(({ name }) => !row[name]).map(({ name }) => name));
      return missing.sort((one, other) => one.length - other.length)[0];
    },

    /** How many rows of Prisma's many-to-many tables name a record that is gone. */
    async danglingLinks(): Promise<number> {
      const counts = Object.values(schema.models).flatMap((model) =>
        Object.values(model.relations).flatMap(({ links }) =>
          links
            ? `(SELECT count(*) FROM ${sqlTable(links)} WHERE "${links.own}" NOT IN (SELECT ${sqlColumn(model, model.key[0]!)} FROM ${sqlTable(model)}))`
            : [],
        ),
      );
      return (await db.$queryRawUnsafe(`SELECT (${counts.join(" + ")})::int AS count`))[0].count;
    },

    /** Every row of every table of the application, as PostgreSQL prints it. */
    async everything(): Promise<string[]> {
      const tables = Object.values(schema.models)
        .filter(({ name }) => !name.startsWith("Staple"))
        .flatMap((model) => [model, ...Object.values(model.relations).flatMap(({ links }) => links ?? [])]);
      const selects = [...new Set(tables.map(sqlTable))].map(
        (name) => `SELECT '${name} ' || t::text AS row FROM ${name} t`,
      );
      const rows: any[] = await db.$queryRawUnsafe(`${selects.join(" UNION ALL ")} ORDER BY 1`);
      return rows.map(({ row }) => row);
    },
  };
}
