#!/usr/bin/env node
import path from "node:path";
import { pathToFileURL } from "node:url";
import { allowTypeScript, isPackage, prepare } from "./bootstrap.mjs";
import { bundleCommand } from "./bundle.mjs";
import { workingCopy } from "./working-copy.mjs";

// These only read Staple's files, so they leave nothing in the current folder.
const [command = "help"] = process.argv.slice(2);
const onlyReads = ["init", "upgrade", "help"].includes(command) || command.startsWith("-");

const folder = prepare(isPackage && !onlyReads ? workingCopy : undefined);
const isServer = command === "start" && !process.argv.includes("--dev");
if (!isServer) await allowTypeScript(folder);
await import(
  pathToFileURL(isServer ? await bundleCommand(folder) : path.join(folder, "lib/cli/main.ts")).href
);
