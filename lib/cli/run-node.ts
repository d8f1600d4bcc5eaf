import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import path from "node:path";
import { root } from "./project";

interface Options {
  env?: Record<string, string>;
  /** Collects the output instead of showing it. */
  quiet?: boolean;
}

export interface Outcome {
  code: number | null;
  output: string;
}

/** Runs a script in the project's folder, and ends it if this process exits first. */
export async function runNode(
  script: string,
  args: string[],
  { env, quiet }: Options = {},
): Promise<Outcome> {
  const child = spawn(process.execPath, [script, ...args], {
    cwd: root,
    env: { ...process.env, ...env },
    stdio: quiet ? ["ignore", "pipe", "pipe"] : ["ignore", "inherit", "inherit"],
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream?.setEncoding("utf8").on("data", (text: string) => (output += text));
  }
  const end = (): void => void child.kill();
  process.on("exit", end);
  try {
    const [code] = await once(child, "close");
    return { code, output };
  } finally {
    process.off("exit", end);
  }
}

/** The script behind a command that a package installs. */
export function packageBin(name: string, command = name): string {
  const require = createRequire(path.join(root, "package.json"));
  const manifest = require.resolve(`${name}/package.json`);
  const { bin } = require(manifest) as { bin: string | Record<string, string> };
  const script = typeof bin === "string" ? bin : bin[command];
  if (!script) throw new Error(`The package ${name} has no command ${command}.`);
  return path.join(path.dirname(manifest), script);
}
