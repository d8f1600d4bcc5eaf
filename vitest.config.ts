import { defineConfig } from "vitest/config";

const exclude = ["**/node_modules/**", ".next/**", "data/**", "dist/**"];

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@\//, replacement: `${import.meta.dirname}/` },
      { find: /^staple$/, replacement: `${import.meta.dirname}/lib/engine/index.ts` },
    ],
  },
  test: {
    include: ["**/*.test.ts"],
    exclude,
    globalSetup: "test/support/global-setup.ts",
    // It imports "next/server", which only a bundler resolves.
    server: { deps: { inline: ["next-auth"] } },
    testTimeout: 30_000,
    hookTimeout: 60_000,
    typecheck: {
      enabled: true,
      include: ["**/*.test-d.ts"],
      exclude,
      tsconfig: "test/support/tsconfig.json",
    },
  },
});
