import { mkdir, writeFile } from "node:fs/promises";
import path from "node:path";

/** Contents by path within a project. */
export type Files = Map<string, string | Buffer>;

export async function writeFiles(folder: string, files: Files): Promise<void> {
  for (const [name, content] of files) {
    const file = path.join(folder, name);
    await mkdir(path.dirname(file), { recursive: true });
    await writeFile(file, content);
  }
}

export function asJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
