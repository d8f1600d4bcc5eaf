// `npm run test:system`
import { generate } from "../../lib/cli/generate";
import { packageBin, runNode } from "../../lib/cli/run-node";

// The tests import the Prisma client, which a fresh checkout lacks.
await generate();

const args = ["test", "--config", "test/system/playwright.config.ts", ...process.argv.slice(3)];
const { code } = await runNode(packageBin("@playwright/test", "playwright"), args);
process.exitCode = code ?? 1;
