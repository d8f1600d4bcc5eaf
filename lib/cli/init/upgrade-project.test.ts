import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "../../../test/support/temporary-folder";
import { asJson, writeFiles } from "./files";
import { RECEIPT, receiptFor } from "./receipt";
import { readRelease, type Release } from "./release";
import { STAPLE_MODELS } from "./staple-models";
import { upgradeProject } from "./upgrade-project";

const current = readRelease();

function release(
  version: string,
  files: Record<string, string>,
  dependencies: Record<string, string> = {},
): Release {
  return {
    ...current,
    manifest: { ...current.manifest, version, dependencies },
    files: new Map(Object.entries(files)),
  };
}

async function projectOf(first: Release, edits: Record<string, string> = {}) {
  const folder = temporaryFolder();
  const manifest = { name: "mine", dependencies: { ...first.manifest.dependencies, own: "1" } };
  await writeFiles(
    folder,
    new Map([
      ...first.files,
      [RECEIPT, asJson(receiptFor(first))],
      ["package.json", asJson(manifest)],
      ...Object.entries(edits),
    ]),
  );
  const read = (name: string) =>
    existsSync(path.join(folder, name)) ? readFileSync(path.join(folder, name), "utf8") : null;
  return { folder, read };
}

test("replaces, adds and removes Staple's files and dependencies, and keeps the developer's", async () => {
  const first = release("1.0.0", { changed: "1", removed: "1", limits: "1" }, { next: "1", dropped: "1" });
  const { folder, read } = await projectOf(first, { limits: "raised", mine: "mine" });
  await upgradeProject(
    folder,
    release("1.1.0", { changed: "2", added: "2", limits: "1" }, { next: "2" }),
    false,
  );

  expect(["changed", "added", "removed", "limits", "mine"].map(read)).toEqual([
    "2",
    "2",
    null,
    "raised",
    "mine",
  ]);
  const { name, dependencies } = JSON.parse(read("package.json")!);
  expect([name, dependencies]).toEqual(["mine", { next: "2", own: "1" }]);
});

test("a file that both changed stops it, until forced, and then the developer's is kept beside it", async () => {
  const { folder, read } = await projectOf(release("1.0.0", { page: "1", other: "1" }), { page: "mine" });
  const next = release("1.1.0", { page: "2", other: "2" });
  await expect(upgradeProject(folder, next, false)).rejects.toThrow(/changed:\n {2}page\n/);
  expect(["page", "other"].map(read)).toEqual(["mine", "1"]);

  await upgradeProject(folder, next, true);
  expect(["page", "page.yours", "other"].map(read)).toEqual(["2", "mine", "2"]);
});

test("relations that the developer added to Staple's models are carried over", async () => {
  const models = (...lines: string[]) => ({
    [STAPLE_MODELS]: `model StapleFile {\n  ${lines.join("\n  ")}\n}\n`,
  });
  const { folder, read } = await projectOf(
    release("1.0.0", models("id Int @id")),
    models("id   Int @id", "pets Pet[]"),
  );
  await upgradeProject(folder, release("1.1.0", models("id Int @id", "size Int")), false);
  expect(read(STAPLE_MODELS)).toMatch(/size Int\s+pets Pet\[\]\n\}/);
});

test("refuses an earlier release, and a folder that is no project", async () => {
  const { folder } = await projectOf(release("1.10.0", {}));
  await expect(upgradeProject(folder, release("1.9.0", {}), true)).rejects.toThrow("later than this one");
  await expect(upgradeProject(temporaryFolder(), current, false)).rejects.toThrow("did not make it");
});
