// A Prisma schema has a view's columns but not its query, and Prisma's SQL leaves views out.
import { existsSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import pg from "pg";
import type { Column, ColumnType, Model } from "../../engine/model/metadata";
import { attributeOf, type Block } from "./schema-blocks";

const SQL_TYPES: Record<Exclude<ColumnType, "Enum">, string> = {
  String: "text",
  Boolean: "boolean",
  Int: "integer",
  BigInt: "bigint",
  Float: "double precision",
  Decimal: "numeric",
  DateTime: "timestamp(3)",
  Json: "jsonb",
  Bytes: "bytea",
};

/** Takes each query from where `prisma db pull` leaves it. A view that has none there is created empty. */
export function createViews(
  views: Model[],
  blocks: Block[],
  location: string,
  notify: (notice: string) => void,
): string {
  const folder = statSync(location).isDirectory() ? location : path.dirname(location);
  return views
    .map((view) => {
      const schema = view.schema ?? "public";
      const file = [folder, path.dirname(folder)]
        .flatMap((base) =>
          [view.table, view.name].map((name) => path.join(base, "views", schema, `${name}.sql`)),
        )
        .find(existsSync);
      if (!file) {
        notify(
          `The view ${view.name} has no query in views/${schema}/${view.table}.sql, so in a new database it is empty: ` +
            "write its query in prisma/migrations before the first start.",
        );
      }
      const query = file ? readFileSync(file, "utf8").trim().replace(/;$/, "") : emptyQuery(view, blocks);
      const name = `${pg.escapeIdentifier(schema)}.${pg.escapeIdentifier(view.table)}`;
      return `\n-- CreateView\nCREATE VIEW ${name} AS\n${query}\n;\n`;
    })
    .join("");
}

function emptyQuery(view: Model, blocks: Block[]): string {
  const empty = (column: Column): string =>
    `NULL::${sqlType(view, column, blocks)}${column.list ? "[]" : ""} AS ${pg.escapeIdentifier(column.databaseName)}`;
  return `SELECT ${Object.values(view.columns).map(empty).join(", ")} WHERE false`;
}

function sqlType(view: Model, { name, type, native }: Column, blocks: Block[]): string {
  if (type !== "Enum") return native?.name === "Uuid" ? "uuid" : SQL_TYPES[type];
  const named = (wanted?: string): Block | undefined => blocks.find((block) => block.name === wanted);
  const choices = named(new RegExp(`^\\s*${name}\\s+(\\w+)`, "m").exec(named(view.name)?.text ?? "")?.[1]);
  if (!choices) return "text";
  const parts = [attributeOf(choices, "schema") ?? "public", attributeOf(choices, "map") ?? choices.name];
  return parts.map(pg.escapeIdentifier).join(".");
}
