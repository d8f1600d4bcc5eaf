// What a release gives to a project. Files are picked by rule, so a new one needs no entry here.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { isStapleMigration } from "../../database/migrations/project-migrations";
import { Refusal } from "../../engine/refusal";
import { root, STAPLE_MIGRATIONS } from "../project";
import type { Files } from "./files";
import { type Block, blocksOf } from "./schema-blocks";
import { onlyStapleModels, STAPLE_MODELS } from "./staple-models";

export interface Manifest {
  version: string;
  files: string[];
  engines: object;
  allowScripts: object;
  scripts: Record<string, string>;
  dependencies: Record<string, string>;
}

export interface Release {
  manifest: Manifest;
  /** Staple's own files, which an upgrade replaces. */
  files: Files;
  /** The first version of files that are the developer's from then on. */
  template: Files;
  generators: Block[];
}

/** The application that a release ships with, its manual, and what is made or tested from the source. */
const NOT_STAPLES =
  /^(lib\/(resources|generated)|components\/custom|prisma|docs|template)\/|\.test(-d)?\.tsx?$|^bin\/test\./;

/** A page that imports one particular declaration is that application's own. */
const DECLARATION_IMPORT = /from "@\/lib\/resources\/(?!index")/;

export function readRelease(): Release {
  if (!existsSync(path.join(root, "template"))) {
    throw new Refusal("This is a project, not a release: run the command from Staple's package or checkout.");
  }
  const manifest = JSON.parse(read("package.json").toString()) as Manifest;
  const names = manifest.files.flatMap(filesAt).filter((name) => !NOT_STAPLES.test(name));
  const applicationPages = names
    .filter((name) => name.startsWith("app/") && DECLARATION_IMPORT.test(read(name).toString()))
    .map((name) => `${path.dirname(name)}/`);
  const own = names.filter((name) => !applicationPages.some((folder) => name.startsWith(folder)));
  const migrations = readdirSync(path.join(root, "prisma/migrations")).filter(isStapleMigration);
  const models = read(STAPLE_MODELS).toString();

  return {
    manifest,
    files: new Map<string, string | Buffer>([
      ...own.map((name) => [name, read(name)] as const),
      ...migrations.map(
        (name) =>
          [
            `${STAPLE_MIGRATIONS}/${name}/migration.sql`,
            read(`prisma/migrations/${name}/migration.sql`),
          ] as const,
      ),
      [STAPLE_MODELS, onlyStapleModels(models)],
      ["STAPLE-LICENSE", read("LICENSE")],
    ]),
    template: new Map([
      // npm packs no .gitignore, so the template spells a leading dot as "_".
      ...filesAt("template").map(
        (name) => [path.relative("template", name).replace(/^_/, "."), read(name)] as const,
      ),
      ...["lib/resources/log.ts", "prisma/migrations/migration_lock.toml"].map(
        (name) => [name, read(name)] as const,
      ),
    ]),
    generators: blocksOf(models).filter(({ kind }) => kind === "generator"),
  };
}

function read(name: string): Buffer {
  return readFileSync(path.join(root, name));
}

function filesAt(entry: string): string[] {
  const stats = statSync(path.join(root, entry), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [entry] : [];
  return readdirSync(path.join(root, entry)).flatMap((name) => filesAt(`${entry}/${name}`));
}
