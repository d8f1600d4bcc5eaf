import { Refusal } from "../../engine/refusal";
import { packageBin, runNode } from "../run-node";
import { whenChanged } from "../when-changed";
import { stabiliseActionIds } from "./action-ids";
import { runCheck } from "./run-check";

const SOURCE = [
  "app",
  "components",
  "lib",
  "prisma/sample",
  "instrumentation.ts",
  "proxy.ts",
  "next.config.mjs",
  "postcss.config.mjs",
  "tailwind.config.ts",
  "tsconfig.json",
  "package-lock.json",
];

/** With a fixed key, the same source builds to the same files. It encrypts nothing: the server has its own. */
const BUILD_KEY = Buffer.alloc(32, "staple build").toString("base64");

/** Makes the production build, unless it is that of the present source. */
export function build(): Promise<void> {
  return whenChanged(".next/source.stamp", SOURCE, async () => {
    // The build would bury what is wrong with a declaration, so refusals come before it and notices after.
    const notices = await runCheck();
    console.log("Building… This takes about a minute.");
    const { code, output } = await runNode(packageBin("next"), ["build", "--webpack"], {
      quiet: true,
      env: {
        NODE_ENV: "production",
        NEXT_TELEMETRY_DISABLED: "1",
        NEXT_SERVER_ACTIONS_ENCRYPTION_KEY: BUILD_KEY,
      },
    });
    // Next's output is mostly a table of routes, which is of use only beside an error or a warning.
    if (code !== 0 || output.includes("⚠")) console.error(output);
    if (code !== 0) throw new Refusal("The build failed: mend the error above, and start again.");
    await stabiliseActionIds();
    for (const notice of notices) console.warn(notice);
  });
}
