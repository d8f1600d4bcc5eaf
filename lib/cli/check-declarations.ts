// The checks of the declarations that need the project's files. createAdmin has made the others.
import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Admin } from "../engine/admin";
import { checkComponents } from "../engine/declarations/check-components";
import { unfilledFieldNotices } from "../engine/declarations/unfilled-fields";
import { isDeclaration } from "../engine/resource";

/** Throws for what is certainly wrong, and returns a notice for what may be meant. */
export async function checkDeclarations(admin: Admin, project: string): Promise<string[]> {
  const inputs = await customNames(project, "inputs.ts", "CUSTOM_INPUTS");
  const cells = await customNames(project, "cells.ts", "CUSTOM_CELLS");
  if (inputs && cells) checkComponents(admin, { inputs, cells });
  return [
    ...(await unregistered(admin, project)),
    ...covered(admin, project),
    ...unfilledFieldNotices(admin),
  ];
}

/** Null if only a bundler can load the components, as when one imports a style sheet. */
function customNames(project: string, file: string, name: string): Promise<string[] | null> {
  return exportsOf(path.join(project, "components/custom", file)).then(
    (exported) => Object.keys(exported[name] ?? {}),
    () => null,
  );
}

/** Loading every file also checks the forms that only a page imports. */
async function unregistered({ declarations }: Admin, project: string): Promise<string[]> {
  const folder = path.join(project, "lib/resources");
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const notices: string[] = [];
  for (const file of files.filter((name) => /(?<!\.test|\.test-d|\.d)\.ts$/.test(name))) {
    for (const [name, value] of Object.entries(await exportsOf(path.join(folder, file)))) {
      const left = [value]
        .flat()
        .filter(isDeclaration)
        .find((each) => !declarations.includes(each));
      if (!left) continue;
      notices.push(
        `resource("${left.model}") in lib/resources/${file} is not in use. ` +
          `Add ${Array.isArray(value) ? "..." : ""}${name} to the resources in lib/resources/index.ts.`,
      );
    }
  }
  return notices;
}

function covered({ resources }: Admin, project: string): string[] {
  return [...resources.values()]
    .filter(({ name }) => existsSync(path.join(project, "app/admin", name, "page.tsx")))
    .map(
      ({ name, model }) =>
        `In resource("${model.name}"): app/admin/${name}/page.tsx shows in place of its list. Give the resource another name.`,
    );
}

function exportsOf(file: string): Promise<Record<string, unknown>> {
  return import(pathToFileURL(file).href);
}
