import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "../../test/support/temporary-folder";
import { createAdmin, resource } from "../engine";
import { admin } from "../resources";
import { checkDeclarations, loadDeclarationFiles } from "./check-declarations";
import { declarationsFolder, root } from "./project";

const { schema } = admin;
const links = resource("TicketLink", { pages: false, fields: { token: { secret: true } } });

function projectWith(files: Record<string, string>): string {
  const folder = temporaryFolder();
  for (const [name, content] of Object.entries({
    "package.json": '{ "type": "module" }',
    "lib/resources/roles.ts": "export {};",
    ...files,
  })) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

test("the application's own declarations give no notice", async () => {
  expect(await checkDeclarations(admin, await loadDeclarationFiles(declarationsFolder), root)).toEqual([]);
});

test("an input is looked up among the project's components", async () => {
  const using = (input: string) =>
    createAdmin({ schema, resources: [resource("Tag", { fields: { name: { input } } }), links] });
  const project = projectWith({
    "components/custom/inputs.ts":
      'import { createIcon } from "staple/ui";\nimport "./a.css";\nexport const CUSTOM_INPUTS = { colour: createIcon([]) };',
    "components/custom/cells.ts": "export const CUSTOM_CELLS = {};",
  });
  expect(await checkDeclarations(using("colour"), new Map(), project)).toEqual([]);
  await expect(checkDeclarations(using("color"), new Map(), project)).rejects.toThrow(
    /resource\("Tag"\).*no input "color".*colour/,
  );
});

test("a resource that is not registered gets a notice, and so does one that a page covers", async () => {
  const project = projectWith({
    "lib/resources/pets.ts": 'export const pets = { model: "Pet" };',
    "app/admin/tags/page.tsx": "",
  });
  const files = await loadDeclarationFiles(path.join(project, "lib/resources"));
  expect(
    await checkDeclarations(createAdmin({ schema, resources: [resource("Tag"), links] }), files, project),
  ).toEqual([
    'resource("Pet") in lib/resources/pets.ts is not in use. Add pets to the resources in lib/resources/index.ts.',
    expect.stringMatching(/^In resource\("Tag"\): app\/admin\/tags\/page.tsx .* another name/),
  ]);
});
