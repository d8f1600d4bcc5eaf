// `npm run screenshots` retakes the manual's pictures, on a throw-away help desk with the sample data.
import { rmSync } from "node:fs";
import path from "node:path";
import { expect, type Page, test } from "playwright/test";
import sharp from "sharp";
import { root } from "../../lib/cli/project";
import { createDatabase } from "../../test/support/client";
import { throwAwayFolder } from "../support/data-folders";
import { type Server, startServer } from "../support/server";
import { spawnStaple } from "../support/server-process";
import { button, ready, signIn, visit } from "../support/test";

async function save(page: Page, name: string): Promise<void> {
  await ready(page);
  // The counts on the tabs come after the page.
  await page.waitForLoadState("networkidle");
  await page.mouse.move(0, 0);
  await sharp(await page.screenshot({ animations: "disabled" }))
    .png({ palette: true, dither: 0 })
    .toFile(path.join(root, `docs/images/${name}.png`));
}

async function takeAll(page: Page, { url, databaseUrl }: Server): Promise<void> {
  const db = createDatabase(databaseUrl);
  const ticket = await db.ticket.findFirstOrThrow({
    where: { status: "OPEN", messages: { some: {} } },
    orderBy: { id: "asc" },
  });
  const person = await db.person.findFirstOrThrow({
    where: { addresses: { some: {} } },
    orderBy: { id: "asc" },
  });
  await db.$disconnect();

  await page.goto(`${url}/sign-in`);
  await signIn(page);
  const paths = {
    dashboard: "?wait=true",
    list: "/tickets",
    board: "/tickets?_board=status",
    groups: "/tickets?_group=department,createdAt.month",
    conversation: `/tickets/${ticket.id}`,
    "new-ticket": "/tickets/new",
    wizard: "/people/new?steps",
    sections: `/people/${person.id}`,
  };
  for (const [name, below] of Object.entries(paths)) {
    await visit(page, `${url}/admin${below}`);
    await save(page, name);
  }

  await page.getByRole("textbox", { name: /^Name/ }).first().fill("Ada Example");
  await button(page, "Save and continue").first().click();
  await expect(page.getByRole("heading", { level: 1 })).toContainText("Ada Example");
  await visit(page, `${url}/admin/people/${person.id}/history`);
  await save(page, "history");

  await visit(page, `${url}/admin/customers/import`);
  const buffer = Buffer.from("Name,Email\nKim Example,kim@example.com\nLee Example,not an email\n");
  await page.locator("input[type=file]").setInputFiles({ name: "new.csv", mimeType: "text/csv", buffer });
  await button(page, "Upload and check").click();
  await page.getByText("To create").waitFor();
  await save(page, "import");
}

test("take the manual's pictures", async ({ page }) => {
  const server = await startServer({ STAPLE_DATA_DIR: throwAwayFolder() });
  try {
    const sample = spawnStaple(["sample"], { STAPLE_DATA_DIR: server.dataFolder });
    expect(await sample.ended, sample.output()).toBe(0);
    await takeAll(page, server);
  } finally {
    await server.stop();
    rmSync(server.dataFolder, { recursive: true, force: true, maxRetries: 5 });
  }
});
