import type { Locator, Page } from "playwright/test";
import { administrator } from "./support/server";
import { alert, button, expect, link, ready, section, test, visit } from "./support/test";

/** Presses Tab until the target has the focus. Each stop on the way must be in view, uncovered and outlined. */
async function tabTo(page: Page, target: Locator) {
  const wanted = await target.elementHandle();
  for (let presses = 0; presses < 80; presses++) {
    await page.keyboard.press("Tab");
    const { html, isOutlined, isInView, isTarget } = await page.evaluate((wanted) => {
      const focused = document.activeElement!;
      const frame = focused.closest(".control") ?? focused;
      const { x, y, width, height } = focused.getClientRects()[0]!;
      return {
        html: focused.outerHTML.slice(0, 200),
        isOutlined: getComputedStyle(frame).outlineStyle !== "none",
        isInView: frame.contains(document.elementFromPoint(x + width / 2, y + height / 2)),
        isTarget: focused === wanted,
      };
    }, wanted);
    expect({ isOutlined, isInView }, html).toEqual({ isOutlined: true, isInView: true });
    if (isTarget) return;
  }
  await expect(target).toBeFocused();
}

async function press(page: Page, target: Locator) {
  await tabTo(page, target);
  await page.keyboard.press("Enter");
}

test("takes a call from a new customer, typing their name once @javascript", async ({ page, db, word }) => {
  await visit(page, "/admin");
  await press(page, link(page, "Skip to content"));
  await press(page, link(page, "New ticket"));
  await expect(page.getByRole("combobox", { name: "Existing customer" })).toBeFocused();
  await page.keyboard.type(word);
  await expect(page.getByText("Nothing matches.")).toBeVisible();
  await tabTo(page, page.getByLabel("Phone"));
  await page.keyboard.type("555 0100");
  await tabTo(page, page.getByLabel("Title"));
  await page.keyboard.type("Door sticks");
  await press(page, button(page, "Save"));
  await expect(page.getByRole("status")).toContainText("created");
  expect(await db.ticket.findMany({ where: { customer: { name: word, phone: "555 0100" } } })).toMatchObject([
    { title: "Door sticks" },
  ]);
});

test("answers a ticket with Ctrl-Enter @javascript", async ({ page, db, word }) => {
  const { id } = await db.ticket.create({ data: { title: word, customer: { create: { name: word } } } });
  await visit(page, `/admin/tickets/${id}`);
  await press(page, section(page, "Resolution").locator("summary"));
  await tabTo(page, page.getByLabel("Answer", { exact: true }));
  await page.keyboard.type("On our way");
  await page.keyboard.press("Control+Enter");
  await expect(page.getByLabel("Status")).toHaveValue("ANSWERED");
  await expect(page.getByLabel("Answer", { exact: true })).toBeFocused();
});

test("corrects an email, deletes the person and undoes that @javascript", async ({ page, db, word }) => {
  const { id } = await db.person.create({ data: { name: word } });
  await visit(page, `/admin/people/${id}`);
  await tabTo(page, section(page, "Email").getByLabel("Address"));
  await page.keyboard.type(`${word}@example.com\n`);
  await expect(page.getByRole("status")).toContainText("Email saved");

  await visit(page, `/admin/people/${id}`);
  await press(page, link(page, "Delete"));
  await page.waitForURL(/delete/);
  await ready(page);
  await press(page, button(page, "Delete"));
  await expect(page.getByRole("status")).toContainText("deleted");
  await press(page, button(page, "Undo"));
  await expect(page.getByRole("status")).toContainText("restored");
  expect(await db.email.count({ where: { personId: id } })).toBe(1);
});

test("goes to a page with Ctrl-K @javascript", async ({ page }) => {
  await visit(page, "/admin");
  await page.keyboard.press("Control+k");
  await expect(page.getByRole("combobox", { name: "Search everything" })).toBeFocused();
  await page.keyboard.type("types\n");
  await expect(page).toHaveURL("/admin/district-types");
});

test("types the password again after a wrong one @javascript", async ({ page, context }) => {
  await context.clearCookies();
  await visit(page, "/sign-in");
  await page.getByLabel("Email").fill(administrator.email);
  await press(page, button(page, "Sign in"));
  await expect(alert(page)).toBeVisible();
  await expect(page.getByLabel("Password")).toBeFocused();
  await page.keyboard.type(`${administrator.password}\n`);
  await expect(page).toHaveURL("/admin");
});

test("triages down a list with the arrow keys @javascript", async ({ page, db, word }) => {
  const create = ["a", "b", "c", "d"].map((letter) => ({ title: `${word} ${letter}` }));
  await db.customer.create({ data: { name: word, tickets: { create } } });
  await visit(page, `/admin/tickets?q=${word}&sort=title`);
  await tabTo(page, page.getByRole("searchbox", { name: "Search tickets" }));
  await page.keyboard.press("ArrowDown");
  await expect(link(page, `${word} a`)).toBeFocused();

  const priorities = page.getByRole("link", { name: /^Priority:/ });
  await tabTo(page, priorities.first());
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("table").getByRole("combobox")).toBeFocused();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(priorities).toHaveText(["Normal", "High", "Normal", "Normal"]);
  await expect(page.getByRole("status")).toContainText("saved");
  await expect(priorities.nth(1)).toBeFocused();

  await page.getByLabel(`Tick ${word} b`).check();
  await page.getByLabel(`Tick ${word} d`).click({ modifiers: ["Shift"] });
  await press(page, button(page, "Edit"));
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Edit: 3 tickets");
});

test("keys that are meant for an input method do nothing else @javascript", async ({ page, db, word }) => {
  const { id } = await db.ticket.create({ data: { title: word, customer: { create: { name: word } } } });
  /** Chrome's way and Safari's. Resolves to whether the page left every key to the input method. */
  const compose = (key: string) =>
    page.evaluate(
      (key) =>
        [{ isComposing: true }, { keyCode: 229 }].every((how) =>
          document.activeElement!.dispatchEvent(
            new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true, ...how }),
          ),
        ),
      key,
    );

  await visit(page, `/admin/tickets/${id}`);
  await page.getByLabel("Title").fill("Half a word");
  expect(await compose("Enter")).toBe(true);
  await page.getByLabel("Title").fill(word);
  await page.getByText("Choose another").click();
  await page.getByRole("combobox", { name: "Existing customer" }).fill(word);
  await expect(page.getByRole("option", { name: word })).toBeVisible();
  for (const key of ["Enter", "ArrowDown", "Escape"]) expect(await compose(key)).toBe(true);

  await visit(page, `/admin/tickets?q=${word}`);
  await page.getByRole("searchbox").first().focus();
  expect(await compose("ArrowDown")).toBe(true);

  const opened: string[] = [];
  page.on("request", (request) => request.isNavigationRequest() && opened.push(request.url()));
  await page.keyboard.press("Control+k");
  await page.getByRole("combobox", { name: "Search everything" }).fill(word);
  expect(await compose("Enter")).toBe(true);
  await expect(page.getByRole("option", { name: word }).first()).toBeVisible();
  expect([await compose("Enter"), opened]).toEqual([true, []]);
});

test("goes from a list through its records and back, with no Tab @javascript", async ({ page, db, word }) => {
  for (const title of [`${word} older`, `${word} newer`])
    await db.ticket.create({ data: { title, customer: { create: { name: "Someone" } } } });
  await visit(page, `/admin/tickets?q=${word}`);
  for (const key of ["Alt+s", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  for (const [title, key] of [
    ["newer", "Alt+j"],
    ["older", "Alt+l"],
  ] as const) {
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(`${word} ${title}`);
    await ready(page);
    await page.keyboard.press(key);
  }
  await expect(page).toHaveURL(`/admin/tickets?q=${word}`);
});
