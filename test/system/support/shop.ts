// A shop with its own pages, styles, sign-in and migrations, and what its staff do once it has Staple.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { type Browser, expect, type Page } from "playwright/test";
import { button, link, section } from "../../../e2e/support/test";
import { root } from "../../../lib/cli/project";
import { startEmbedded } from "../../../lib/database/embedded/server";
import { applyMigrations } from "../../../lib/database/migrations/apply";
import { readMigrations } from "../../../lib/database/migrations/files";
import { run, scratch, serveNext } from "./commands";
import { query } from "./projects";
import { shareInstall } from "./shared-install";

export const BASE = "/staff/office";

const PACKAGES =
  "@prisma/adapter-pg @prisma/client @types/node @types/react next next-auth prisma react react-dom typescript";

export type Shop = Awaited<ReturnType<typeof openShop>>;

/** The shop as a checkout of Staple has it, with its database running. Stop that when the test ends. */
export async function openShop(name: string, checkout = root) {
  const source = `${checkout}/test/system/shop-application`;
  const at = (...names: string[]) => scratch(name, ...names);
  cpSync(`${source}/files`, at(), { recursive: true });
  const manifest = JSON.parse(readFileSync(`${checkout}/package.json`, "utf8"));
  const versions = { ...manifest.dependencies, ...manifest.testedPeerVersions };
  const dependencies = Object.fromEntries(PACKAGES.split(" ").map((each) => [each, versions[each]]));
  const { allowScripts } = manifest;
  writeFileSync(
    at("package.json"),
    // Staple cannot use this zod, and must neither replace it nor be given it.
    JSON.stringify({
      name: "shop",
      private: true,
      dependencies: { ...dependencies, zod: "3.25.76" },
      allowScripts,
    }),
  );
  shareInstall(at());

  const database = await startEmbedded(scratch(`${name}-data`));
  await applyMigrations(database.url, await readMigrations(at("prisma/migrations")));
  await query(
    database.url,
    `INSERT INTO "User" VALUES ('shop|cleo', 'Cleo', 'clerk', 'open'), ('shop|sam', 'Sam', 'shopper', 'open')`,
  );
  const env = {
    DATABASE_URL: `${database.url}&schema=public`,
    AUTH_SECRET: "a secret of the shop, which Staple shares",
    NEXT_TELEMETRY_DISABLED: "1",
    CHECKPOINT_DISABLE: "1",
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    npm_config_prefer_offline: "true",
  };
  const npx = (words: string[]) => ["npx", "--no", "--", ...words];
  return {
    at,
    env,
    database,
    /** Runs a command of one of the shop's packages. */
    run: (line: string, settings = {}) => run(at(), npx(line.split(" ")), { ...env, ...settings }),
    serve: (line: string) => serveNext(at(), npx(line.split(" ")), env),
    /** Adds the files that the shop's developer writes after `staple add`. */
    customise: () => cpSync(`${source}/later`, at(), { recursive: true }),
  };
}

/** What the browser and React say of a page that is left while it loads. `next dev` reloads pages as it compiles. */
const INTERRUPTED = /^Failed to load|Connection closed\.|^The connection to the page was unexpectedly closed/;

/** Fails the test if the page logs an error, as it does for whatever its policy blocks. */
export async function openPage(browser: Browser, javaScriptEnabled = true): Promise<Page> {
  const page = await browser.newPage({ javaScriptEnabled });
  const check = (text: string) => INTERRUPTED.test(text) || expect.soft(text).toBe("");
  page.on("pageerror", (error) => check(error.message));
  page.on("console", (message) => message.type() === "error" && check(message.text()));
  return page;
}

/** Waits until the script, if there is one, has taken over the page's own part. */
export async function settled(page: Page, hasScript = true): Promise<void> {
  await page.waitForLoadState();
  if (hasScript)
    await page.waitForFunction(() =>
      Object.keys(document.querySelector("main > *") ?? {}).some((key) => key.startsWith("__react")),
    );
}

export async function picture(page: Page, name: string): Promise<void> {
  if (process.env.STAPLE_SCREENSHOTS)
    await page.screenshot({ path: `${process.env.STAPLE_SCREENSHOTS}/${name}.png` });
}

export async function signInAtShop(page: Page, name: string): Promise<void> {
  await page.getByLabel("Name").fill(name);
  await page.getByLabel("Password").fill("open");
  await page.getByRole("button", { name: /^Sign in/ }).click();
}

/** From a filtered list: a new customer, an order and two lines in one form, then the way back and the history. */
export async function takeOrder(
  page: Page,
  databaseUrl: string,
  list: string,
  number: string,
  hasScript: boolean,
): Promise<void> {
  await settled(page, hasScript);
  await link(page, "New order").click();
  await settled(page, hasScript);
  await section(page, "Customer").getByLabel("Name").fill(`Buyer ${number}`);
  await section(page, "Customer").getByLabel("Email").fill(`${number}@example.com`);
  await page.getByRole("textbox", { name: "Number" }).fill("x".repeat(51));
  await button(page, "Add order line").click();
  await expect(page.getByPlaceholder("How many")).toHaveCount(2);
  for (const index of [0, 1]) {
    await page.getByRole("textbox", { name: "Product" }).nth(index).fill(`Bolt ${index}`);
    await page.getByPlaceholder("How many").nth(index).fill("3");
  }
  await button(page, "Save").click();
  // The field's own error shows as soon as it is left, which may be before the save is answered.
  await expect(page.getByText("Nothing was saved.")).toBeVisible();
  await expect(page.getByText("Use at most 50 characters").first()).toBeVisible();
  await picture(page, "mounted form");
  await page.getByRole("textbox", { name: "Number" }).fill(number);
  await button(page, "Save").click();

  await expect(page.getByRole("status")).toContainText(number);
  await expect(page).toHaveURL(list);
  await expect(page.getByRole("row", { name: number })).toContainText("To pack");
  await picture(page, "mounted list");
  await settled(page, hasScript);
  await link(page, number).click();
  await settled(page, hasScript);
  await link(page, "History").click();
  await expect(page.getByRole("main")).toContainText("Cleo");
  await expect(page.getByRole("main")).toContainText("Bolt 1");
  const saved = `SELECT "takenBy", count(*)::int AS lines FROM "Order" JOIN "OrderLine" ON "orderId" = "Order".id WHERE number = '${number}' GROUP BY 1`;
  expect(await query(databaseUrl, saved)).toEqual([{ takenBy: "shop|cleo", lines: 2 }]);
}
