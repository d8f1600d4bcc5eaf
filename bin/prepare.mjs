// npm runs this before it packs the package, also for a git URL, and after each install in a checkout.
import path from "node:path";
import { isPackage, root } from "./bootstrap.mjs";

const { npm_command: command = "", npm_config_local_prefix: folder = "" } = process.env;
// A checkout runs from its source.
const isOwnInstall =
  ["install", "ci", "update", "uninstall"].includes(command) && path.relative(folder, root) === "";

if (!isPackage && !isOwnInstall) {
  const { allowTypeScript, prepare } = await import("./bootstrap.mjs");
  await allowTypeScript(prepare());
  await (await import("../lib/cli/package/build-package")).buildPackage();
}
