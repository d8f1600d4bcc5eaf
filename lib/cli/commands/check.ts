import { packageBin, runNode } from "../run-node";

/** The build skips the compiler's checks, and only loading the declarations checks the rest of them. */
export async function check(): Promise<void> {
  const { code } = await runNode(packageBin("typescript", "tsc"), []);
  if (code !== 0) return void (process.exitCode = 1);
  await import("../../resources/index");
  console.log("The types and the declarations are sound.");
}
