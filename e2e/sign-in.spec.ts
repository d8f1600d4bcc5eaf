import { administrator, startServer } from "./support/server";
import { alert, button, expect, link, signIn, test, visit } from "./support/test";

test("sets up from the printed link, which then stops working", async ({ page, context }) => {
  const server = await startServer({ STAPLE_ADMIN_EMAIL: "" });
  try {
    await context.clearCookies();
    await page.goto(`${server.url}/setup?token=guess`);
    await expect(alert(page)).toContainText("not the setup link");

    const setupLink = /http\S+\/setup\S+/.exec(server.output())![0];
    await visit(page, setupLink);
    await page.getByLabel("Name").fill("First Person");
    await page.getByLabel("Email").fill("first@example.com");
    await page.getByLabel("Password").fill("short");
    await page.getByLabel("sample data").check();
    await button(page, "Create account").click();
    await expect(page.getByLabel("Password")).toHaveAttribute("aria-invalid", "true");
    await page.getByLabel("Password").fill("long enough now");
    await button(page, "Create account").click();
    await expect(page.getByRole("status")).toContainText("140 tickets");
    await link(page.getByRole("navigation", { name: "Main" }), "Tickets").click();
    await expect(page.getByText("140 tickets")).toBeVisible();

    await context.clearCookies();
    await page.goto(setupLink);
    await expect(page).toHaveURL(/sign-in$/);
  } finally {
    await server.stop();
  }
});

test("refuses a wrong password, and a cookie that has signed out", async ({ page, context }) => {
  await context.clearCookies();
  await visit(page, "/");
  await page.getByLabel("Email").fill(administrator.email);
  await page.getByLabel("Password").fill("wrong password");
  await button(page, "Sign in").click();
  await expect(alert(page)).toContainText("do not match");
  await expect(page.getByLabel("Email")).toHaveValue(administrator.email);

  await signIn(page);
  const cookies = await context.cookies();
  await button(page, "Sign out").click();
  await expect(page).toHaveURL("/sign-in");
  await context.addCookies(cookies);
  await page.goto("/admin/people");
  await expect(page).toHaveURL(/sign-in/);
});

test("no page gives data without a session @once", async ({ request, db, word }) => {
  const { id } = await db.person.create({ data: { name: word } });
  for (const path of ["", "/people", `/people/${id}`, `/people/${id}/delete`, "/people/new"]) {
    const page = await request.get(`/admin${path}`, { maxRedirects: 0 });
    expect([page.status(), page.headers().location]).toEqual([307, expect.stringMatching(/^\/sign-in/)]);
    const others = [
      await request.get(`/admin${path}`, { headers: { RSC: "1" } }),
      await request.post(`/admin${path}`),
    ];
    for (const response of [page, ...others]) expect(await response.text()).not.toContain(word);
  }
});

test("deleting and searching need a session too", async ({ page, context, db, word, javaScriptEnabled }) => {
  const { id } = await db.customer.create({ data: { name: `${word} Secret` } });
  const tab = await context.newPage();
  await visit(page, `/admin/customers/${id}/delete`);
  await visit(tab, "/admin/tickets/new");
  await context.clearCookies();
  await button(page, "Delete").click();
  await expect(page).toHaveURL(/sign-in/);
  expect(await db.customer.count({ where: { id } })).toBe(1);

  await tab.getByRole("combobox", { name: "Existing customer" }).fill(word);
  await tab.keyboard.press("Enter");
  await expect(tab.getByText(javaScriptEnabled ? "did not answer" : "session has ended")).toBeVisible();
  expect(await tab.content()).not.toContain("Secret");
});
