// Fails if a route or an action is added without a session check. e2e/roles.spec.ts requests each route too.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { appFiles, PUBLIC_ROUTES, routesOf } from "../test/support/routes";

const PUBLIC_ACTIONS = ["signInAction", "signOutAction", "setUpAction", "joinAction"];

test.each(routesOf().filter(({ path }) => !PUBLIC_ROUTES.includes(path)))(
  "$path checks the session",
  ({ file }) => {
    const source = readFileSync(file, "utf8");
    const handlers =
      source.match(/^export (default|(async function|const) (GET|POST|PUT|PATCH|DELETE)\b).*/gm) ?? [];
    expect(handlers.length).toBeGreaterThan(0);
    for (const handler of handlers)
      expect(handler).toMatch(/(default|=) (adminPage|sessionRoute|tokenRoute)\b/);
  },
);

const actions = appFiles()
  .map((file) => readFileSync(file, "utf8"))
  .filter((source) => source.includes('"use server"'))
  .flatMap((source) => source.split(/^export /m).slice(1))
  .map((body) => ({ name: /^(?:async function|const) (\w+)/.exec(body)?.[1] ?? body, body }));

test.each(actions.filter(({ name }) => !PUBLIC_ACTIONS.includes(name)))(
  "$name starts by checking the session",
  ({ body }) => {
    const firstStep = /^.*\b(await|return) .*/m.exec(body)?.[0];
    expect(firstStep).toMatch(/return answerForm\(|const context = await requireContext\(\)/);
  },
);

test.each(actions)("$name has a sentence for any failure", ({ body }) => {
  expect(body).toMatch(/answerForm|explainFailure/);
});
