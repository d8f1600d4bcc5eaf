import { randomUUID } from "node:crypto";
import { tmpdir } from "node:os";
import path from "node:path";
import { Command, InvalidArgumentError, Option } from "commander";

export const PARTS = [
  "compare",
  "browser",
  "growth",
  "groups",
  "load",
  "weight",
  "transfer",
  "undo",
  "stalls",
] as const;

export interface Options {
  only: (typeof PARTS)[number][];
  tickets: number[];
  rounds: number;
  seconds: number;
  match?: string;
  keep?: string;
  /** Where the databases are: the folder to keep, or a new one. */
  folder: string;
}

export function readOptions(): Options {
  const options = new Command("npm run bench --")
    .addOption(new Option("--only <parts...>", "what to measure").choices(PARTS).default(PARTS))
    .addOption(
      new Option("--tickets <counts>", "the sizes of the data, separated by commas")
        .argParser((text) => text.split(",").map(atLeast(50_000)))
        .default([100_000, 1_000_000]),
    )
    .option("--rounds <count>", "requests for each figure of the comparison", atLeast(1), 100)
    .option("--seconds <count>", "how long the load lasts", atLeast(1), 30)
    .option(
      "--match <pattern>",
      "measure only the pages whose role and URL match, or the inputs whose name does",
    )
    .option("--keep <folder>", "keep the filled databases there, for the next run")
    .parse()
    .opts<Omit<Options, "folder">>();
  return {
    ...options,
    folder: path.resolve(options.keep ?? path.join(tmpdir(), `staple-bench-${randomUUID()}`)),
  };
}

function atLeast(least: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`Give a whole number of at least ${least}.`);
  };
}
