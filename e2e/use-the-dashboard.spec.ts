// Pins change what every user sees, so these tests have an installation of their own.
import { readFile } from "node:fs/promises";
import type { Page } from "playwright/test";
import sharp from "sharp";
import { withConnection } from "../lib/database/connection";
import { loadSample } from "../prisma/sample/load";
import { createDatabase } from "../test/support/client";
import { type Server, startServer } from "./support/server";
import { button, expect, link, ready, section, signIn, test } from "./support/test";
import { menu } from "./tour/walk";

let server: Server;
let db: ReturnType<typeof createDatabase>;

test.beforeAll(async () => {
  server = await startServer();
  db = createDatabase(server.databaseUrl);
  await loadSample(db);
});
test.afterAll(async () => {
  await db?.$disconnect();
  await server?.stop();
});
test.beforeEach(async ({ page }) => {
  await db.staplePin.deleteMany();
  await page.goto(`${server.url}/sign-in`);
  await signIn(page);
});

async function open(page: Page, path: string) {
  await page.goto(server.url + path);
  await ready(page);
}

async function download(page: Page, name: string) {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByText(name, { exact: true }).click(),
  ]);
  return { name: file.suggestedFilename(), content: await readFile(await file.path()) };
}

const pinCounts = (...names: string[]) =>
  db.staplePin.createMany({
    data: names.map((name, position) => ({
      name,
      position,
      resource: "district-types",
      kind: "count",
      query: "",
    })),
  });

test("charts a grouped list, downloads the picture, pins it, and follows a bar in a period", async ({
  page,
  javaScriptEnabled,
}) => {
  await open(page, "/admin/tickets?priority=HIGH&_group=status");
  await link(page, "Bars").click();
  const chart = page.getByRole("group", { name: "Tickets by status" });
  await expect(chart).toHaveAccessibleDescription(/^A bar chart\. The highest is/);
  await ready(page);

  await menu(page, "Download as a picture").click();
  const svg = await download(page, "SVG");
  expect([svg.name, String(svg.content)]).toEqual([
    "Tickets by status.svg",
    expect.stringContaining("Priority: High"),
  ]);
  if (javaScriptEnabled) {
    const png = sharp((await download(page, "PNG")).content);
    expect(await png.metadata()).toMatchObject({ format: "png", width: 1920 });
    expect((await png.stats()).channels[0]!.min).toBeLessThan(100);
  }

  await link(page, "Pin").click();
  await expect(page.getByRole("radio", { name: "The chart" })).toBeChecked();
  await ready(page);
  await page.getByLabel("Name").fill("Pressing <b>work</b>");
  await button(page, "Save").click();
  await expect(page.getByRole("status")).toContainText("Pinned");

  await ready(page);
  await menu(page, "Period").click();
  await link(page, "Last 30 days").click();
  await expect(page.getByText(/compared with/)).toBeVisible();
  await open(page, "/admin?period=last-30-days&wait=true");
  await expect(page.getByRole("link", { name: /^Open tickets/ })).toContainText("The period does not apply.");
  const card = section(page, "Pressing <b>work</b>");
  await expect(card).toContainText("Before:");
  const bar = card.getByRole("group").getByRole("link").first();
  const [, count] = /: (\d+)$/.exec((await bar.textContent())!)!;
  await bar.click();
  await expect(page).toHaveURL(/createdAt\.from=/);
  await expect(page.locator("[data-record]")).toHaveCount(Number(count));
});

test("orders pins by button and by key, renames one and removes one", async ({ page, javaScriptEnabled }) => {
  await pinCounts("One", "Two", "Three", "Four");
  const names = section(page, "Pinned for everyone").locator("li bdi");
  await open(page, "/admin");
  await link(page, "Arrange pins").click();
  await ready(page);
  await button(page, "Move Four up").click();
  await expect(names).toHaveText(["One", "Two", "Four", "Three"]);
  await expect(button(page, "Move Four up")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page.getByRole("status")).toHaveText("“Four” is now number 2 of 4.");
  await expect(button(page, "Move Four up")).toBeFocused();
  await page.keyboard.press(javaScriptEnabled ? "ArrowUp" : "Enter");
  await expect(names).toHaveText(["Four", "One", "Two", "Three"]);
  await expect(button(page, "Move Four down")).toBeFocused();
  // Keys that come before the answer count too.
  for (let step = 0; step < 3; step++)
    if (javaScriptEnabled) await page.keyboard.press("ArrowDown");
    else await button(page, "Move Four down").click();
  await expect(names).toHaveText(["One", "Two", "Three", "Four"]);

  await button(page, "Remove Two").click();
  await expect(names).toHaveCount(3);
  await link(page, "Edit One").click();
  await ready(page);
  await page.getByLabel("Name").fill("First");
  await button(page, "Save").click();
  await expect(names).toHaveText(["First", "Three", "Four"]);
});

test("a widget that waits for the database does not hold up the page", async ({
  page,
  javaScriptEnabled,
}) => {
  await pinCounts("Slow");
  const count = await db.districtType.count();
  await withConnection(server.databaseUrl, async (connection) => {
    await connection.query(`BEGIN; LOCK TABLE "DistrictType"`);
    await open(page, "/admin");
    await expect(link(page, "New ticket")).toBeVisible();
    await expect(section(page, "Slow")).toContainText("Loading…");
    if (javaScriptEnabled) await expect(page.getByRole("link", { name: /^Open tickets \d/ })).toBeVisible();
    await connection.query("ROLLBACK");
  });
  if (!javaScriptEnabled) await link(section(page, "Slow"), "Wait for it").click();
  await expect(link(page, `Slow ${count}`)).toBeVisible();
});
