import { Refusal } from "../../engine/refusal";
import { NOTICE } from "../../logging/notice";
import { runNode } from "../run-node";

/** Checks the declarations, and returns the notices. A child process keeps them out of the server's memory. */
export async function runCheck(): Promise<string[]> {
  const { code, output } = await runNode("bin/staple.mjs", ["check", "--no-types", "--no-database"], {
    quiet: true,
  });
  if (code !== 0) throw new Refusal(output.trim());
  return output.split("\n").filter((line) => line.startsWith(NOTICE));
}
