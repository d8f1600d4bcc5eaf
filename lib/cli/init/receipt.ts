// Records what a project got from Staple, so that an upgrade can tell it from what the developer changed.
import { createHash } from "node:crypto";
import type { Release } from "./release";
import { onlyStapleModels, STAPLE_MODELS } from "./staple-models";

export const RECEIPT = "staple-release.json";

export interface Receipt {
  version: string;
  dependencies: string[];
  /** The fingerprint of each file. */
  files: Record<string, string>;
}

export function receiptFor({ manifest, files }: Release): Receipt {
  return {
    version: manifest.version,
    dependencies: Object.keys(manifest.dependencies),
    files: Object.fromEntries([...files].map(([name, content]) => [name, fingerprint(name, content)])),
  };
}

/** Git may change line endings, and `prisma format` realigns a model that gains a relation. Neither is an edit. */
export function fingerprint(name: string, content: string | Buffer): string {
  const text = Buffer.from(content).toString("latin1").replaceAll("\r\n", "\n");
  const essence = name === STAPLE_MODELS ? onlyStapleModels(text).replace(/\s+/g, " ") : text;
  return createHash("sha256").update(essence).digest("hex").slice(0, 16);
}
