// Writes SQL with Prisma's schema engine, built as WebAssembly. Its interface is internal to Prisma,
// so the running server never imports this file.
import { randomBytes } from "node:crypto";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import path from "node:path";
import { bindMigrationAwareSqlAdapterFactory, type SqlDriverAdapter } from "@prisma/driver-adapter-utils";
import type { DiffTarget, SchemaContainer } from "@prisma/schema-engine-wasm";
import * as bindings from "@prisma/schema-engine-wasm/schema_engine_bg";
import { Refusal } from "../../engine/refusal";
import { siblingUrl, withConnection } from "../connection";
import { engineAdapter } from "./engine-adapter";
import type { Migration } from "./migration";

/**
 * The SQL that leads from the migrations to the schema, or undefined if they agree. The migrations are
 * replayed in a scratch database on the server at `url`, whose own database is left alone.
 */
export async function diffSchema(
  url: string,
  migrations: Migration[],
  schema: SchemaContainer[],
): Promise<string | undefined> {
  await (loaded ??= loadEngine());
  return withScratchDatabase(url, async (scratchUrl) => {
    const adapters: SqlDriverAdapter[] = [];
    const connect = async (): Promise<SqlDriverAdapter> => {
      const adapter = await engineAdapter(scratchUrl);
      adapters.push(adapter);
      return adapter;
    };
    const factory = bindMigrationAwareSqlAdapterFactory({
      provider: "postgres",
      adapterName: "@prisma/adapter-pg",
      connect,
      connectToShadowDb: connect,
    });
    try {
      const datamodels = schema.map((file): [string, string] => [file.path, file.content]);
      const engine = await bindings.SchemaEngine.new({ datamodels }, () => {}, factory);
      const { exitCode, stdout } = await engine.diff({
        from: migrationsTarget(migrations),
        to: { tag: "schemaDatamodel", files: schema },
        script: true,
        exitCode: true,
        filters: { externalTables: [], externalEnums: [] },
      });
      return exitCode === 0 ? undefined : `${stdout?.trim()}\n`;
    } catch (error) {
      // The engine knows an error of the adapter only by its number.
      const [summary] = (error as Error).message.split("\n");
      const id = /External error id#(\d+)/.exec((error as Error).message)?.[1];
      const cause = id && factory.errorRegistry.consumeError(Number(id))?.error;
      throw cause instanceof Error ? new Refusal(`${summary?.trim()} (${cause.message})`) : error;
    } finally {
      await Promise.all(adapters.map((adapter) => adapter.dispose()));
    }
  });
}

/** Whether SQL written by `diffSchema` drops or converts stored values. */
export function canLoseData(sql: string): boolean {
  return /\b(DROP (TABLE|COLUMN|SCHEMA)|SET DATA TYPE)\b/.test(sql);
}

let loaded: Promise<void> | undefined;

/** The package's own entry point imports the .wasm file as a module, which Node 20 cannot do. */
async function loadEngine(): Promise<void> {
  const entry = createRequire(import.meta.url).resolve("@prisma/schema-engine-wasm");
  const code = await readFile(path.join(path.dirname(entry), "schema_engine_bg.wasm"));
  const glue = bindings as unknown as WebAssembly.ModuleImports & { __wbg_set_wasm(exports: unknown): void };
  const { instance } = await WebAssembly.instantiate(code, { "./schema_engine_bg.js": glue });
  glue.__wbg_set_wasm(instance.exports);
  (instance.exports.__wbindgen_start as () => void)();
}

function withScratchDatabase<T>(url: string, work: (scratchUrl: string) => Promise<T>): Promise<T> {
  const name = `staple_scratch_${randomBytes(8).toString("hex")}`;
  return withConnection(url, async (connection) => {
    await connection.query(`CREATE DATABASE ${name} TEMPLATE template0`).catch((error: Error) => {
      throw new Refusal(
        `Comparing the schema with the migrations needs a scratch database (${error.message}): ` +
          "grant CREATEDB, or unset DATABASE_URL to use the embedded server.",
      );
    });
    try {
      await withConnection(siblingUrl(url, name), async () => {}).catch((error: Error) => {
        throw new Refusal(`${error.message} Behind a pooler, set DIRECT_URL to the server's own address.`);
      });
      return await work(siblingUrl(url, name));
    } finally {
      await connection.query(`DROP DATABASE ${name} WITH (FORCE)`);
    }
  });
}

function migrationsTarget(migrations: Migration[]): DiffTarget {
  if (migrations.length === 0) return { tag: "empty" };
  return {
    tag: "migrations",
    baseDir: "migrations",
    lockfile: { path: "migration_lock.toml", content: 'provider = "postgresql"' },
    shadowDbInitScript: "",
    migrationDirectories: migrations.map(({ name, sql }) => ({
      path: name,
      migrationFile: { path: "migration.sql", content: { tag: "ok", value: sql } },
    })),
  };
}
