import { defineConfig } from "prisma/config";

// Prisma downloads its schema engine before any command, even those that never run it. Naming an
// existing file lets these work offline, and leaves `prisma migrate` the real engine.
if (["generate", "validate", "format"].includes(process.argv[2] ?? "")) {
  process.env.PRISMA_SCHEMA_ENGINE_BINARY ??= process.execPath;
}

export default defineConfig({
  schema: "prisma/schema",
  migrations: { path: "prisma/migrations" },
  datasource: { url: process.env.DATABASE_URL },
});
