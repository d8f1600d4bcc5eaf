// Compares the Prisma schema with the database, and changes nothing.
import { compareWithDatabase, type Difference } from "../engine/model/compare-with-database";
import type { Schema } from "../engine/model/metadata";
import { isOwnModel } from "../engine/model/own-names";
import { loadDeleteRules } from "../engine/trash/delete-rules";
import { host } from "./project";
import { withClient } from "./with-database";

/** Staple's own tables are left out, since a start migrates them. */
export async function findDifferences(url: string, schema: Schema): Promise<Difference[]> {
  const models = Object.values(schema.models).filter(({ name }) => !isOwnModel(name));
  return withClient(url, async (db) => {
    const rules = await loadDeleteRules(db, schema);
    const unknownKeys = models.flatMap((model) =>
      rules.unknownKeysTo(model).map(({ table }) => ({
        message: `The table ${table} refers to ${model.name} by a foreign key that is no relation of the schema. A record that it refers to cannot be deleted in Staple.`,
        isBreaking: false,
      })),
    );
    const own = { ...schema, models: Object.fromEntries(models.map((model) => [model.name, model])) };
    return [...(await compareWithDatabase(db, own)), ...unknownKeys];
  });
}

export function cureFor({ isGuest }: { isGuest: boolean }): string {
  if (host)
    return "Migrate the database, or bring the Prisma schema up to date with `prisma db pull`. Then run `staple sync`.";
  return isGuest
    ? "Another application owns these tables. Once its Prisma schema and its database agree, run `staple sync`."
    : "If the schema is right, run `staple migrate`. If the database is, change the schema: @map renames a column.";
}
