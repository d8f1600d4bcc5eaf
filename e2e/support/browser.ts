import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { chromium, type LaunchOptions } from "@playwright/test";
import { packagedChromium } from "./browser-package";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

function installedChromium(): string | undefined {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => path.join(folder, command)));
  // Ubuntu's "chromium-browser" exists even where it only asks for a snap to be installed.
  const runs = (file: string): boolean => existsSync(file) && spawnSync(file, ["--version"]).status === 0;
  return [...onPath, chromium.executablePath()].find(runs);
}

const executablePath = installedChromium();

/** For `chromium.launch`: a Chromium on PATH, Playwright's own, or the one from npm. */
export const launchOptions: LaunchOptions = executablePath ? { executablePath } : packagedChromium();
