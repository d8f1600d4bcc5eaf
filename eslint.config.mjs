import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";

const tests = ["**/*.test.ts", "**/*.test-d.ts", "test/**", "e2e/**"];

/** Matches an import of these folders, by the alias or by a relative path. */
const folders = (...names) => `^(@/|(\\.\\./)+)(lib/)?(${names.join("|")})(/|$)`;

const noPages = { regex: folders("app", "components"), message: "lib knows nothing of the pages." };

function forbidImports(files, ...patterns) {
  return { files: [files], ignores: tests, rules: { "no-restricted-imports": ["error", { patterns }] } };
}

/** The engine's parts, lowest first. Each may run only code of those before it, though it may name any type. */
const ENGINE_LAYERS = `model options fields drafts access records files history trash writes forms lists
  dashboard api transfer declarations admin sweep`.split(/\s+/);

const engineLayers = ENGINE_LAYERS.slice(0, -1).map((layer, index) => {
  const higher = {
    regex: `^(\\.\\./)+(${ENGINE_LAYERS.slice(index + 1).join("|")})(/|$)`,
    allowTypeImports: true,
    message: `${layer} is below that part of the engine: see docs/architecture.md.`,
  };
  return {
    files: [`lib/engine/${layer}/**`],
    ignores: tests,
    rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns: [higher] }] },
  };
});

export default defineConfig(
  globalIgnores([".next", "data", "**/generated", "test-results", "playwright-report", "next-env.d.ts"]),
  js.configs.recommended,
  typescript.configs.strict,
  { files: ["app/**", "components/**"], extends: [reactHooks.configs.flat.recommended] },
  {
    rules: {
      // TypeScript checks this, and knows the globals.
      "no-undef": "off",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["**/*.ts", "**/*.tsx"],
    ignores: tests,
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: tests,
    rules: { "@typescript-eslint/no-explicit-any": "off", "@typescript-eslint/no-non-null-assertion": "off" },
  },

  // Imports point one way. Of the entries that match a file, the last one holds.
  forbidImports("lib/**", noPages),
  forbidImports(
    "lib/engine/**",
    noPages,
    { regex: "^(next|next-auth|react|react-dom)(/|$)", message: "The engine depends on no framework." },
    {
      regex: folders("generated", "resources", "auth", "database", "cli"),
      message: "The engine knows no application: pass it what it needs.",
    },
  ),
  engineLayers,
  forbidImports("lib/resources/**", noPages, {
    regex: `(^|/)engine/(?!index$)|${folders("auth", "database", "cli", "web")}`,
    message: "Declarations use the engine's public API, lib/engine/index.ts.",
  }),
  forbidImports("components/**", {
    regex: folders("database", "auth", "app"),
    message: "Components are given their data and actions as props.",
  }),
);
