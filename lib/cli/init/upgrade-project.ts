import { existsSync, readFileSync } from "node:fs";
import { rename, rm } from "node:fs/promises";
import path from "node:path";
import { Refusal } from "../../engine/refusal";
import { asJson, type Files, writeFiles } from "./files";
import { fingerprint, RECEIPT, type Receipt, receiptFor } from "./receipt";
import type { Manifest, Release } from "./release";
import { STAPLE_MODELS, withApplicationFields } from "./staple-models";

/** Brings Staple's files in a project to a release. A file that the release did not change is left as it is. */
export async function upgradeProject(
  project: string,
  release: Release,
  force: boolean,
): Promise<{ changed: string[]; setAside: string[] }> {
  const at = (name: string): string => path.join(project, name);
  const read = (name: string): string => readFileSync(at(name), "utf8");
  if (!existsSync(at(RECEIPT)))
    throw new Refusal(`${project} has no ${RECEIPT}, so \`staple init\` did not make it.`);
  const before = JSON.parse(read(RECEIPT)) as Receipt;
  const after = receiptFor(release);
  if (after.version.localeCompare(before.version, "en", { numeric: true }) < 0) {
    throw new Refusal(
      `${project} has Staple ${before.version}, which is later than this one, ${after.version}.`,
    );
  }

  const changed = Object.keys({ ...before.files, ...after.files }).filter(
    (name) => before.files[name] !== after.files[name],
  );
  const outside = changed.find((name) => path.isAbsolute(name) || name.split("/").includes(".."));
  if (outside)
    throw new Refusal(`${RECEIPT} names ${outside}, which is not in the project: restore that file.`);
  const setAside = changed.filter(
    (name) =>
      existsSync(at(name)) &&
      ![before.files[name], after.files[name]].includes(fingerprint(name, readFileSync(at(name)))),
  );
  if (setAside.length > 0 && !force) {
    throw new Refusal(
      `Nothing was upgraded, because both you and this release changed:\n  ${setAside.join("\n  ")}\n` +
        "With --force, the release's files replace them, and yours are kept as <file>.yours.",
    );
  }

  const files: Files = new Map([...release.files].filter(([name]) => changed.includes(name)));
  const models = files.get(STAPLE_MODELS);
  if (models && existsSync(at(STAPLE_MODELS)))
    files.set(STAPLE_MODELS, withApplicationFields(String(models), read(STAPLE_MODELS)));
  files.set(
    "package.json",
    asJson(upgradedManifest(JSON.parse(read("package.json")), before, release.manifest)),
  );
  // Last, so that an upgrade which is cut short can be run again.
  files.set(RECEIPT, asJson(after));

  for (const name of setAside) await rename(at(name), at(`${name}.yours`));
  for (const name of changed.filter((each) => !files.has(each))) await rm(at(name), { force: true });
  await writeFiles(project, files);
  return { changed, setAside };
}

function upgradedManifest(own: Manifest, before: Receipt, release: Manifest): Manifest {
  const added = Object.entries(own.dependencies).filter(([name]) => !before.dependencies.includes(name));
  const all = Object.entries({ ...Object.fromEntries(added), ...release.dependencies });
  return {
    ...own,
    engines: release.engines,
    allowScripts: { ...own.allowScripts, ...release.allowScripts },
    dependencies: Object.fromEntries(all.sort(([one], [other]) => one.localeCompare(other, "en"))),
  };
}
