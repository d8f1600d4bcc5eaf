import { existsSync } from "node:fs";
import path from "node:path";
import { runNode } from "../run-node";
import { type SyncOptions, syncProject } from "../sync/sync-project";

export async function sync(project: string, options: SyncOptions): Promise<void> {
  const report = await syncProject(project, options);
  console.log(report.length > 0 ? report.join("\n") : "The models and the declarations were up to date.");

  // An edited declaration may name a field that is gone. This also generates the client anew.
  const command = path.join(project, "node_modules/staple/bin/staple.mjs");
  if (!existsSync(command)) return;
  const { code } = await runNode(command, ["check", "--no-types", "--no-database"], {
    env: { STAPLE_PROJECT: project },
  });
  process.exitCode = code ?? 1;
}
