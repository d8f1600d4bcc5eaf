import { checkDeclarations } from "../check-declarations";
import { root } from "../project";
import { packageBin, runNode } from "../run-node";
import { NOTICE } from "../server/run-check";

/** The build skips the compiler's checks, and only loading the declarations checks the rest of them. */
export async function check({ types }: { types: boolean }): Promise<void> {
  if (types && (await runNode(packageBin("typescript", "tsc"), [])).code !== 0)
    return void (process.exitCode = 1);
  const { admin } = await import("../../resources/index");
  for (const notice of await checkDeclarations(admin, root)) console.log(NOTICE + notice);
  console.log(types ? "The types and the declarations are sound." : "The declarations are sound.");
}
