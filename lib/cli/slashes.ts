import path from "node:path";

/** A path as imports and staple.json spell it, on Windows too. */
export function withSlashes(file: string): string {
  return file.replaceAll(path.sep, "/");
}

export function relativePath(from: string, to: string): string {
  return withSlashes(path.relative(from, to));
}
