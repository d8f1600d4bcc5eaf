// What a page shows and the fingerprints that it sends must belong together, however the page came to be there.
import { type BrowserContext, type Page } from "playwright/test";
import { takeWalk, type WalkedField } from "./support/form-walk";
import { arriveAt, travel, withBackForwardCache } from "./support/history";
import { alert, button, expect, link, ready, section, test as base, visit } from "./support/test";

const test = base.extend<{ id: number }>({
  async id({ db, word }, use) {
    const data = { title: word, content: "At first", customer: { create: { name: word } } };
    await use((await db.ticket.create({ data })).id);
  },
});
test.use({ launchOptions: withBackForwardCache });

const title = (page: Page) => page.getByLabel("Title");
const acceptDialogs = (page: Page) => page.on("dialog", (dialog) => void dialog.accept());

/** STAPLE_WALKS=50 takes more of them. */
for (let seed = 1; seed <= Number(process.env.STAPLE_WALKS ?? 3); seed++) {
  test(`on random walk ${seed}, no edit is lost unseen and nothing is stored twice`, async ({
    page,
    db,
    id,
  }) => {
    await db.ticket.update({ where: { id }, data: { title: "At first" } });
    const field = (column: "title" | "content"): WalkedField => ({
      spell: (number) => `text ${number}`,
      async type(tab, text) {
        const input = tab.locator(`[name="ticket.${column}"]`);
        if (await input.isHidden()) await tab.getByText("More", { exact: true }).click();
        await input.fill(text);
      },
      read: async () => (await db.ticket.findUniqueOrThrow({ where: { id } }))[column],
      store: (text) => db.ticket.update({ where: { id }, data: { [column]: text } }),
    });
    const readNotes = async () =>
      (await db.note.findMany({ where: { ticketId: id } })).map(({ body }) => body);
    const form = {
      list: "/admin/tickets",
      id,
      fields: { "ticket.title": field("title"), "ticket.content": field("content") },
      saves: {
        Save: "ticket note",
        "Save and continue": "ticket note",
        "Save ticket": "ticket",
        "Add note": "note",
      },
      note: { name: "note.body", read: readNotes },
    };
    await takeWalk(page, form, seed, 40);
  });
}

test("Back after a save neither overwrites a colleague nor repeats a note", async ({ page, db, id }) => {
  await visit(page, `/admin/tickets/${id}`);
  await title(page).fill("Mine");
  await page.getByLabel("New note").fill("Once");
  await button(page, "Save").click();
  await arriveAt(page, "/admin/tickets");
  await db.ticket.update({ where: { id }, data: { title: "Theirs" } });

  await travel(page, -1);
  await expect(title(page)).toHaveValue("Theirs");
  await ready(page);
  await page.getByLabel("Priority").selectOption("High");
  await button(page, "Save").click();
  await arriveAt(page, "/admin/tickets");
  expect(await db.ticket.findUnique({ where: { id }, include: { notes: true } })).toMatchObject({
    title: "Theirs",
    priority: "HIGH",
    notes: [{ body: "Once" }],
  });
});

test("Back after a save can undo it", async ({ page, db, id, word }) => {
  await visit(page, `/admin/tickets/${id}`);
  for (const text of ["Mistake", word]) {
    await title(page).fill(text);
    await button(page, "Save").click();
    await arriveAt(page, "/admin/tickets");
    expect(await db.ticket.findUnique({ where: { id } })).toMatchObject({ title: text });
    await travel(page, -1);
    await ready(page);
  }
});

test("Back after creating a record finds an empty form", async ({ page, word }) => {
  await visit(page, "/admin/people/new");
  await page.getByLabel("Name", { exact: true }).fill(word);
  await button(page, "Save").click();
  await arriveAt(page, "/admin/people");
  await travel(page, -1);
  await expect(page.getByLabel("Name", { exact: true })).toHaveValue("");
});

test("Back finds unsaved text again, and a colleague's edit meanwhile is a conflict", async ({
  page,
  db,
  id,
  javaScriptEnabled,
}) => {
  acceptDialogs(page);
  await visit(page, `/admin/tickets/${id}`);
  await title(page).fill("Mine");
  await link(page, "Cancel").click();
  await arriveAt(page, "/admin/tickets");
  await db.ticket.update({ where: { id }, data: { title: "Theirs" } });

  const arrival = await travel(page, -1);
  test.skip(
    !javaScriptEnabled && arrival.includes("without the cache"),
    "This Chromium has no back/forward cache.",
  );
  await expect(title(page)).toHaveValue("Mine");
  await button(page, "Save").click();
  await expect(alert(page)).toContainText("Someone else changed this");
});

const districtNames = (tab: Page) => section(tab, "Districts").getByRole("textbox");

async function typeFirstDistrict(page: Page, typeId: number) {
  acceptDialogs(page);
  await visit(page, `/admin/district-types/${typeId}`);
  await districtNames(page).first().fill("North");
}

test("a restored page and its duplicate get their rows back, and store them once @javascript", async ({
  page,
  context,
  db,
  word,
}) => {
  const { id } = await db.districtType.create({ data: { name: word } });
  await typeFirstDistrict(page, id);
  await button(page, "Add district").click();
  await districtNames(page).last().fill("South");
  await link(page, "Cancel").click();
  await arriveAt(page, "/admin/district-types");

  const copy = await duplicateTab(page, context, `/admin/district-types/${id}`);
  for (const tab of [copy, page]) {
    await travel(tab, -1);
    await expect(districtNames(tab)).toHaveCount(2);
    await expect(districtNames(tab).last()).toHaveValue("South");
  }
  for (const tab of [copy, page]) {
    await button(tab, "Save").click();
    await arriveAt(tab, "/admin/district-types");
  }
  expect(await db.district.count({ where: { typeId: id } })).toBe(2);
});

test("typing that comes back does not repeat the rows that a duplicated tab has saved @javascript", async ({
  page,
  context,
  db,
  word,
}) => {
  const { id } = await db.districtType.create({ data: { name: word } });
  await typeFirstDistrict(page, id);
  await section(page, "District type").getByLabel("Name").fill(`${word} typed`);
  await link(page, "Cancel").click();
  await arriveAt(page, "/admin/district-types");

  const copy = await duplicateTab(page, context, `/admin/district-types/${id}`);
  await travel(copy, -1);
  await expect(districtNames(copy).first()).toHaveValue("North");
  await button(copy, "Save districts").click();
  await expect(section(copy, "Districts").getByText("Saved", { exact: true })).toBeVisible();

  await travel(page, -1);
  await expect(section(page, "District type").getByLabel("Name")).toHaveValue(`${word} typed`);
  const texts = await districtNames(page).evaluateAll((inputs) =>
    inputs.map((input) => (input as HTMLInputElement).value),
  );
  expect(texts.filter(Boolean)).toEqual(["North"]);
});

/** A new window starts with a copy of the tab's storage, as a duplicated tab does. Back leads it to `address`. */
async function duplicateTab(page: Page, context: BrowserContext, address: string) {
  const [copy] = await Promise.all([
    context.waitForEvent("page"),
    page.evaluate(() => void window.open("/api/health")),
  ]);
  await copy.waitForLoadState();
  await copy.evaluate((given) => history.replaceState(null, "", given), address);
  await copy.goto("/admin");
  return copy;
}

test("a password is not kept for Back @javascript", async ({ page, word }) => {
  acceptDialogs(page);
  await visit(page, "/admin/account");
  await page.getByLabel("Name", { exact: true }).fill(`kept ${word}`);
  await page.getByLabel("New password").fill(`hush ${word}`);
  await visit(page, "/admin");
  const kept = await page.evaluate(() => JSON.stringify(sessionStorage));
  expect([kept.includes(`kept ${word}`), kept.includes("hush")]).toEqual([true, false]);
});
