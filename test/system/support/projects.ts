import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, type Page } from "@playwright/test";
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
export function hashesIn(folder: string): Record<string, string> {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name));
  return Object.fromEntries(
    files.map((file) => [
      path.relative(folder, file),
      createHash("sha1").update(readFileSync(file)).digest("hex"),
    ]),
  );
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
    const record = below.find((address) => !/\/(new|import|export|bulk)$/.test(address));
    for (const address of below.filter((each) => each === record || each.endsWith("/new")))
      await open(address);
  }
  return pages;
}
