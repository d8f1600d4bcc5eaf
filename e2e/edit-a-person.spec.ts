import { alert, button, expect, link, ready, section, test, visit } from "./support/test";

test("creates a person with a bio and an email in one save", async ({ page, db, word }) => {
  await visit(page, "/admin/people/new");
  await page.getByLabel("Name", { exact: true }).fill(word);
  await section(page, "Bio").getByLabel("Text").fill("First line\n  second line");
  await section(page, "Email").getByLabel("Address").fill(`${word}@example.com`);
  await button(page, "Save").click();

  await expect(page).toHaveURL("/admin/people");
  await expect(page.getByRole("status")).toHaveText(`Person “${word}” created.`);
  expect(
    await db.person.findFirst({ where: { name: word }, include: { bio: true, email: true } }),
  ).toMatchObject({
    bio: { text: "First line\n  second line" },
    email: { address: `${word}@example.com` },
  });
  await page.reload();
  await expect(page.getByRole("status")).toHaveCount(0);
});

test("saves one section and keeps what was typed in the others", async ({ page, db, word }) => {
  const { id } = await db.person.create({ data: { name: word, isMember: true } });
  await visit(page, `/admin/people/${id}`);
  await page.getByLabel("Status").selectOption("Away");
  await page.getByLabel("Member").uncheck();
  await section(page, "Email").getByLabel("Address").fill("not an address");
  await section(page, "Bio").getByLabel("Text").fill("Keeps bees");
  await button(page, "Save bio").click();

  await expect(page.getByRole("status")).toHaveText("Bio saved.");
  await expect(section(page, "Bio").getByText("Saved", { exact: true })).toBeVisible();
  await expect(section(page, "Person").getByText("Unsaved")).toBeVisible();
  await expect(section(page, "Email").getByLabel("Address")).toHaveValue("not an address");
  expect(await db.person.findUnique({ where: { id } })).toMatchObject({
    status: "AVAILABLE",
    isMember: true,
  });

  await button(page, "Save person").click();
  await expect(page.getByRole("status")).toContainText(word);
  expect(await db.person.findUnique({ where: { id } })).toMatchObject({ status: "AWAY", isMember: false });
});

test("a section's button creates the person once, and the page goes on editing them", async ({
  page,
  db,
  word,
}) => {
  await visit(page, "/admin/people/new");
  await page.getByLabel("Name", { exact: true }).fill(word);
  await section(page, "Bio").getByLabel("Text").fill("Not yet saved");
  await button(page, "Save person").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(word);
  await button(page, "Save bio").click();
  await expect(page.getByRole("status")).toHaveText("Bio saved.");
  await expect(page).toHaveURL(/people\/\d+$/);
  expect(await db.person.findMany({ where: { name: word }, include: { bio: true } })).toMatchObject([
    { bio: { text: "Not yet saved" } },
  ]);
});

test("shows all errors at once, and sends the same choices the second time", async ({ page, db, word }) => {
  await visit(page, "/admin/people/new");
  await page.getByLabel("Status").selectOption("Busy");
  await page.getByLabel("Member").check();
  await section(page, "Email").getByLabel("Address").fill("nope");
  await button(page, "Save").click();

  await expect(alert(page)).toContainText("2 things need");
  await expect(alert(page)).toBeFocused();
  await expect(page.locator('[aria-invalid="true"]')).toHaveCount(2);
  await expect(page.getByLabel("Name", { exact: true })).toHaveAccessibleDescription("Fill this in.");
  await alert(page).getByRole("link", { name: /Name/ }).click();
  await expect(page.getByLabel("Name", { exact: true })).toBeFocused();

  await page.keyboard.type(word);
  await button(page, "Save").click();
  await expect(alert(page)).toContainText("One thing needs");
  await section(page, "Email").getByLabel("Address").clear();
  await button(page, "Save").click();
  await expect(page.getByRole("status")).toBeVisible();
  expect(await db.person.findFirst({ where: { name: word } })).toMatchObject({
    status: "BUSY",
    isMember: true,
  });
});

test("saving untouched text with line breaks and outer spaces changes nothing", async ({
  page,
  db,
  word,
}) => {
  const [name, text] = [` ${word}\n `, "\n\n  one\r\ntwo\rthree <b> \n"];
  const { id } = await db.person.create({ data: { name, bio: { create: { text } } } });
  await visit(page, `/admin/people/${id}`);
  await expect(page.getByText("Unsaved")).toHaveCount(0);
  await button(page, "Save").click();
  await expect(page.getByRole("status")).toHaveText("No changes to save.");
  expect(await db.person.findUnique({ where: { id }, include: { bio: true } })).toMatchObject({
    name,
    bio: { text },
  });
});

for (const timezoneId of ["America/Santiago", "Europe/Helsinki"]) {
  test.describe(`in ${timezoneId}`, () => {
    test.use({ timezoneId });
    test("a date stays the same day", async ({ page, word }) => {
      await visit(page, `/admin/people/new?return_url=${encodeURIComponent(`/admin/people?q=${word}`)}`);
      await page.getByLabel("Name", { exact: true }).fill(word);
      await page.getByLabel("Birth date", { exact: true }).fill("2020-08-02");
      await button(page, "Save").click();
      await expect(page.getByRole("cell", { name: "2 Aug 2020" })).toBeVisible();
      await link(page, word).click();
      await expect(page.getByLabel("Birth date", { exact: true })).toHaveValue("2020-08-02");
    });
  });
}

for (const [choice, kept] of [
  ["Keep mine", "Mine"],
  ["Keep theirs", "Theirs"],
]) {
  test(`settles a conflict with "${choice}"`, async ({ page, db, word }) => {
    const { id } = await db.person.create({ data: { name: word } });
    await visit(page, `/admin/people/${id}`);
    await db.person.update({ where: { id }, data: { name: "Theirs", status: "BUSY" } });
    await page.getByLabel("Name", { exact: true }).fill("Mine");
    await button(page, "Save person").click();

    await expect(alert(page)).toContainText("Someone else changed this");
    await expect(page.getByLabel("Status")).toHaveValue("BUSY");
    await page.getByRole("radio", { name: `${choice} ${kept}` }).check();
    await button(page, "Save person").click();
    await expect(page.getByRole("status")).toBeVisible();
    await expect(page.getByLabel("Name", { exact: true })).toHaveValue(kept!);
    expect(await db.person.findUnique({ where: { id } })).toMatchObject({ name: kept, status: "BUSY" });
  });
}

test("Enter saves the section that it is pressed in @javascript", async ({ page, db, word }) => {
  const { id } = await db.person.create({ data: { name: word } });
  await visit(page, `/admin/people/${id}`);
  await page.getByLabel("Name", { exact: true }).fill("Changed");
  const address = section(page, "Email").getByLabel("Address");
  await address.fill(` ${word}@example.com `);
  await address.press("Enter");
  await expect(page.getByRole("status")).toHaveText(`Email saved as ${word}@example.com.`);
  await expect(address).toHaveValue(`${word}@example.com`);
  await expect(address).toBeFocused();
  expect(await db.person.findUnique({ where: { id } })).toMatchObject({ name: word });
});

test("Enter saves what changed @no-javascript", async ({ page, db, word }) => {
  const { id } = await db.person.create({ data: { name: "Before" } });
  await visit(page, `/admin/people/${id}`);
  await page.getByLabel("Name", { exact: true }).fill(word);
  await page.keyboard.press("Enter");
  await ready(page);
  await expect(page.getByRole("status")).toHaveText(`Person “${word}” saved.`);
});
