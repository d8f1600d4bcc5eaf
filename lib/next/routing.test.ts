// The browser tests visit each route of test/support/routes.ts, and check that a stranger is turned away from it.
import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { ACTION_NAMES, PAGES, REQUESTS } from "../../test/support/routes";
import { ACTIONS } from "./actions/run-action";
import * as pages from "./pages/router";
import { ROUTES } from "./routes/router";

const inApp = (file: string) =>
  readdirSync(new URL("../../app", import.meta.url), { recursive: true, encoding: "utf8" })
    .filter((name) => `/${name}`.endsWith(`/${file}`) && !name.includes("..."))
    .map((name) => `/${name}`.replace(`/${file}`, "") || "/");
const below = (path: string, table: object) =>
  Object.keys(table).map((rest) => (rest ? `${path}/${rest}` : path));

test("the tests know every page", () => {
  expect(PAGES.toSorted()).toEqual(
    [
      ...inApp("page.tsx"),
      ...below("/admin", pages.PAGES),
      ...below("/admin/[resource]", pages.RESOURCE_PAGES),
      ...below("/admin/log", pages.OWN_MODEL_PAGES.StapleEdit!),
      ...below("/admin/webhooks", pages.OWN_MODEL_PAGES.StapleWebhook!),
      ...below("/admin/users", pages.OWN_MODEL_PAGES.StapleUser!),
    ].sort(),
  );
});

test("and every other route", () => {
  const api = Object.entries(ROUTES).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method}:/api/${path}`),
  );
  expect(REQUESTS.toSorted()).toEqual([...inApp("route.ts").map((path) => `GET:${path}`), ...api].sort());
});

test("and every action", () => {
  expect(ACTION_NAMES.toSorted()).toEqual(Object.keys(ACTIONS).sort());
});
