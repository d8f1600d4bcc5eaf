import path from "node:path";
import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";

const tests = ["**/*.test.ts", "**/*.test-d.ts", "test/**", "e2e/**"];

/** Node's, and those that tests use inside a page. */
const TEST_GLOBALS = [
  ...Object.getOwnPropertyNames(globalThis),
  ..."NodeJS window document location history getComputedStyle localStorage sessionStorage scrollY".split(
    " ",
  ),
];

/** The help desk and the directory. lib/web/index.ts is an import path of the first release. */
const APPLICATION =
  /^(app|prisma|proxy|lib\/(resources|generated)|components\/custom)(\/|\.|$)|^lib\/web(\/index(\.ts)?)?$/;

/** The engine's folders, lowest first. Each may import only from those before it. */
const ENGINE_LAYERS =
  "i18n model options fields drafts access records files history trash writes forms lists json declarations".split(
    " ",
  );

/** Staple's plugins, lowest first. Each may import only from those before it. */
const PLUGINS =
  "search board arrivals presence field-kinds json-fields conditions groups charts changes jobs mail notifications sign-in merge edit-many operations preview proposals undo api storage rich-text conversations webhooks import-export inbox public-forms dashboard tenants related columns reorder live own-components reading mcp".split(
    " ",
  );

const CORE = /^(components|lib\/(auth|database|engine|logging|next|web))\//;

/** The entry points "staple" and "staple/next", which hold the core with all plugins. */
const WHOLE = /^lib\/(engine|next)(\/index(\.ts)?)?$/;

const pluginOf = (file) => PLUGINS.indexOf(/^lib\/plugins\/([^/]+)/.exec(file)?.[1]);
const layerOf = (file) => ENGINE_LAYERS.indexOf(/^lib\/engine\/([^/]+)\//.exec(file)?.[1]);

/** Why one file of this repository may not import another, if it may not. */
function importError(from, to) {
  if (APPLICATION.test(from))
    return (
      !APPLICATION.test(to) &&
      'The application uses only the entry points: "staple", "staple/next" and "staple/ui".'
    );
  if (APPLICATION.test(to)) return "The library knows no application: pass it what it needs.";
  if (WHOLE.test(from)) return false;
  if (WHOLE.test(to)) return "Inside the library, import from the file that has it.";
  if (to.startsWith("lib/plugins/") && CORE.test(from))
    return "The core names no plugin. Give the interface of plugins what is missing.";
  if (pluginOf(from) >= 0)
    return (
      pluginOf(to) > pluginOf(from) && "That plugin is above this one: see docs/internals/architecture.md."
    );
  if (from.startsWith("lib/engine/")) {
    if (!/^lib\/(engine|logging)\//.test(to))
      return "Of the rest of the library, the engine imports only the log.";
    return (
      layerOf(from) >= 0 &&
      layerOf(to) > layerOf(from) &&
      "That part of the engine is above this one: see docs/internals/architecture.md."
    );
  }
  if (from.startsWith("components/"))
    return (
      /^lib\/(auth|cli|database|next)\//.test(to) && "Components are given their data and actions as props."
    );
  return (
    from.startsWith("lib/") &&
    !/^lib\/(next|plugins)\//.test(from) &&
    /^(components|lib\/next)\//.test(to) &&
    "Only lib/next knows the pages."
  );
}

const importDirection = {
  create(context) {
    const inRepository = (file) => path.relative(import.meta.dirname, file).replaceAll(path.sep, "/");
    const from = inRepository(context.filename);
    function problemWith(name) {
      if (/^staple\/internal/.test(name)) return importError(from, "lib/internal");
      if (/^(staple|@\/)/.test(name) && !APPLICATION.test(from))
        return "Inside the library, import by a relative path.";
      if (/^(next|next-auth|react|react-dom)(\/|$)/.test(name))
        return from.startsWith("lib/engine/") && "The engine depends on no framework.";
      if (name.startsWith("@/")) return importError(from, name.slice(2));
      return (
        name.startsWith(".") &&
        importError(from, inRepository(path.resolve(path.dirname(context.filename), name)))
      );
    }
    function check({ source }) {
      const message = typeof source?.value === "string" && problemWith(source.value);
      if (message) context.report({ node: source, message });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};

export default defineConfig(
  globalIgnores([
    "**/.next",
    "data",
    "dist",
    "**/generated",
    "test-results",
    "playwright-report",
    "**/next-env.d.ts",
    "examples/shop/{data,vendor}",
  ]),
  js.configs.recommended,
  typescript.configs.strict,
  {
    files: ["app/**", "components/**", "lib/{next,plugins}/**"],
    extends: [reactHooks.configs.flat.recommended],
  },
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
    // TypeScript does not check the tests, so a missing import would show only when its line runs.
    languageOptions: {
      globals: Object.fromEntries(TEST_GLOBALS.map((name) => [name, "readonly"])),
      parserOptions: { lib: ["esnext", "dom"] },
    },
    rules: {
      "no-undef": "error",
      "@typescript-eslint/no-explicit-any": "off",
      "@typescript-eslint/no-non-null-assertion": "off",
    },
  },

  {
    files: ["{app,components,lib,prisma}/**/*.{ts,tsx,mjs}", "proxy.ts"],
    ignores: tests,
    plugins: { staple: { rules: { "import-direction": importDirection } } },
    rules: { "staple/import-direction": "error" },
  },
  {
    // If the help desk needs one of these, the library lacks a type or an option.
    files: ["{app,components/custom,lib/resources}/**/*.{ts,tsx}"],
    ignores: tests,
    rules: {
      "@typescript-eslint/consistent-type-assertions": ["error", { assertionStyle: "never" }],
      "no-restricted-syntax": ["error", { selector: "TSUnknownKeyword", message: "Name the type." }],
      "no-restricted-globals": ["error", { name: "process", message: "Ask the library for settings." }],
      "no-restricted-imports": ["error", "process", "node:process"],
    },
  },
);
