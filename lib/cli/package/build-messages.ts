// `npm run messages`: brings the catalogues in line with the messages that the source uses.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { withoutContext } from "../../engine/i18n/format";
import { asJson } from "../init/files";
import { packageRoot } from "../project";
import { withSlashes } from "../slashes";

const CATALOGUES = "lib/engine/i18n/messages";
const CLIENT_KEYS = "lib/next/client-keys.json";
const NOT_THE_LIBRARY = /^(components\/custom|lib\/(resources|generated))\/|\.test(-d)?\.ts$/;
const TAKES_KEY = ["msg", "t", "t.rich"];

/** The part of the pages that a client component belongs to. Each of Staple's pages gets the messages of "shell". */
function partOf(file: string): string {
  if (
    /^lib\/plugins\/(conversations|field-kinds|public-forms|rich-text|live|reading|presence|changes|preview)\//.test(
      file,
    )
  )
    return "form";
  if (file === "components/history/field-changes.tsx") return "form";
  if (/^lib\/plugins\/(arrivals|board|columns|reorder)\//.test(file)) return "list";
  if (file.startsWith("lib/plugins/related/")) return /(list|view)[^/]*$/.test(file) ? "list" : "form";
  return /^components\/(form|list)\//.exec(file)?.[1] ?? "shell";
}

const ERROR_PAGES = [
  "components/shell/error-page.tsx",
  "components/shell/missing.tsx",
  "components/shell/unavailable.tsx",
];

interface Source {
  keys: string[];
  /** The library's files whose code it needs. */
  imports: string[];
  isClient: boolean;
}

/** The files that the command writes, as they should be. */
export function messageFiles(): Map<string, string> {
  const sources = readSources();
  const keys = [...new Set([...sources.values()].flatMap((source) => source.keys))];
  const files = new Map([[CLIENT_KEYS, asJson(clientKeys(sources))]]);
  for (const name of readdirSync(path.join(packageRoot, CATALOGUES))) {
    const old = new Map<string, string>(Object.entries(JSON.parse(read(`${CATALOGUES}/${name}`))));
    const entries = keys.map((key) => [key, old.get(key) ?? (name === "en.json" ? withoutContext(key) : "")]);
    files.set(`${CATALOGUES}/${name}`, asJson(Object.fromEntries(entries)));
  }
  return files;
}

/** Every file that a "use client" file leads to. */
export function clientFiles(sources = readSources()): string[] {
  const found = new Set([...sources].flatMap(([file, { isClient }]) => (isClient ? file : [])));
  for (const file of found) for (const other of sources.get(file)?.imports ?? []) found.add(other);
  return [...found].sort();
}

function clientKeys(sources: Map<string, Source>): Record<string, string[]> {
  const files = clientFiles(sources);
  const keysOf = (part: string): string[] => [
    ...new Set(
      files.filter((file) => partOf(file) === part).flatMap((file) => sources.get(file)?.keys ?? []),
    ),
  ];
  const shell = keysOf("shell");
  const others = (part: string): string[] => keysOf(part).filter((key) => !shell.includes(key));
  return {
    error: ERROR_PAGES.flatMap((file) => sources.get(file)?.keys ?? []),
    shell,
    form: others("form"),
    list: others("list"),
  };
}

function read(file: string): string {
  return readFileSync(path.join(packageRoot, file), "utf8");
}

function readSources(): Map<string, Source> {
  const files = ["components", "lib"].flatMap((folder) =>
    readdirSync(path.join(packageRoot, folder), { recursive: true, encoding: "utf8" }).map((name) =>
      withSlashes(`${folder}/${name}`),
    ),
  );
  const own = files.filter((file) => /\.tsx?$/.test(file) && !NOT_THE_LIBRARY.test(file)).sort();
  return new Map(own.map((file) => [file, readSource(file)]));
}

function readSource(file: string): Source {
  const text = read(file);
  const source: Source = { keys: [], imports: [], isClient: /^"use client"/m.test(text) };
  function addImport(name: ts.Node | undefined): void {
    if (!name || !ts.isStringLiteral(name) || !name.text.startsWith(".")) return;
    const base = path.posix.join(path.posix.dirname(file), name.text);
    source.imports.push(
      ...[`${base}.ts`, `${base}.tsx`].filter((each) => existsSync(path.join(packageRoot, each))),
    );
  }
  function visit(node: ts.Node): void {
    if (ts.isImportDeclaration(node) && !node.importClause?.phaseModifier) addImport(node.moduleSpecifier);
    if (ts.isExportDeclaration(node) && !node.isTypeOnly) addImport(node.moduleSpecifier);
    if (ts.isCallExpression(node)) {
      const callee = node.expression.getText();
      const [first] = node.arguments;
      if (callee === "import") addImport(first);
      if (first && TAKES_KEY.includes(callee)) source.keys.push(...literalsIn(first));
    }
    ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true));
  return source;
}

function literalsIn(node: ts.Node): string[] {
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(literalsIn);
  return ts.isStringLiteralLike(node) ? [node.text] : [];
}

if (process.argv[1] === import.meta.filename)
  for (const [file, content] of messageFiles()) writeFileSync(path.join(packageRoot, file), content);
