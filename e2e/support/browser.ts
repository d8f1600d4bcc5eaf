import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { chromium, type LaunchOptions } from "@playwright/test";
import { hasPackagedChromium, packagedChromium } from "./browser-package";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

function installedChromium(): string | undefined {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => path.join(folder, command)));
  // Ubuntu's "chromium-browser" exists even where it only asks for a snap to be installed.
  const runs = (file: string): boolean => existsSync(file) && spawnSync(file, ["--version"]).status === 0;
  return [...onPath, chromium.executablePath()].find(runs);
}

/** A whole Chromium, if there is one on PATH or Playwright has its own. Only that has a back/forward cache. */
export function fullChromium(): LaunchOptions {
  const executablePath = installedChromium();
  return executablePath ? { executablePath } : packagedChromium();
}

/** For `chromium.launch`. The headless shell from npm is the quicker one. */
export const launchOptions: LaunchOptions = hasPackagedChromium ? packagedChromium() : fullChromium();
