import type { Locator, Page } from "playwright/test";

export const builder = (page: Page) => page.getByRole("form", { name: "Conditions" });
export const row = (page: Page, name: string) =>
  builder(page)
    .getByRole("group", { name, exact: true })
    .filter({ has: page.getByLabel("Comparison") });
export const menu = (within: Locator, name: string) =>
  within.locator("summary", { hasText: name }).filter({ visible: true });
export const titles = (page: Page) => page.getByRole("table").locator("[data-record]");
