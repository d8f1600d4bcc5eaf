// Follows the tutorial and then the guide to plugins: writes their files, runs their commands, and does in the browser what they say.
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { expect, test } from "playwright/test";
import { button, link, ready, section, visit } from "../../e2e/support/test";
import { root } from "../../lib/cli/project";
import { type DatabaseServer, startEmbedded } from "../../lib/database/embedded/server";
import { diffSchema } from "../../lib/database/migrations/diff";
import { readSchema } from "../../lib/database/migrations/read-schema";
import { administrator, run, type Running, scratch, serveNext } from "./support/commands";
import { query } from "./support/projects";

const tutorial = readFileSync(path.join(root, "docs/start/tutorial.md"), "utf8");
const guideToPlugins = readFileSync(path.join(root, "docs/guides/plugins.md"), "utf8");
const shop = (...names: string[]) => scratch("tutorial", "shop", ...names);
const env = {
  NEXT_TELEMETRY_DISABLED: "1",
  CHECKPOINT_DISABLE: "1",
  PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
};

let database: DatabaseServer;
let server: Running | undefined;

test.describe.configure({ mode: "serial" });
test.beforeAll(async () => {
  database = await startEmbedded(scratch("tutorial-data"));
  mkdirSync(shop(".."), { recursive: true });
  const { version } = JSON.parse(readFileSync(path.join(root, "package.json"), "utf8"));
  copyFileSync(scratch("staple.tgz"), shop("..", `staple-${version}.tgz`));
});
test.afterAll(async () => {
  await server?.stop();
  await database.stop();
  await removeFromNpxCache();
});

/** npx keeps what it installs, and each run's tarball has a new path. */
async function removeFromNpxCache(): Promise<void> {
  const cache = path.join((await run(scratch(), ["npm", "config", "get", "cache"])).trim(), "_npx");
  for (const name of existsSync(cache) ? readdirSync(cache) : []) {
    const manifest = path.join(cache, name, "package.json");
    if (existsSync(manifest) && readFileSync(manifest, "utf8").includes(path.basename(scratch())))
      rmSync(path.join(cache, name), { recursive: true });
  }
}

/** The template's layout has Next.js fetch two fonts from Google, and a test reaches no host but the npm registry. */
function removeGoogleFonts(): void {
  const layout = readFileSync(shop("app/layout.tsx"), "utf8")
    .replace(/^import .*"next\/font\/google";$/m, "")
    .replace(/Geist\w*\((\{.*?\})\)/gs, "$1");
  expect(layout).not.toMatch(/google|Geist/);
  writeFileSync(shop("app/layout.tsx"), layout);
}

async function runCommand(command: string): Promise<string> {
  if (command === "cd shop") return "";
  if (command.includes("create-next-app")) {
    // Without this folder, it would take the choices that this machine's user made last time.
    const printed = await run(shop(".."), command.split(" "), { ...env, XDG_CONFIG_HOME: scratch("config") });
    removeGoogleFonts();
    return printed;
  }
  if (command === "npm run dev") {
    server = await serveNext(shop(), command.split(" "), env);
    return "";
  }
  // The one command that is not run as written. It needs Prisma's native schema engine, which is downloaded from
  // outside the npm registry. The WebAssembly build of that engine writes the SQL for the tables instead.
  if (command.startsWith("npx prisma migrate dev")) {
    const schema = await readSchema(shop("prisma/schema.prisma"));
    await query(database.url, (await diffSchema(database.url, [], schema))!);
    return "";
  }
  return run(shop(), command.split(" "), env);
}

/** Does what the code blocks of one numbered step say, and returns what its commands printed. */
async function follow(step: number, manual = tutorial): Promise<string> {
  const text = manual.split(/^## /m).find((part) => part.startsWith(`${step}. `))!;
  let printed = "";
  for (const [, language, code] of text.matchAll(/^```(\w+)\n(.*?)^```/gms)) {
    if (language === "sh") {
      for (const command of code!.trim().split("\n"))
        printed += await test.step(command, () => runCommand(command));
      continue;
    }
    const [, name, content] = /^(?:\/\/|#) (\S+)\n(.*)/s.exec(code!)!;
    mkdirSync(path.dirname(shop(name!)), { recursive: true });
    writeFileSync(shop(name!), content!.replace(/postgresql:\/\/\S+/, database.url));
  }
  return printed;
}

test("a newcomer gets from create-next-app to a saved form of three models", async ({ page }) => {
  page.setDefaultTimeout(120_000);
  await follow(1);
  await follow(2);
  const [manual] = /node_modules\/staple\/docs\/\S+\.md/.exec(await follow(3))!;
  expect(readFileSync(shop(manual), "utf8")).toContain("start/tutorial.md");
  expect(existsSync(shop("node_modules/staple/docs/images/list.png"))).toBe(true);

  const home = `${server!.url}/admin`;
  const setupLink = () => /http\S+setup\?token=\w+/.exec(server!.output())?.[0];
  await page.goto(home);
  await expect.poll(setupLink).toBeDefined();
  await visit(page, setupLink()!);
  await page.getByLabel("Email").fill(administrator.email);
  await page.getByLabel("Password").fill(administrator.password);
  await button(page, "Create account").click();
  await page.waitForURL(home);
  await expect(link(page, "Customers").first()).toBeVisible();

  await follow(4);
  await expect(async () => {
    await visit(page, `${home}/orders/new`);
    await expect(section(page, "Customer").getByLabel("Email")).toBeVisible({ timeout: 1000 });
  }).toPass({ timeout: 120_000 });

  await link(page, "Orders").first().click();
  await link(page, "New order").first().click();
  await page.waitForURL(/orders\/new/);
  await ready(page);
  await section(page, "Customer").getByLabel("Name").fill("Ada Example");
  await section(page, "Customer").getByLabel("Email").fill("ada@example.com");
  await page.getByRole("textbox", { name: "Number" }).fill("A-1");
  await page.getByRole("textbox", { name: "Product" }).fill("Stapler");
  const quantity = page.getByRole("textbox", { name: "Quantity" });
  await quantity.fill("0");
  await button(page, "Save").click();
  await expect(page.getByText("Enter 1 or more.").first()).toBeVisible();
  expect(await query(database.url, `SELECT FROM "Customer"`)).toEqual([]);

  await quantity.fill("2");
  await button(page, "Save").click();
  await expect(page.getByRole("row", { name: "A-1" })).toContainText("Ada Example");
  const saved = `SELECT email, number, product, quantity FROM "Customer"
    JOIN "Order" ON "customerId" = "Customer".id JOIN "OrderLine" ON "orderId" = "Order".id`;
  expect(await query(database.url, saved)).toEqual([
    { email: "ada@example.com", number: "A-1", product: "Stapler", quantity: 2 },
  ]);

  expect(await follow(6)).toContain("The schema fits the database.");
});

test("the same application runs on the core alone, and takes a plugin from outside the package", async ({
  page,
}) => {
  page.setDefaultTimeout(120_000);
  const restart = async () => {
    await server!.stop();
    await runCommand("npm run dev");
    return `${server!.url}/admin`;
  };
  const signInAs = (role: string) =>
    page.context().addCookies([{ name: "role", value: role, url: server!.url }]);
  const sidebar = page.getByRole("navigation", { name: "Main" }).getByRole("link");
  const statusOf = async (url: string) => (await page.request.get(url)).status();

  await follow(1, guideToPlugins);
  let home = await restart();
  await signInAs("admin");
  await query(database.url, "DELETE FROM staple.job");
  await visit(page, `${home}/orders`);
  await expect(page.getByRole("row", { name: "A-1" })).toBeVisible();
  await expect(sidebar).toHaveText(["Customers", "Orders", "Order lines", "Log entries", "Trash"]);
  await expect(page.getByText(/^(Export|Import)$/)).toHaveCount(0);
  expect(await statusOf(`${home}/api/notifications`)).toBe(404);
  expect(await statusOf(`${home}/api/v1/orders`)).toBe(404);
  // A worker would have planned the hourly clean-up by now, and would have asked for jobs.
  expect(await query(database.url, "SELECT FROM staple.job")).toEqual([]);
  const asksForJobs =
    "SELECT FROM pg_stat_activity WHERE query LIKE '%staple.job%' AND pid <> pg_backend_pid()";
  expect(await query(database.url, asksForJobs)).toEqual([]);

  await follow(2, guideToPlugins);
  await follow(3, guideToPlugins);
  expect(await follow(4, guideToPlugins)).toContain("The types and the declarations are sound.");
  home = await restart();
  await visit(page, home);
  await expect(page.getByRole("region", { name: "Customers" })).toContainText("Customer: 1 of 2");
  const addCustomer = async (name: string) => {
    await visit(page, `${home}/customers/new`);
    await page.getByLabel("Name").fill(name);
    await page.getByLabel("Email").fill(`${name}@example.com`);
    await button(page, "Save").click();
  };
  await addCustomer("second");
  await expect(page.getByRole("row", { name: "second" })).toBeVisible();
  await addCustomer("third");
  await expect(page.getByText("The quota of 2 is used up.").first()).toBeVisible();
  await expect(page.getByLabel("Name")).toHaveValue("third");
  await expect(section(page, "Your plan")).toContainText("Customer: 2 of 2");
  expect(await query(database.url, `SELECT FROM "Customer"`)).toHaveLength(2);

  page.on("dialog", (dialog) => dialog.accept());
  await sidebar.filter({ hasText: "Quotas" }).click();
  await expect(page.getByRole("heading", { name: "Quotas" })).toBeVisible();
  await expect(page.getByRole("main")).toContainText("Customer: 2 of 2");

  await visit(page, `${home}/orders/1`);
  await link(page, "Rename").click();
  await page.waitForURL(/rename/);
  await ready(page);
  await page.getByLabel("Number").fill("B-1");
  await button(page, "Save").click();
  await expect(page.getByRole("row", { name: "B-1" })).toBeVisible();
  await page.getByRole("row", { name: "B-1" }).getByRole("checkbox").check();
  await expect(button(page, "Delete")).toBeVisible();
  await expect(button(page, "Rename")).toHaveCount(0);
  expect(await (await page.request.get(`${home}/api/customer-count`)).json()).toBe(2);
  for (const path of ["orders/99/rename", "customers/1/rename"]) {
    await visit(page, `${home}/${path}`);
    await expect(page.getByRole("heading", { name: "Nothing here" })).toBeVisible();
  }

  await signInAs("clerk");
  expect(await statusOf(`${home}/api/customer-count`)).toBe(403);
  await visit(page, `${home}/orders/1/rename`);
  await expect(page.getByRole("heading", { name: "Nothing here" })).toBeVisible();
  await visit(page, `${home}/quotas`);
  await expect(page.getByRole("main")).toContainText("Your role has no access to these pages.");
  await expect(sidebar.filter({ hasText: "Quotas" })).toHaveCount(0);
});
