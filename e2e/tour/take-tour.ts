import type { Page } from "playwright/test";
import { loadSample } from "../../prisma/sample/load";
import { createDatabase } from "../../test/support/client";
import { pageAt, PAGES } from "../../test/support/routes";
import { startServer } from "../support/server";
import type { Environment } from "../support/server-process";
import { expect, ready, test } from "../support/test";
import { account, firstRun, roles, security } from "./accounts";
import { actions } from "./actions";
import { conversation } from "./conversation";
import { dashboard } from "./dashboard";
import { failures } from "./failures";
import { forms, longText } from "./forms";
import { history, importing } from "./history";
import { jobs } from "./jobs";
import { lists } from "./lists";
import { outside } from "./outside";
import { proposals } from "./proposals";
import { preview } from "./preview";
import { related } from "./related";
import type { Tour } from "./walk";
import { undo } from "./undo";
import { withoutScript } from "./without-script";

const WALKS = {
  lists,
  dashboard,
  forms,
  related,
  longText,
  history,
  undo,
  actions,
  preview,
  outside,
  conversation,
  importing,
  jobs,
  account,
  security,
  roles,
  proposals,
  failures,
  withoutScript,
};

/** Starts an installation with these settings, and calls `inspect` at every page and state of it. */
export async function takeTour(
  page: Page,
  inspect: (state: string, db: Tour["db"]) => Promise<void>,
  env: Environment = {},
) {
  test.setTimeout(20 * 60_000);
  page.setDefaultTimeout(30_000);
  page.on("dialog", (dialog) => void dialog.accept());
  const server = await startServer({ STAPLE_ADMIN_EMAIL: "", STAPLE_CONTACT_FORM: "true", ...env });
  const db = createDatabase(server.databaseUrl);
  // These only redirect.
  const unseen = new Set(PAGES.filter((path) => path !== "/" && !/\/(refused|related)$/.test(path)));
  const tour: Tour = {
    page,
    db,
    url: server.url,
    async open(path) {
      await page.goto(server.url + path);
      await ready(page);
    },
    async see(state, text) {
      await expect(page.getByText(text).filter({ visible: true }).first()).toBeVisible();
      await page.waitForLoadState();
      unseen.delete(pageAt(new URL(page.url()).pathname) ?? "");
      await inspect(state, db);
    },
  };
  try {
    await test.step("firstRun", () => firstRun(tour, /\/setup\S+/.exec(server.output())![0]));
    await loadSample(db);
    for (const [name, walk] of Object.entries(WALKS)) await test.step(name, () => walk(tour));
  } finally {
    await db.$disconnect();
    await server.stop();
  }
  expect([...unseen], "pages that need a stop in e2e/tour").toEqual([]);
}
