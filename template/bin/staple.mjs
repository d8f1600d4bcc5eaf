#!/usr/bin/env node
// Installs this project's packages if they are missing, and runs the `staple` command of the installed one.
import { prepare } from "./bootstrap.mjs";

process.env.STAPLE_PROJECT = prepare();
await import("staple/cli");
