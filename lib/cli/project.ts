import path from "node:path";

/** The folder that holds package.json. */
export const root = path.resolve(import.meta.dirname, "../..");

export const schemaFolder = path.join(root, "prisma/schema");
export const migrationsFolder = path.join(root, "prisma/migrations");

/** Only a project made by `staple init` has this folder. It keeps Staple's migrations apart from its own. */
export const STAPLE_MIGRATIONS = "prisma/staple-migrations";
export const stapleMigrationsFolder = path.join(root, STAPLE_MIGRATIONS);
