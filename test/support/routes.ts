import { readdirSync } from "node:fs";
import path from "node:path";
import { root } from "../../lib/cli/project";

export const PUBLIC_ROUTES = ["/", "/sign-in", "/setup", "/join", "/api/health"];

export function appFiles(): string[] {
  const names = readdirSync(path.join(root, "app"), { recursive: true, encoding: "utf8" });
  return names.filter((name) => /(?<!\.test)\.tsx?$/.test(name)).map((name) => path.join(root, "app", name));
}

/** Every page and route handler, with its address as a pattern. */
export function routesOf(): { file: string; path: string }[] {
  const files = appFiles().filter((file) => /\/(page\.tsx|route\.ts)$/.test(file));
  return files.map((file) => ({
    file,
    path: `/${path.relative(path.join(root, "app"), path.dirname(file))}`,
  }));
}
