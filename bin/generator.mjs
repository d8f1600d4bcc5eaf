#!/usr/bin/env node
// Staple's Prisma generator.
import path from "node:path";
import { pathToFileURL } from "node:url";
import { allowTypeScript, isPackage, root } from "./bootstrap.mjs";

if (!isPackage) await allowTypeScript(root);
await import(
  pathToFileURL(path.join(root, isPackage ? "dist/lib/cli/generator/main.js" : "lib/cli/generator/main.ts"))
    .href
);
