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

export function pagesOf(): string[] {
  return routesOf().flatMap(({ file, path: pattern }) => (file.endsWith("page.tsx") ? pattern : []));
}

/** The page that answers a path. As in Next.js, a fixed segment wins over a dynamic one. */
export function pageAt(pathname: string): string | undefined {
  const shapeOf = (pattern: string): string => pattern.replace(/\/\[\w+\]/g, "1").replace(/\/[^/1]+/g, "0");
  return pagesOf()
    .filter((pattern) => new RegExp(`^${pattern.replace(/\[\w+\]/g, "[^/]+")}$`).test(pathname))
    .sort((one, other) => shapeOf(one).localeCompare(shapeOf(other)))[0];
}
