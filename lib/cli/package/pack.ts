// Staple is not in any registry, so a project keeps the package's tarball among its own files.
import { execSync } from "node:child_process";
import { hash } from "node:crypto";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { packageRoot } from "../project";

export interface Tarball {
  /** Its path in a project. It changes with the content, so that npm installs it again. */
  name: string;
  content: Buffer;
}

export function packThisPackage(): Tarball {
  const folder = mkdtempSync(path.join(tmpdir(), "staple-pack-"));
  try {
    execSync("npm pack --silent", {
      cwd: packageRoot,
      env: { ...process.env, npm_config_pack_destination: folder },
      stdio: ["ignore", "ignore", "inherit"],
    });
    const [name = ""] = readdirSync(folder);
    const content = readFileSync(path.join(folder, name));
    return {
      name: `vendor/${name.replace(/\.tgz$/, "")}-${hash("sha256", content).slice(0, 8)}.tgz`,
      content,
    };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
