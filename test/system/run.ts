// `npm run test:system`
import { packageBin, runNode } from "../../lib/cli/run-node";

const args = ["test", "--config", "test/system/playwright.config.ts", ...process.argv.slice(3)];
const { code } = await runNode(packageBin("@playwright/test", "playwright"), args);
process.exitCode = code ?? 1;
