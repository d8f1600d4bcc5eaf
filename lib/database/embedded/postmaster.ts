// One run of the PostgreSQL server process.
import { spawn } from "node:child_process";
import path from "node:path";
import { createInterface } from "node:readline";
import { inCluster } from "./cluster";

export interface Postmaster {
  /** True once it accepts connections; false if it ended first. */
  ready: Promise<boolean>;
  /** Why it ended. */
  ended: Promise<string>;
  stop(): Promise<void>;
}

export function spawnPostmaster(
  binaries: string,
  cluster: string,
  settings: Record<string, string>,
): Postmaster {
  const { directory, options } = inCluster(cluster);
  const flags = Object.entries(settings).map(([name, value]) => `--${name}=${value}`);
  // Detached, so that Ctrl-C reaches Node alone and running requests keep their database.
  const postgres = spawn(path.join(binaries, "postgres"), ["-D", directory, ...flags], {
    ...options,
    detached: true,
    stdio: ["ignore", "ignore", "pipe"],
  });
  // However Node ends, even by kill -9, this pipe closes and the shell stops PostgreSQL.
  const watcher = spawn("sh", ["-c", 'read -r _; kill -INT "$0"', String(postgres.pid)], {
    cwd: "/",
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });

  const log = createInterface({ input: postgres.stderr });
  let failure: string | undefined;
  log.on("line", (line) => (failure = /(?:FATAL|PANIC): +(.*)/.exec(line)?.[1] ?? failure));
  postgres.on("error", (error) => (failure = error.message));
  postgres.on("exit", () => watcher.kill("SIGKILL"));
  const watcherEnded = new Promise((resolve) => watcher.on("close", resolve));

  const ended = new Promise<string>((resolve) => {
    postgres.on("close", (code, signal) => resolve(signal ?? failure ?? `exit code ${code}`));
  });
  const accepting = new Promise<boolean>((resolve) => {
    log.on("line", (line) => {
      if (line.includes("ready to accept connections")) resolve(true);
    });
  });
  return {
    ready: Promise.race([accepting, ended.then(() => false)]),
    ended,
    async stop() {
      // A fast shutdown: it ends open sessions and writes a checkpoint.
      postgres.kill("SIGINT");
      await Promise.all([ended, watcherEnded]);
    },
  };
}
