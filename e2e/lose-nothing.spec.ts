import { startServer } from "./support/server";
import { alert, button, expect, link, ready, section, signIn, test, visit } from "./support/test";

test("leaving with unsaved changes asks first @javascript", async ({ page, db, word }) => {
  await db.person.create({ data: { name: word } });
  await visit(page, `/admin/people?q=${word}`);
  await link(page, word).click();
  await page.waitForURL(/people\/\d+/);
  await ready(page);
  const name = page.getByLabel("Name", { exact: true });
  await name.press("End");
  await name.pressSequentially("x");

  const ways = [
    () => link(page, "Cancel").click({ noWaitAfter: true }),
    () => link(page, "Tickets").click({ noWaitAfter: true }),
    () => button(page, "Sign out").click({ noWaitAfter: true }),
    () => page.evaluate(() => void setTimeout(() => history.back())),
  ];
  for (const leave of ways) {
    await Promise.all([page.waitForEvent("dialog").then((dialog) => dialog.dismiss()), leave()]);
    await expect(name).toHaveValue(`${word}x`);
  }

  // With the change undone there is nothing to ask about.
  await name.fill(word);
  page.on("dialog", (dialog) => void dialog.dismiss());
  await link(page, "Cancel").click();
  await expect(page).toHaveURL(`/admin/people?q=${word}`);
});

test("text outlives an ended session, and is saved after signing in again", async ({
  page,
  context,
  db,
  word,
}) => {
  const { id } = await db.person.create({ data: { name: word } });
  await visit(page, `/admin/people/${id}`);
  await section(page, "Bio").getByLabel("Text").fill("A long story");
  await context.clearCookies();
  await button(page, "Save").click();
  await expect(alert(page)).toContainText("Your session has ended");
  await expect(page.locator('[name="bio.text"]')).toHaveValue("A long story");
  expect(await db.bio.count({ where: { personId: id } })).toBe(0);

  const [tab] = await Promise.all([context.waitForEvent("page"), link(page, "Sign in in a new tab").click()]);
  await signIn(tab);
  await button(page, "Save").click();
  await expect(page.getByRole("status")).toContainText("saved");
  expect(await db.bio.findUnique({ where: { personId: id } })).toMatchObject({ text: "A long story" });
});

test("a password never comes back in a page, and the rest does @no-javascript", async ({
  page,
  context,
  word,
}) => {
  await visit(page, "/admin/account");
  await page.getByLabel("Name", { exact: true }).fill(`kept ${word}`);
  for (const label of ["Your password", "Current password", "New password"])
    await page.getByLabel(label, { exact: true }).fill(`hush ${word}`);
  await context.clearCookies();
  await button(page, "Save").click();
  await expect(alert(page)).toContainText("Your session has ended");
  expect(await page.content()).toContain(`kept ${word}`);
  expect(await page.content()).not.toContain(`hush ${word}`);
});

test("text outlives the deletion of its record", async ({ page, db, word }) => {
  const { id } = await db.person.create({ data: { name: word } });
  await visit(page, `/admin/people/${id}`);
  await section(page, "Bio").getByLabel("Text").fill("A long story");
  await db.person.delete({ where: { id } });
  await button(page, "Save").click();
  await expect(alert(page)).toContainText("has been deleted");
  await expect(page.locator('[name="bio.text"]')).toHaveValue("A long story");
});

test("text outlives a failure in the last write, which leaves no row", async ({ page, db, word }) => {
  await db.$executeRawUnsafe(
    `CREATE FUNCTION ${word}() RETURNS trigger AS 'BEGIN RAISE SQLSTATE ''53100''; END' LANGUAGE plpgsql`,
  );
  await db.$executeRawUnsafe(
    `CREATE TRIGGER ${word} AFTER INSERT ON "Note" FOR EACH ROW WHEN (NEW.body = '${word}') EXECUTE FUNCTION ${word}()`,
  );
  await visit(page, "/admin/tickets/new");
  await section(page, "Customer").getByLabel("Name").fill(word);
  await page.getByLabel("Title").fill(word);
  await page.getByLabel("New note").fill(word);
  await button(page, "Save").click();
  await expect(alert(page)).toContainText("could not finish saving");
  expect([
    await db.customer.count({ where: { name: word } }),
    await db.ticket.count({ where: { title: word } }),
  ]).toEqual([0, 0]);

  await db.$executeRawUnsafe(`DROP FUNCTION ${word} CASCADE`);
  await button(page, "Save").click();
  await expect(page.getByRole("status")).toContainText("created");
  expect(await db.note.count({ where: { body: word } })).toBe(1);
});

test("text outlives the server, and is saved when it is back @javascript", async ({ page, context }) => {
  const server = await startServer();
  try {
    await context.clearCookies();
    await page.goto(`${server.url}/sign-in`);
    await signIn(page);
    await visit(page, `${server.url}/admin/people/new`);
    await page.getByLabel("Name", { exact: true }).fill("Patient");
    await server.stop();
    await button(page, "Save").click();
    await expect(alert(page)).toContainText("The server did not answer");

    await server.restart();
    await button(page, "Save").click();
    await expect(page.getByRole("status")).toHaveText("Person “Patient” created.");
  } finally {
    await server.stop();
  }
});

test("a save whose answer was lost is not stored twice @javascript", async ({ page, db, word }) => {
  await visit(page, "/admin/people/new");
  await page.getByLabel("Name", { exact: true }).fill(word);
  await page.route("**/people/new", (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await button(page, "Save").click();
  await expect(alert(page)).toContainText("did not answer");
  await button(page, "Save").click();
  await expect(page.getByRole("status")).toContainText("created");
  expect(await db.person.count({ where: { name: word } })).toBe(1);
});

test("Save cannot be pressed in vain while an earlier save is on its way @javascript", async ({
  page,
  word,
}) => {
  await visit(page, "/admin/people/new");
  const [name, save] = [page.getByLabel("Name", { exact: true }), button(page, "Save")];
  await name.fill("x".repeat(300));
  await name.blur();
  await expect(page.getByText(/^Use at most/)).toBeVisible();
  let answer = () => {};
  const held = new Promise<void>((resolve) => (answer = resolve));
  await page.route("**/people/new", (route) => held.then(() => route.continue()), { times: 1 });
  await save.click();
  await name.fill(word);
  await expect(save).toBeDisabled();
  answer();
  await save.click();
  await expect(page.getByRole("status")).toContainText(word);
});

test("what is typed while a save is on its way stays @javascript", async ({ page, db, word }) => {
  const { id } = await db.person.create({ data: { name: word } });
  await visit(page, `/admin/people/${id}`);
  const bio = section(page, "Bio").getByLabel("Text");
  await bio.fill("First");
  await page.route(
    `**/people/${id}`,
    async (route) => {
      await expect(section(page, "Bio").getByText("Saving…")).toBeVisible();
      await bio.fill("First, and more");
      await route.continue();
    },
    { times: 1 },
  );
  await button(page, "Save bio").click();
  await expect(page.getByRole("status")).toBeVisible();
  await expect(bio).toHaveValue("First, and more");
  await expect(section(page, "Bio").getByText("Unsaved")).toBeVisible();

  await button(page, "Save bio").click();
  await expect(section(page, "Bio").getByText("Saved", { exact: true })).toBeVisible();
  expect(await db.bio.findUnique({ where: { personId: id } })).toMatchObject({ text: "First, and more" });
});

test("after a lost answer, more typing goes into the record that was stored @javascript", async ({
  page,
  db,
  word,
}) => {
  await visit(page, "/admin/people/new");
  await page.getByLabel("Name", { exact: true }).fill(word);
  await page.route("**/people/new", (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await button(page, "Save").click();
  await expect(alert(page)).toContainText("did not answer");
  await section(page, "Bio").getByLabel("Text").fill("Added later");
  await button(page, "Save").click();
  await expect(page.getByRole("status")).toContainText("created");
  await button(page, "Save").click();
  await expect(page).toHaveURL("/admin/people");
  expect(await db.person.findMany({ where: { name: word }, include: { bio: true } })).toMatchObject([
    { bio: { text: "Added later" } },
  ]);
});

test("typing on in a new row while it is saved changes that row @javascript", async ({ page, db, word }) => {
  const { id } = await db.districtType.create({ data: { name: word } });
  await visit(page, `/admin/district-types/${id}`);
  const names = section(page, "Districts").getByRole("textbox");
  await names.first().fill("Nort");
  await page.route(
    `**/district-types/${id}`,
    (route) =>
      names
        .first()
        .fill("Northgate")
        .then(() => route.continue()),
    { times: 1 },
  );
  await button(page, "Save districts").click();
  await expect(names).toHaveCount(2);
  await expect(names.first()).toHaveValue("Northgate");
  await button(page, "Save").click();
  await expect(page).toHaveURL("/admin/district-types");
  expect(await db.district.findMany({ where: { typeId: id } })).toMatchObject([{ name: "Northgate" }]);
});

test("text outlives the reload that a new build asks for @javascript", async ({ page, word }) => {
  await visit(page, "/admin/tags/new");
  await page.getByLabel("Name").fill(word);
  await page.route(
    "**/admin/tags/new",
    (route) =>
      route.continue({ headers: { ...route.request().headers(), "next-action": "60".padEnd(42, "a") } }),
    { times: 1 },
  );
  await button(page, "Save").click();
  await expect(alert(page)).toContainText("has been updated");
  await button(page, "Reload the page").click();
  await expect(alert(page)).toBeHidden();
  await expect(page.getByLabel("Name")).toHaveValue(word);
  await button(page, "Save").click();
  await expect(page.getByRole("status")).toContainText(`“${word}” created`);
});
