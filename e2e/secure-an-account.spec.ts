import type { Page } from "playwright/test";
import { hashPassword } from "../lib/plugins/sign-in/passwords";
import { codeOf } from "../test/support/authenticator";
import { type MailingServer, startWithMail } from "./support/mail-server";
import { Client } from "./support/requests";
import { administrator } from "./support/server";
import { spawnStaple } from "./support/server-process";
import { expectEveryActionToRefuse, expectEveryRouteToRefuse } from "./support/strangers";
import { alert, button, expect, link, ready, section, signIn, test, visit } from "./support/test";

const { password } = administrator;
let server: MailingServer["server"];
let smtp: MailingServer["smtp"];
let db: MailingServer["db"];
let stop: MailingServer["stop"];

test.beforeAll(async () => {
  ({ server, smtp, db, stop } = await startWithMail());
});
test.afterAll(() => stop());
test.beforeEach(({ context }) => context.clearCookies());

async function addUser(word: string, role = "viewer") {
  const [email, passwordHash] = [`${word}@example.com`, await hashPassword(password)];
  const { id } = await db.stapleUser.create({
    data: { email, role, passwordHash, profile: { create: { name: word } } },
  });
  return { id, email, password };
}

const mailTo = (email: string) =>
  smtp.accepted
    .filter(({ envelope }) => envelope.to.includes(email))
    .map(({ text }) => text)
    .join("\n");

async function mailedLink(email: string) {
  await expect.poll(() => db.stapleLink.count({ where: { user: { email } } })).toBe(1);
  return mailTo(email)
    .match(/http\S+\/join\S+/g)!
    .at(-1)!;
}

async function open(page: Page, user: { email: string; password: string }, path: string) {
  await page.context().clearCookies();
  await visit(page, server.url + path);
  await signIn(page, user);
  await ready(page);
}

async function givePassword(page: Page, email: string, path = "/admin") {
  await page.context().clearCookies();
  await visit(page, server.url + path);
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill(password);
  await button(page, "Sign in").click();
  await page.getByLabel("Authenticator code").waitFor();
  await ready(page);
}

async function enterCode(page: Page, code: string) {
  await page.getByLabel("Authenticator code").fill(code);
  await button(page, "Verify").click();
}

/** From the page with the QR code to past the recovery codes. */
async function scan(page: Page) {
  await expect(page.getByRole("img", { name: "QR code" })).toBeVisible();
  const secret = await page.getByRole("code").innerText();
  await enterCode(page, "000 00");
  await expect(page.getByLabel("Authenticator code")).toHaveAccessibleDescription(/That code is wrong/);
  await ready(page);
  const firstCode = codeOf(secret);
  await enterCode(page, firstCode);
  const codes = page.getByRole("list", { name: "Recovery codes" }).getByRole("listitem");
  await expect(codes).toHaveCount(10);
  const recoveryCodes = await codes.allInnerTexts();
  await page.reload();
  await expect(codes).toHaveText(recoveryCodes);
  await button(page, "I have saved them").click();
  await expect(codes).toHaveCount(0);
  return { secret, firstCode, recoveryCodes };
}

async function withApp(page: Page, word: string, role?: string) {
  const user = await addUser(word, role);
  await open(page, user, "/admin/account/two-factor");
  await page.getByLabel("Your password").fill(password);
  await button(page, "Set up an app").click();
  return { ...user, ...(await scan(page)) };
}

async function askForLink(page: Page, email: string) {
  await page.context().clearCookies();
  await visit(page, `${server.url}/sign-in`);
  await link(page, "Forgot your password?").click();
  await page.waitForURL(/forgot-password/);
  await ready(page);
  await page.getByLabel("Email").fill(email);
  await button(page, "Send the link").click();
  await expect(page.getByRole("status")).toHaveText(
    "If that address has an account, a link is on its way to it.",
  );
}

async function choosePassword(page: Page, address: string) {
  await page.context().clearCookies();
  await visit(page, address);
  await page.getByLabel("Password").fill("a brand new password");
  await button(page, "Set password").click();
  await expect(page.getByRole("status")).toContainText("Your password is set.");
}

test("an invitation comes by mail, survives a scanner, and shows nowhere else", async ({
  page,
  request,
  word,
}) => {
  await open(page, administrator, "/admin/users/new");
  await page.getByLabel("Name").fill(word);
  await page.getByLabel("Email").fill(`${word}@example.com`);
  await page.getByLabel("Role").selectOption("viewer");
  await button(page, "Save").click();
  await expect(page.getByRole("status")).toContainText("invited by mail");
  const address = await mailedLink(`${word}@example.com`);
  for (const method of ["HEAD", "GET"]) expect((await request.fetch(address, { method })).status()).toBe(200);

  const token = new URL(address).searchParams.get("token")!;
  for (const path of ["mail", "jobs", "log"]) {
    await page.goto(`${server.url}/admin/${path}`);
    expect(await page.content()).not.toContain(token);
  }
  await choosePassword(page, address);
  await expect(page).toHaveURL(`${server.url}/admin`);
  await page.goto(address);
  await expect(alert(page)).toContainText("has been used");
  expect(server.output()).not.toContain(token);
});

test("a forgotten password gets the same answer for any address, and a link that ends other sessions", async ({
  page,
  word,
}) => {
  const { email } = await addUser(word);
  const elsewhere = new Client(server.url);
  await elsewhere.signIn(email, password);
  for (const address of [`no-${email}`, email.toUpperCase()]) await askForLink(page, address);
  await choosePassword(page, await mailedLink(email));
  expect([(await elsewhere.send("/admin")).status, mailTo(`no-${email}`)]).toEqual([307, ""]);
  await expect.poll(() => mailTo(email)).toContain("The password was changed.");
});

test("an app is set up with the password, and each of its codes signs in once", async ({ page, word }) => {
  const { email, secret, firstCode, recoveryCodes } = await withApp(page, word);
  await expect(section(page, "Security")).toContainText("On");
  await expect.poll(() => mailTo(email)).toContain("An authenticator app was set up.");

  await givePassword(page, email, "/admin/tickets?status=OPEN");
  await enterCode(page, firstCode);
  await expect(page.getByLabel("Authenticator code")).toHaveAccessibleDescription(/has been used/);
  await ready(page);
  await enterCode(page, codeOf(secret, 1));
  await expect(page).toHaveURL(`${server.url}/admin/tickets?status=OPEN`);

  await givePassword(page, email, "/admin/account/two-factor");
  await enterCode(page, recoveryCodes[0]!);
  await expect(page.getByText("Recovery codes left: 9.")).toBeVisible();
  await ready(page);
  await button(page, "Turn off").click();
  await expect(page.getByLabel("Your password")).toHaveAttribute("aria-invalid", "true");
  await ready(page);
  await page.getByLabel("Your password").fill(password);
  await button(page, "Turn off").click();
  await expect(page.getByRole("status")).toContainText("turned off");

  await open(page, administrator, "/admin/log?model=StapleSession");
  await expect(page.getByRole("row").filter({ hasText: email })).toContainText([
    "turned off",
    "Recovery code",
    "A recovery code was used.",
    "Signed in",
    "Sign-in failed",
    "was set up",
    "Password",
  ]);
});

test("between the password and the second factor, every route and action refuses @once", async ({
  page,
  word,
}) => {
  const { email, secret } = await withApp(page, word, "admin");
  const client = new Client(server.url);
  await client.signIn(email, password);
  await expectEveryRouteToRefuse(client);
  await expectEveryActionToRefuse(client);
  await client.post("/sign-in", await client.formAt("/sign-in", 'name="code"'), { code: codeOf(secret, 1) });
  expect((await client.send("/admin/users")).status).toBe(200);
});

test("neither a reset nor an administrator's link skips the second factor", async ({ page, word }) => {
  const { id, email, recoveryCodes } = await withApp(page, word);
  const getLinks = [
    () => askForLink(page, email).then(() => mailedLink(email)),
    async () => {
      await open(page, administrator, `/admin/users/${id}/link`);
      await button(page, "Make a link").click();
      return page.getByRole("textbox", { name: "Link" }).inputValue();
    },
  ];
  for (const getLink of getLinks) {
    await choosePassword(page, await getLink());
    await visit(page, `${server.url}/admin/account`);
    await enterCode(page, recoveryCodes.pop()!);
    await expect(page).toHaveURL(`${server.url}/admin/account`);
  }
});

test.describe("in New York", () => {
  test.use({ timezoneId: "America/New_York" });

  test("someone who joins gets their browser's time zone @javascript", async ({ page, word }) => {
    const { id, email } = await addUser(word);
    await db.stapleUser.update({ where: { id }, data: { passwordHash: null } });
    await askForLink(page, email);
    await choosePassword(page, await mailedLink(email));
    await visit(page, `${server.url}/admin/account`);
    await expect(page.getByLabel("Time zone")).toHaveValue("America/New_York");
  });
});

test("a user who must use a passkey is told that their new password is set @javascript", async ({
  page,
  word,
}) => {
  const { id, email } = await addUser(word, "agent");
  await db.stapleTwoFactorRole.create({ data: { role: "agent" } });
  await db.staplePasskey.create({
    data: { id: word, userId: id, name: "Key", publicKey: Buffer.of(), counter: 0 },
  });
  await askForLink(page, email);
  // No passkey is offered at an IP address.
  await choosePassword(page, (await mailedLink(email)).replace("127.0.0.1", "localhost"));
  await expect(page.getByRole("status")).toContainText(/Your password is set.*sign in with your passkey/);
  await expect(button(page, "Use a passkey")).toBeVisible();
  await db.stapleTwoFactorRole.delete({ where: { role: "agent" } });
});

test("an administrator requires two factors of a role, and resets them for a user, as the command can", async ({
  page,
  word,
}) => {
  const { id, email } = await addUser(word, "clerk");
  await open(page, administrator, "/admin/users");
  await link(page, "Two-factor authentication").click();
  const role = (name: string) => section(page, "Roles").getByRole("listitem").filter({ hasText: name });
  await button(role("Administrator"), "Require").click();
  await expect(alert(page)).toContainText("This would sign you out.");
  await button(role("Clerk"), "Require").click();
  await expect(role("Clerk")).toContainText("Mandatory");

  const resets = [
    async () => {
      await open(page, administrator, `/admin/users/${id}/security`);
      await page.getByText("Reset", { exact: true }).click();
      await button(page, "Remove the app and passkeys").click();
      await expect(page.getByRole("status")).toHaveText("Done.");
    },
    async () => {
      const command = spawnStaple(["user", email, "--reset-two-factor"], {
        DATABASE_URL: server.databaseUrl,
      });
      expect(await command.ended, command.output()).toBe(0);
    },
  ];
  for (const reset of resets) {
    await givePassword(page, email, "/admin/people");
    await scan(page);
    await expect(page).toHaveURL(`${server.url}/admin/people`);
    await reset();
  }
  await givePassword(page, email);
  await expect(page.getByRole("img", { name: "QR code" })).toBeVisible();
  await button(page, "Cancel").click();
  await expect(page.getByLabel("Email")).toBeVisible();
  await db.stapleTwoFactorRole.deleteMany();
});

test("where two factors are required, a password does not let in someone who has only a passkey @once", async ({
  word,
}) => {
  const { id, email } = await addUser(word, "agent");
  await db.staplePasskey.create({
    data: { id: word, userId: id, name: "Phone", publicKey: Buffer.of(), counter: 0 },
  });
  await db.stapleTwoFactorRole.create({ data: { role: "agent" } });
  const client = new Client(server.url);
  expect((await client.signIn(email, password)).text).toContain("sign in with your passkey");
  expect([
    (await client.send("/admin")).status,
    await db.stapleChallenge.count({ where: { userId: id } }),
  ]).toEqual([307, 0]);
});

test("the account page lists the sessions, and ends one", async ({ page, word }) => {
  const user = await addUser(word);
  const firefox = new Client(server.url, {
    "user-agent": "Mozilla/5.0 (Windows NT 10.0; rv:140.0) Gecko/20100101 Firefox/140.0",
  });
  await firefox.signIn(user.email, password);
  await open(page, user, "/admin/account");
  const sessions = section(page, "Sessions").getByRole("listitem");
  await expect(sessions).toContainText(["This one", "Firefox, Windows"]);
  await button(sessions.last(), "End session").click();
  await expect(sessions).toContainText(["This one"]);
  await expect(sessions).toHaveCount(1);
  expect((await firefox.send("/admin")).status).toBe(307);
});

test("a read-only token reads and does not write", async ({ page, request, word }) => {
  await open(page, await addUser(word, "admin"), "/admin/account/tokens");
  await page.getByLabel("What it is for").fill("Report");
  await page.getByLabel("Expires").selectOption("30");
  await page.getByLabel("Rights").selectOption("Read-only");
  await button(page, "Make a token").click();
  const headers = {
    Authorization: `Bearer ${await page.getByRole("textbox", { name: "Token" }).inputValue()}`,
  };
  await expect(page.getByRole("main").getByRole("listitem")).toContainText(/Read-only.*Valid until/);
  const tags = `${server.url}/api/v1/tags`;
  const answers = [
    await request.get(tags, { headers }),
    await request.post(tags, { headers, data: { tag: { name: word } } }),
  ];
  expect(answers.map((answer) => answer.status())).toEqual([200, 403]);
});

test("a passkey signs in with no password and no code, once for each challenge, until it is revoked @javascript", async ({
  page,
  context,
  word,
}) => {
  const user = await addUser(word);
  const site = server.url.replace("127.0.0.1", "localhost");
  const device = await context.newCDPSession(page);
  await device.send("WebAuthn.enable");
  const { authenticatorId } = await device.send("WebAuthn.addVirtualAuthenticator", {
    options: {
      protocol: "ctap2",
      transport: "internal",
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
    },
  });
  await visit(page, `${site}/admin/account/passkeys`);
  await signIn(page, user);
  await ready(page);
  await page.getByLabel("Name").fill("Laptop");
  for (const [typed, answer] of [
    ["wrong", "not your current password"],
    [password, "A passkey was added."],
  ] as const) {
    await page.getByLabel("Your password").fill(typed);
    await button(page, "Add a passkey").click();
    await expect(page.getByText(answer)).toBeVisible();
  }
  await expect(button(page, "Revoke Laptop")).toBeVisible();
  await db.stapleAuthenticator.create({ data: { userId: user.id, secret: "", lastStep: 0 } });

  async function usePasskey() {
    await context.clearCookies();
    await visit(page, `${site}/admin/account/passkeys`);
    await button(page, "Use a passkey").click();
  }
  await device.send("WebAuthn.setUserVerified", { authenticatorId, isUserVerified: false });
  await usePasskey();
  await expect(alert(page)).toContainText("No passkey was used.");
  await device.send("WebAuthn.setUserVerified", { authenticatorId, isUserVerified: true });
  const signed = page.waitForRequest((request) => request.postData()?.includes("signature") ?? false);
  await usePasskey();
  await expect(page).toHaveURL(`${site}/admin/account/passkeys`);

  const sent = await signed;
  const repeat = await new Client(site).send("/sign-in", {
    method: "POST",
    headers: sent.headers(),
    body: sent.postData(),
  });
  expect(repeat.text).toContain("That passkey was not accepted.");

  await button(page, "Revoke Laptop").click();
  await expect(button(page, "Revoke Laptop")).toHaveCount(0);
  await usePasskey();
  await expect(alert(page)).toContainText("That passkey was not accepted.");
});
