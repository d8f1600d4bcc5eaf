import { randomBytes, randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { link, mkdir, readFile, rm, writeFile } from "node:fs/promises";
import path from "node:path";

/** Reads a secret from the data folder, generating it on first use. */
export async function keptSecret(dataFolder: string, name: string): Promise<string> {
  const file = path.join(dataFolder, name);
  if (!existsSync(file)) {
    await mkdir(dataFolder, { recursive: true, mode: 0o700 });
    const draft = `${file}.${randomUUID()}`;
    await writeFile(draft, `${randomBytes(32).toString("hex")}\n`, { mode: 0o600, flush: true });
    try {
      // A link never replaces a file, so two commands that start together agree on one secret.
      await link(draft, file);
    } catch (error) {
      if (!existsSync(file)) throw error;
    } finally {
      await rm(draft);
    }
  }
  return (await readFile(file, "utf8")).trim();
}
