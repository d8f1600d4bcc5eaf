import { createHash } from "node:crypto";

/** The same parts always give the same id. */
export function uuidOf(...parts: (string | Buffer)[]): string {
  const digest = parts.reduce((hash, part) => hash.update(part), createHash("sha256")).digest("hex");
  return digest.replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, "$1-$2-$3-$4-$5");
}

export function isUuid(text: string): boolean {
  return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(text);
}
