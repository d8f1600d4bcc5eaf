// The browser tests visit each route of test/support/routes.ts, and check that a stranger is turned away from it.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ACTION_NAMES, PAGES, PUBLIC_ACTIONS, REQUESTS } from "../../test/support/routes";
import { admin } from "../resources";
import { CORE_ACTIONS } from "./actions/run-action";
import { CORE_PAGES } from "./pages/router";
import type { WebPlugin } from "./plugin";
import { CORE_ROUTES } from "./routes/router";

const loaded = await Promise.all(admin.plugins.flatMap((plugin) => plugin.web?.() ?? []));
const plugins: WebPlugin[] = [
  ...loaded.map(({ web }) => web),
  ...CORE_PAGES,
  CORE_ACTIONS,
  { routes: CORE_ROUTES },
];
const actionNames = (table: "actions" | "publicActions") =>
  plugins.flatMap((plugin) => Object.keys(plugin[table] ?? {}));
const sorted = (names: string[]) => [...new Set(names)].sort();

const inApp = (file: string) =>
  readdirSync(new URL("../../app", import.meta.url), { recursive: true, encoding: "utf8" })
    .filter((name) => `/${name}`.endsWith(`/${file}`) && !name.includes("..."))
    .map((name) => `/${name}`.replace(`/${file}`, "") || "/");
const below = (path: string, rest: string) => (rest ? `${path}/${rest}` : path);

test("the tests know every page", () => {
  const pages = plugins
    .flatMap((plugin) => Object.keys(plugin.pages ?? {}))
    .map((name) => below("/admin", name));
  const ofResources = plugins
    .flatMap((plugin) => Object.entries(plugin.resourcePages ?? {}))
    .flatMap(([path, { when }]) => {
      const resources = [...admin.resources.values()];
      const having = resources.filter(
        (resource) => !when || when({ resource, query: new URLSearchParams() }),
      );
      return having.length === resources.length
        ? below("/admin/[resource]", path)
        : having.map((resource) => below(resource.path, path));
    });
  expect(sorted(PAGES.map((path) => path.replace("/staple-", "/")))).toEqual(
    sorted([...inApp("page.tsx"), ...pages, ...ofResources]),
  );
});

test("and every other route", () => {
  const api = plugins
    .flatMap(({ routes }) => Object.entries(routes ?? {}))
    .flatMap(([path, methods]) => Object.keys(methods).map((method) => `${method}:/api/${path}`));
  expect(REQUESTS.toSorted()).toEqual([...inApp("route.ts").map((path) => `GET:${path}`), ...api].sort());
});

test("and every action", () => {
  expect(sorted(ACTION_NAMES)).toEqual(sorted([...actionNames("actions"), ...actionNames("publicActions")]));
  expect(sorted(PUBLIC_ACTIONS)).toEqual(sorted(actionNames("publicActions")));
});

test("every form posts to an action that exists", () => {
  const lib = new URL("..", import.meta.url);
  const posted = readdirSync(lib, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".tsx"))
    .flatMap((name) => [...readFileSync(new URL(name, lib), "utf8").matchAll(/postTo\([^"()]*"(\w+)"/g)])
    .map(([, action]) => action!);
  expect(posted.length).toBeGreaterThan(30);
  expect(posted.filter((action) => !ACTION_NAMES.includes(action))).toEqual([]);
});
