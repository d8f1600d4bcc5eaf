// `npm test`. Every check runs even after one has failed, so that one run shows all that is wrong.
import { packageBin, runNode } from "../../lib/cli/run-node";
import { generateClients } from "./fixture-schema";

const checks: [name: string, script: string, ...args: string[]][] = [
  ["ESLint", packageBin("eslint"), ".", "--max-warnings=0"],
  ["Prettier", packageBin("prettier"), "--check", "."],
  ["TypeScript", packageBin("typescript", "tsc")],
  ["Vitest", packageBin("vitest"), "run"],
  ["Playwright", packageBin("@playwright/test", "playwright"), "test"],
];

await generateClients();

const summary: string[] = [];
for (const [name, script, ...args] of checks) {
  console.log(`\n── ${name}`);
  const started = Date.now();
  const { code } = await runNode(script, args, { env: { NODE_ENV: "test" } });
  summary.push(
    `${code === 0 ? "passed" : "FAILED"}  ${name} (${Math.round((Date.now() - started) / 1000)} s)`,
  );
  if (code !== 0) process.exitCode = 1;
}
console.log(`\n${summary.join("\n")}`);
