// Finds the parts of a Next.js application that Staple is about to be mounted in.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { parseEnv } from "node:util";
import { Refusal } from "../../engine/refusal";
import { relativePath, withSlashes } from "../slashes";

export interface Host {
  /** "src/" or nothing. */
  source: string;
  dependencies: Record<string, string>;
  schema: string;
  hasRootLayout: boolean;
  nextConfig?: string;
  /** From the environment, or else from its .env files. */
  settings: Record<string, string | undefined>;
}

export function inspectHost(project: string, givenSchema?: string): Host {
  const exists = (name: string): boolean => existsSync(path.join(project, name));
  const read = (name: string): string => (exists(name) ? readFileSync(path.join(project, name), "utf8") : "");
  const manifest = JSON.parse(read("package.json") || "{}");
  const dependencies: Record<string, string> = { ...manifest.devDependencies, ...manifest.dependencies };
  const source = ["", "src/"].find((prefix) => exists(`${prefix}app`));
  if (!dependencies.next || source === undefined)
    throw new Refusal(
      "This folder has no Next.js application with an App Router. Run `staple add` in one, or use `staple init`.",
    );
  const prisma = JSON.parse(read("node_modules/prisma/package.json") || "{}").version ?? dependencies.prisma;
  if (!prisma || Number(/^\D?(\d+)/.exec(prisma)?.[1]) < 7)
    throw new Refusal(
      `Staple needs Prisma 7, and this application has ${prisma ? `Prisma ${prisma}` : "none"}.`,
    );

  const config = ["ts", "mts", "js", "mjs"].map((extension) => read(`prisma.config.${extension}`)).join("");
  const configured = /\bschema:\s*["'`]([^"'`]+)/.exec(config)?.[1];
  const schema =
    givenSchema ??
    [configured, "prisma/schema.prisma", "schema.prisma", "prisma/schema"].find(
      (name) => name && exists(name),
    );
  if (!schema) throw new Refusal("No Prisma schema was found. Name it with --schema.");
  return {
    source,
    dependencies,
    schema: relativePath(project, path.resolve(project, schema)),
    hasRootLayout: ["tsx", "jsx", "js"].some((extension) => exists(`${source}app/layout.${extension}`)),
    nextConfig: ["js", "mjs", "ts", "mts"].map((extension) => `next.config.${extension}`).find(exists),
    settings: { ...parseEnv(read(".env")), ...parseEnv(read(".env.local")), ...process.env },
  };
}

/** A page or route of the application's at or below a path, in whichever route group. */
export function findRouteBelow(app: string, basePath: string): string | undefined {
  return readdirSync(app, { recursive: true, encoding: "utf8" })
    .map(withSlashes)
    .find(
      (name) =>
        /(^|\/)(page|route)\.\w+$/.test(name) &&
        `/${name}`.replace(/\/\([^/]*\)/g, "").startsWith(`${basePath}/`),
    );
}
