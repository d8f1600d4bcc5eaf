import { randomBytes } from "node:crypto";
import { type BrowserContext, expect, type Locator, type Page, test as base } from "playwright/test";
import { createDatabase } from "../../test/support/client";
import { administrator, sharedServer } from "./server";

export { expect };

type Cookies = Awaited<ReturnType<BrowserContext["cookies"]>>;

/** `page` is signed in, and the test fails if a page logs an error. */
export const test = base.extend<
  { word: string; quietConsole: unknown },
  { db: ReturnType<typeof createDatabase>; session: Cookies }
>({
  db: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const db = createDatabase(sharedServer().databaseUrl);
      await use(db);
      await db.$disconnect();
    },
    { scope: "worker" },
  ],
  session: [
    async ({ browser }, use) => {
      // Without this, it would have the language of the first test that needs it.
      const page = await browser.newPage({ locale: "en-US" });
      await page.goto(`${sharedServer().url}/sign-in`);
      await signIn(page);
      await use(await page.context().cookies());
      await page.close();
    },
    { scope: "worker" },
  ],
  async context({ context, session }, use) {
    await context.addCookies(session);
    await use(context);
  },
  quietConsole: [
    async ({ context }, use) => {
      const errors: string[] = [];
      context.on("weberror", (event) => errors.push(event.error().message));
      context.on("console", (message) => {
        if (message.type() === "error" && !message.text().startsWith("Failed to load"))
          errors.push(message.text());
      });
      await use(null);
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],
  /** Tests share a database, so each marks its records with a word of its own. */
  // eslint-disable-next-line no-empty-pattern
  word: ({}, use) => use(`w${randomBytes(5).toString("hex")}`),
});

export async function signIn(page: Page, { email, password } = administrator) {
  await waitForNavigations(page);
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill(password);
  await page.getByRole("button", { name: "Sign in" }).click();
  await page.waitForURL(/\/admin/);
}

export const loadingBar = (page: Page) => page.locator(".loading-bar");

const watched = new WeakSet<Page>();

/** Before each step, Playwright waits for a document that is loading. This makes it wait for a page that a script loads too. */
async function waitForNavigations(page: Page) {
  if (watched.has(page)) return;
  watched.add(page);
  await page.addLocatorHandler(loadingBar(page).first(), async () => {});
}

/** Waits until the page's script has taken over, if scripts run at all. */
export async function ready(page: Page) {
  const isReady = (hasScript: boolean) =>
    document.readyState === "complete" &&
    !document.querySelector(".loading-bar") &&
    (!hasScript ||
      window.matchMedia("(scripting: none)").matches ||
      // React marks an element before it has committed the page. Next.js adds its announcer only in an effect.
      (document.querySelector("next-route-announcer") !== null &&
        Object.keys(document.querySelector("main > *") ?? {}).some((key) => key.startsWith("__reactFiber"))));
  // Playwright's own wait for the load never ends on a page that came from the back/forward cache.
  const hasScript = test.info().project.use.javaScriptEnabled !== false;
  if (hasScript) await waitForNavigations(page);
  await expect(async () => expect(await page.evaluate(isReady, hasScript)).toBe(true)).toPass({
    intervals: [20],
    timeout: 30_000,
  });
}

export async function visit(page: Page, address: string) {
  await page.goto(address);
  await ready(page);
}

export const section = (page: Page, name: string) => page.getByRole("region", { name, exact: true });
export const button = (within: Page | Locator, name: string) =>
  within.getByRole("button", { name, exact: true });
export const link = (within: Page | Locator, name: string) => within.getByRole("link", { name, exact: true });
// Next keeps an alert of its own outside <main>, to announce routes.
export const alert = (page: Page) => page.getByRole("main").getByRole("alert");

/** Chooses a record in a picker, the way that the page offers with or without JavaScript. */
export async function pick(page: Page, label: string, search: string, match: string | RegExp = search) {
  const box = page.getByRole("combobox", { name: label, exact: true });
  await box.fill(search);
  if (test.info().project.use.javaScriptEnabled === false) {
    await box.press("Enter");
    await page.getByRole("group", { name: label }).getByLabel(match).check();
  } else {
    await page.getByRole("listbox", { name: label }).getByRole("option", { name: match }).click();
  }
}
