import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, type Page } from "playwright/test";
import { withConnection } from "../../../lib/database/connection";
import { run, scratch } from "./commands";

/** Makes a project with the installed package. */
export function init(name: string, schema: string): Promise<string> {
  return run(scratch("tarball"), ["npx", "--no", "staple", "init", scratch(name), "--schema", schema]);
}

export function schemaNamed(name: string): string {
  return path.join(import.meta.dirname, "../schemas", name);
}

/** The hash of each file in a folder, by its path there. */
export function hashesIn(folder: string, leftOut?: RegExp, below = ""): Record<string, string> {
  const entries = readdirSync(path.join(folder, below), { withFileTypes: true }).flatMap((entry) => {
    const name = path.join(below, entry.name);
    if (leftOut?.test(name)) return [];
    if (entry.isDirectory()) return Object.entries(hashesIn(folder, leftOut, name));
    return entry.isFile()
      ? [
          [
            name,
            createHash("sha1")
              .update(readFileSync(path.join(folder, name)))
              .digest("hex"),
          ],
        ]
      : [];
  });
  return Object.fromEntries(entries);
}

export function query(url: string, sql: string): Promise<any[]> {
  return withConnection(url, async (connection) => (await connection.query(sql)).rows);
}

/** Opens every page in the sidebar, each list's empty form and its first record. Returns all of their HTML. */
export async function openEveryPage(page: Page, url: string): Promise<Map<string, string>> {
  const pages = new Map<string, string>();
  const open = async (address: string): Promise<string> => {
    const response = await page.request.get(url + address, { maxRedirects: 0 });
    expect(response.status(), address).toBe(200);
    pages.set(address, await response.text());
    return pages.get(address)!;
  };
  const linksIn = (html: string, pattern: string): string[] => [
    ...new Set([...html.matchAll(new RegExp(`href="(${pattern})[?"]`, "g"))].map(([, address]) => address!)),
  ];
  for (const list of linksIn(await open("/admin"), '/admin/[^/?"]+')) {
    const below = linksIn(await open(list), `${list}/[^/?"]+`);
    const record = below.find((address) => !/\/(new|import|export|bulk|_\w+)$/.test(address));
    for (const address of below.filter((each) => each === record || each.endsWith("/new")))
      await open(address);
  }
  return pages;
}

/** Every table, column, index, constraint, trigger and extension that is not in Staple's schema, and the history. */
export const OUTSIDE_STAPLE = `
  WITH outside AS (SELECT oid FROM pg_namespace WHERE nspname !~ '^(pg_|staple$|information_schema$)')
  SELECT oid::regnamespace::text AS item FROM outside
  UNION ALL SELECT concat_ws(' ', pg_class.oid::regclass, relfilenode, attname, atttypid, attnotnull)
    FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid WHERE relnamespace IN (TABLE outside)
  UNION ALL SELECT conname || pg_get_constraintdef(oid) FROM pg_constraint WHERE connamespace IN (TABLE outside)
  UNION ALL SELECT tgname FROM pg_trigger JOIN pg_class ON pg_class.oid = tgrelid WHERE relnamespace IN (TABLE outside)
  UNION ALL SELECT extname FROM pg_extension
  UNION ALL SELECT history::text FROM public._prisma_migrations history
  ORDER BY 1`;
