import path from "node:path";

/** The folder that holds package.json. */
export const root = path.resolve(import.meta.dirname, "../..");

export const schemaFolder = path.join(root, "prisma/schema");
export const migrationsFolder = path.join(root, "prisma/migrations");
