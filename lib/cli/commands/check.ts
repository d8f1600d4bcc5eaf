import { packageBin, runNode } from "../run-node";

/** The build skips the compiler's checks, and only loading the declarations checks the rest of them. */
export async function check({ types }: { types: boolean }): Promise<void> {
  if (types && (await runNode(packageBin("typescript", "tsc"), [])).code !== 0)
    return void (process.exitCode = 1);
  await import("../../resources/index");
  console.log(types ? "The types and the declarations are sound." : "The declarations are sound.");
}
