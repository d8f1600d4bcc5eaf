import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { root } from "../lib/cli/project";

const files = execFileSync("git", ["ls-files", "-co", "--exclude-standard", "app", "components", "lib"], {
  cwd: root,
  encoding: "utf8",
})
  .split("\n")
  .filter((name) => /(?<!\.test|\.test-d)\.tsx?$/.test(name))
  .map((name) => path.join(root, name))
  .filter((file) => existsSync(file));

const { options } = ts.parseJsonConfigFileContent(
  ts.readConfigFile(path.join(root, "tsconfig.json"), ts.sys.readFile).config,
  ts.sys,
  root,
);

/** Type imports count too. */
const imports = new Map(
  files.map((file) => [
    file,
    ts
      .preProcessFile(readFileSync(file, "utf8"))
      .importedFiles.filter(({ fileName }) => /^(\.|@\/|staple)/.test(fileName))
      .flatMap(
        ({ fileName }) =>
          ts.resolveModuleName(fileName, file, options, ts.sys).resolvedModule?.resolvedFileName ?? [],
      ),
  ]),
);

function reachableFrom(start: string): Set<string> {
  const reached = new Set([start]);
  for (const file of reached) for (const next of imports.get(file) ?? []) reached.add(next);
  return reached;
}

test("no import cycle crosses a folder", () => {
  const crossing = [...imports].flatMap(([file, targets]) =>
    targets
      .filter((target) => path.dirname(target) !== path.dirname(file))
      .map((target) => [file, target] as const),
  );
  expect(crossing.length).toBeGreaterThan(1000);
  expect(crossing.filter(([file, target]) => reachableFrom(target).has(file))).toEqual([]);
});
