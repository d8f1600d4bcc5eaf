import { type Browser, expect, type Page } from "playwright/test";
import { button } from "../../../e2e/support/test";
import { PASSWORD } from "../../../examples/shop/apps/web/scripts/invented";

/** Where the shop runs. 8-shop.spec.ts starts it, and fills this in. */
export const running = { url: "", databaseUrl: "" };

/** A page that fails its test on a script's error, or on anything that a policy blocks. */
export async function open(browser: Pick<Browser, "newPage">, hasScript: boolean) {
  const page = await browser.newPage({ javaScriptEnabled: hasScript, baseURL: running.url });
  page.on("console", (message) => expect.soft(message.text()).not.toMatch(/Content.Security.Policy/i));
  page.on("pageerror", (error) => expect.soft(error.message).toBe(""));
  async function ready(url: RegExp = /./): Promise<void> {
    await page.waitForURL(url);
    if (!hasScript) return;
    await page.waitForFunction(
      () =>
        !document.querySelector(".loading-bar") &&
        document.querySelector("next-route-announcer") &&
        Object.keys(document.querySelector("main > *") ?? {}).some((key) => key.startsWith("__reactFiber")),
    );
  }
  async function visit(address: string) {
    const response = await page.goto(address);
    await ready();
    return response!;
  }
  async function signIn(name: string, address: string): Promise<void> {
    await visit(address);
    await submitSignIn(page, name, PASSWORD);
    await ready(/\/admin(\/|$)/);
  }
  return { page, ready, visit, signIn };
}

export async function submitSignIn(page: Page, name: string, password: string): Promise<void> {
  await page.getByLabel("Email").fill(`${name}@example.com`);
  await page.getByLabel("Password").fill(password);
  await button(page, "Sign in").click();
}
