// Runs before anything is installed, and on a Node that may be too old: no dependencies, no new syntax.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));

/**
 * Makes the project ready to run, and lets this process import TypeScript.
 * @returns {Promise<void>}
 */
export async function bootstrap() {
  const oldest = readJson("package.json").engines.node.replace(">=", "");
  if (process.versions.node.localeCompare(oldest, "en", { numeric: true }) < 0) {
    fail(`Staple needs Node ${oldest} or later, and this is Node ${process.versions.node}.`);
  }
  if (!isInstalled()) {
    console.log("Installing packages…");
    // The build needs the development packages, which npm leaves out under NODE_ENV=production.
    const { status } = spawnSync("npm ci --include=dev --no-audit --no-fund --loglevel=error", {
      cwd: root,
      shell: true,
      stdio: ["ignore", "inherit", "inherit"],
    });
    if (status !== 0) fail("The packages could not be installed: mend the error above, and try again.");
  }
  const { register } = await import("tsx/esm/api");
  register({ tsconfig: path.join(root, "tsconfig.json") });
}

/**
 * Compares the lock file with npm's record of what it installed, so an `npm install` by hand counts too.
 * @returns {boolean}
 */
function isInstalled() {
  // A packed Staple has no lock file: whoever installed it brought its dependencies.
  if (!existsSync(path.join(root, "package-lock.json"))) return true;
  if (!existsSync(path.join(root, "node_modules/.package-lock.json"))) return false;
  const installed = readJson("node_modules/.package-lock.json").packages;
  return Object.entries(readJson("package-lock.json").packages).every(([folder, wanted]) =>
    installed[folder] ? installed[folder].version === wanted.version : folder === "" || wanted.optional,
  );
}

/**
 * @param {string} file A manifest or a lock file.
 * @returns {{ engines: { node: string }, packages: Record<string, { version: string, optional?: boolean }> }}
 */
function readJson(file) {
  return JSON.parse(readFileSync(path.join(root, file), "utf8"));
}

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  console.error(message);
  process.exit(1);
}
