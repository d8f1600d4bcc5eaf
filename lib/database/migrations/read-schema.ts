import { readdir, readFile, stat } from "node:fs/promises";
import path from "node:path";

export interface SchemaFile {
  path: string;
  content: string;
}

/** Reads a Prisma schema: one file, or a folder of them. */
export async function readSchema(location: string): Promise<SchemaFile[]> {
  const names = (await stat(location)).isDirectory() ? await readdir(location, { recursive: true }) : [""];
  const files = names.map((name) => path.join(location, name)).filter((file) => file.endsWith(".prisma"));
  return Promise.all(
    files.sort().map(async (file) => ({ path: file, content: await readFile(file, "utf8") })),
  );
}
