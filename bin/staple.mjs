#!/usr/bin/env node
import path from "node:path";
import { pathToFileURL } from "node:url";
import { bootstrap, isPackage } from "./bootstrap.mjs";
import { workingCopy } from "./working-copy.mjs";

// These only read Staple's files, so they leave nothing in the current folder.
const [command = "help"] = process.argv.slice(2);
const onlyReads = ["init", "upgrade", "help"].includes(command) || command.startsWith("-");

const folder = await bootstrap(isPackage && !onlyReads ? workingCopy : undefined);
await import(pathToFileURL(path.join(folder, "lib/cli/main.ts")).href);
