// The example shop, started in a fresh clone as its page of the manual says.
import { expect, test } from "playwright/test";
import sharp from "sharp";
import { button, link, section } from "../../e2e/support/test";
import { PASSWORD } from "../../examples/shop/apps/web/scripts/invented";
import { freePort } from "../../lib/database/embedded/free-port";
import { runningEmbeddedUrl } from "../../lib/database/embedded/server";
import { assistantTests } from "./example-shop/assistant";
import { conditionTests } from "./example-shop/conditions";
import { dashboardTests } from "./example-shop/dashboard";
import { fieldTests } from "./example-shop/fields";
import { historyWalks } from "./example-shop/history-walk";
import { layoutTests } from "./example-shop/layout";
import { manyTests } from "./example-shop/many";
import { Member } from "./example-shop/member";
import { open, running, submitSignIn } from "./example-shop/open";
import { orderTests } from "./example-shop/order";
import { proposalTests } from "./example-shop/proposals";
import { previewTests } from "./example-shop/preview";
import { relatedTests } from "./example-shop/related";
import { reorderTests } from "./example-shop/reorder";
import { richTextTests } from "./example-shop/rich-text";
import { rowsOf, secretsOf, textsIn } from "./example-shop/tenant-data";
import { furnish } from "./example-shop/furnish";
import { walk } from "./example-shop/walk";
import { WRITES } from "./example-shop/writes";
import { launch, run, type Running, scratch } from "./support/commands";
import { query } from "./support/projects";
import { shareInstall } from "./support/shared-install";

const clone = (...names: string[]) => scratch("example", ...names);
const example = (...flags: string[]) => ["npm", "run", "example", "--", ...flags];
const packed = () => ["--package", scratch("staple.tgz")];
const seed = Number(process.env.STAPLE_SEED ?? 1);

let shop: Running;
let databaseUrl: string;

async function start(...flags: string[]): Promise<void> {
  const PORT = String(await freePort());
  const { child, output, ended } = launch(clone(), example(...flags), { PORT });
  await new Promise((resolve, reject) => {
    child.stdout.on("data", () => output().includes("Press Ctrl-C") && resolve(null));
    ended.then(() => reject(new Error(`The shop did not start:\n${output()}`)), reject);
  });
  const [, url] = /The shop is running at (\S+),/.exec(output())!;
  // As Ctrl-C does in a terminal.
  const stop = () => (child.exitCode === null && process.kill(-child.pid!, "SIGINT"), ended);
  shop = { url: url!, output, stop };
  databaseUrl = (await runningEmbeddedUrl(clone("examples/shop/data")))!;
  Object.assign(running, { url, databaseUrl });
}

test.describe.configure({ mode: "serial" });
test.beforeAll(async () => {
  await run(scratch(), ["git", "clone", "--quiet", "repository", "example"]);
  shareInstall(clone());
  await start(...packed());
});
test.afterAll(() => shop?.stop());

for (const hasScript of [true, false]) {
  test.describe(hasScript ? "with JavaScript" : "without JavaScript", () => {
    const word = hasScript ? "scripted" : "unscripted";

    test("a visitor sees the storefront, and staff sign in and out with the shop's own page", async ({
      browser,
    }) => {
      const { page, ready, visit } = await open(browser, hasScript);
      await visit("/");
      await expect(section(page, "Alder Pottery")).toContainText("from €24.00");
      await expect(page.getByRole("heading", { name: "How a notebook is sewn" })).toBeVisible();

      await visit("/admin/orders?status=OPEN");
      await submitSignIn(page, "omar", "a wrong password");
      await expect(page.getByText("That email and password do not match.")).toBeVisible();
      await submitSignIn(page, "omar", PASSWORD);
      await ready(/\/admin\/orders\?status=OPEN$/);
      await expect(link(page, "QP-1036")).toBeVisible();

      const response = await visit("/admin/packing");
      await expect(section(page, "QP-1036").locator("> div")).toHaveCSS("padding", "16px");
      expect(response.headers()["content-security-policy"]).toContain("script-src 'nonce-");
      expect(await response.text()).not.toMatch(/<script(?![^>]* nonce=)/);
      await button(page, "Sign out").click();
      await expect(link(page, "Back office")).toBeVisible();
      await page.goto("/admin");
      await expect(page.getByRole("heading", { name: "Staff sign-in" })).toBeVisible();
    });

    orderTests(hasScript);
    relatedTests(hasScript);
    reorderTests(hasScript);
    richTextTests(hasScript);
    fieldTests(hasScript);
    historyWalks(hasScript);
    layoutTests(hasScript);
    conditionTests(hasScript);
    dashboardTests(hasScript);
    manyTests(hasScript);
    proposalTests(hasScript);
    previewTests(hasScript);

    test("a product's uploaded image shows in the storefront, until the product is deleted and again once it is restored", async ({
      browser,
    }) => {
      const { page, ready, visit, signIn } = await open(browser, hasScript);
      const visitor = await open(browser, hasScript);
      const name = `Jug ${word}`;
      const image = visitor.page.getByRole("img", { name });
      const create = { width: 64, height: 48, channels: 3, background: "teal" } as const;
      const buffer = await sharp({ create }).png().toBuffer();

      await signIn("maya", "/admin/products/new");
      await section(page, "Product").getByLabel("Name").fill(name);
      await page.getByLabel("Published").check();
      await page.getByRole("textbox", { name: "SKU" }).fill(`AP-JUG-${word}`);
      await section(page, "Variants").getByRole("textbox", { name: "Name" }).fill(`${name}, blue`);
      await page.getByRole("textbox", { name: "Price" }).fill("31.50");
      const images = section(page, "Images");
      if ((await images.getByLabel("What it shows").count()) === 0) await button(images, "Add image").click();
      await images.getByRole("textbox", { name: "What it shows" }).fill(name);
      await images
        .locator('input[type=file][name$=".url"]')
        .setInputFiles({ name: "jug.png", mimeType: "image/png", buffer });
      await button(page, "Save").click();
      await expect(page.getByRole("row", { name }).locator("img")).toHaveJSProperty("complete", true);

      await visitor.visit("/");
      await image.scrollIntoViewIfNeeded();
      await expect(image).toHaveAttribute("src", /admin%2Fapi%2Fstorage/);
      await expect
        .poll(() => image.evaluate((element: HTMLImageElement) => element.naturalWidth))
        .toBeGreaterThan(0);

      await link(page, name).click();
      await ready(/products\/\d+/);
      await link(page, "Delete").click();
      await button(page, "Delete").click();
      await expect(page.getByRole("status")).toContainText(name);
      await expect(link(page, name)).toHaveCount(0);
      expect(await query(databaseUrl, `SELECT "deletedAt" FROM "Product" WHERE name = '${name}'`)).toEqual([
        { deletedAt: expect.any(Date) },
      ]);
      await visitor.visit("/");
      await expect(image).toHaveCount(0);

      await visit("/admin/trash");
      await page.getByRole("button", { name: "Restore" }).first().click();
      await expect(page.getByRole("status")).toContainText(/restored/i);
      await visitor.visit("/");
      await expect(image).toBeAttached();
    });

    test("a payment is refunded in part, and never by more than was paid", async ({ browser }) => {
      const { page, ready, signIn } = await open(browser, hasScript);
      const id = hasScript ? 1 : 2;
      await signIn("maya", `/admin/payments/${id}`);
      await link(page, "Refund").click();
      await ready(/action/);
      await page.getByLabel("Amount").fill("9999");
      await page.getByLabel("Reason").fill("Chipped");
      await button(page, "Refund").click();
      await expect(page.getByText("Enter an amount above 0, and of at most €").first()).toBeVisible();
      await page.getByLabel("Amount").fill("10.10");
      await button(page, "Refund").click();
      await expect(section(page, "Refunds")).toContainText("Partly refunded");
      expect(
        await query(databaseUrl, `SELECT refunded, "refundReason" FROM "Payment" WHERE id = ${id}`),
      ).toEqual([{ refunded: "10.10", refundReason: "Chipped" }]);
    });

    test("a member of two organizations switches between them", async ({ browser }) => {
      const { page, ready, visit, signIn } = await open(browser, hasScript);
      await signIn("maya", "/admin/products");
      await expect(link(page, "Morning mug")).toBeVisible();
      await page.locator("summary", { hasText: "Alder Pottery" }).filter({ visible: true }).click();
      await button(page, "Quill Paper Goods").click();
      await ready(/\/admin$/);
      await link(page, "Products").click();
      await expect(link(page, "Linen notebook")).toBeVisible();
      await expect(link(page, "Morning mug")).toHaveCount(0);
      await visit("/admin/products/1");
      await expect(page.getByRole("heading", { name: "Nothing here" })).toBeVisible();
    });

    test("a packer sees and ships the orders of her own warehouse", async ({ browser }) => {
      const { page, ready, visit, signIn } = await open(browser, hasScript);
      const number = hasScript ? "AP-1029" : "AP-1031";
      await signIn("pia", "/admin/packing");
      await expect(section(page, "AP-1035")).toBeVisible();
      await expect(section(page, "AP-1036")).toHaveCount(0);
      await link(page, number).click();
      await ready(/orders\/\d+/);
      await expect(page.getByRole("main")).not.toContainText(/example\.com|price/i);
      await button(page, "Ship").click();
      await expect(section(page, "Delivery")).toContainText("Shipped");
      await visit("/admin/payments");
      await expect(page.getByRole("heading", { name: "No access" })).toBeVisible();
    });
  });
}

assistantTests();

test.describe("a walk through every route", () => {
  async function walkAs(name: string, tenant: string, other: string) {
    const [own, others] = await Promise.all([rowsOf(databaseUrl, tenant), rowsOf(databaseUrl, other)]);
    // Maya is in both organizations, and her switcher names them.
    const ofMaya = [
      "Maya Lindqvist",
      "maya@example.com",
      ...(name === "maya" ? [others.organizations[0].name] : []),
    ];
    const secrets = secretsOf(others, tenant === other ? ofMaya : [...ofMaya, ...textsIn(own)]);
    return walk({ member: await Member.signIn(shop.url, name, tenant), other, secrets, databaseUrl, seed });
  }

  test.beforeAll(async () => {
    for (const tenant of ["pottery", "paper"])
      await furnish(await Member.signIn(shop.url, "maya", tenant), databaseUrl);
  });

  test("reaches nothing of another organization, for a member of both", async () => {
    const findings = await walkAs("maya", "pottery", "paper");
    // She uploaded the other organization's import herself, and a file that no record holds is its uploader's.
    expect(findings.filter(({ step }) => step !== "/api/files/[id]")).toEqual([]);
  });

  test("reaches nothing of another organization, for a member of one", async () => {
    expect(await walkAs("omar", "paper", "pottery")).toEqual([]);

    const omar = await Member.signIn(shop.url, "omar", "paper");
    const answers = [
      await omar.send("POST", "/admin/api/tenant", new URLSearchParams({ tenant: "pottery" })),
      await omar.send("GET", "/admin/api/v1/orders", undefined, { "staple-tenant": "pottery" }),
    ];
    expect(answers.map(({ status }) => status)).toEqual([403, 403]);
  });

  test("can fail: aimed at the walker's own organization, each write changes it and each read shows it", async () => {
    const findings = await walkAs("maya", "pottery", "pottery");
    const stepsWith = (problem: RegExp) => [
      ...new Set(findings.filter((each) => problem.test(each.problem)).map(({ step }) => step)),
    ];
    expect.soft(stepsWith(/failed/)).toEqual([]);
    expect.soft(stepsWith(/changed/)).toEqual(Object.keys(WRITES));
    const showingRecords =
      `/admin/[resource] /admin/[resource]/[id] /admin/[resource]/[id]/action /admin/[resource]/[id]/delete
      /admin/[resource]/[id]/history /admin/[resource]/[id]/neighbour /admin/[resource]/bulk /admin/[resource]/export
      /admin/[resource]/import /admin/[resource]/import/refused /admin/[resource]/new /admin/packing /admin/search /admin/trash
      /api/files/[id] /api/filters/[resource] /api/refused/[resource] /api/related/[resource]/[id]/[relation] /api/search /api/storage/[id]/[name] /api/v1/[resource]
      /api/v1/[resource]/[id]`.split(/\s+/);
    expect(stepsWith(/^\/admin.* shows/)).toEqual(
      expect.arrayContaining([...showingRecords, "picker of order", "picker of variant"]),
    );
  });
});

test("the server has logged no error", () => {
  expect(shop.output()).not.toMatch(/"level":"error"|⨯|Notice:/);
});

test("the shop's own tests pass", async () => {
  expect(await run(clone(), example("--test", ...packed()))).toMatch(/pass [1-9]/);
});

test("a second start installs and builds nothing, keeps the data, and leaves the clone unchanged", async () => {
  await shop.stop();
  expect(await runningEmbeddedUrl(clone("examples/shop/data"))).toBeUndefined();
  expect(shop.output()).toMatch(/Installing.*Building.*invented.*maya@example\.com/s);
  await start(...packed());
  expect(shop.output()).not.toMatch(/Packing|Installing|Generated|Building/);
  expect(await query(databaseUrl, `SELECT FROM "Order" WHERE number = 'AP-scripted'`)).toHaveLength(1);
  expect(await run(clone(), ["git", "status", "--short"])).toBe("");
});

test("it packs Staple itself, and also runs under next dev", { tag: "@release" }, async ({ browser }) => {
  await shop.stop();
  await start("--dev");
  expect(shop.output()).toContain("Packing Staple");
  const { page, signIn } = await open(browser, true);
  page.setDefaultTimeout(180_000);
  await signIn("maya", "/admin/products");
  await expect(link(page, "Morning mug")).toBeVisible();
});
