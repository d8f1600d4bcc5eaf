import { defineConfig } from "vitest/config";

const exclude = ["**/node_modules/**", ".next/**", "data/**"];

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    include: ["**/*.test.ts"],
    exclude,
    globalSetup: "test/support/global-setup.ts",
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
