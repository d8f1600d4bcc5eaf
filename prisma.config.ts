import { defineConfig } from "prisma/config";

// Prisma downloads its schema engine before any command, even those that never run it. Naming an
// existing file lets these work offline, and leaves `prisma migrate` the real engine.
if (["generate", "validate", "format"].includes(process.argv[2] ?? "")) {
  process.env.PRISMA_SCHEMA_ENGINE_BINARY ??= process.execPath;
}

const QUEUE_TABLES = ["job", "archive", "queue", "schedule", "subscription", "version"];

export default defineConfig({
  schema: "prisma/schema",
  migrations: { path: "prisma/migrations" },
  // The job queue's tables are pg-boss's. Prisma Migrate would take them for drift, and offer to reset the database.
  experimental: { externalTables: true },
  tables: { external: QUEUE_TABLES.map((name) => `staple.${name}`) },
  enums: { external: ["staple.job_state"] },
  datasource: { url: process.env.DATABASE_URL },
});
