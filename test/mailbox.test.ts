import { once } from "node:events";
import { createServer } from "node:http";
import hoodiecrow from "hoodiecrow-imap";
import { expect, onTestFinished, test, vi } from "vitest";
import { translate } from "../lib/engine/i18n/translate";
import { findInboxProblems } from "../lib/engine/inbox/manage";
import { checkMailSettings, readMailboxSettings } from "../lib/engine/mail/settings";
import { watchMailbox } from "../lib/worker/watch-mailbox";
import { openHelpDesk } from "./support/help-desk";
import { eventually } from "./support/jobs";
import { rawMail } from "./support/raw-mail";

const desk = await openHelpDesk();
const { db } = desk;

async function startImap() {
  const server = hoodiecrow({ plugins: ["IDLE", "SASL-IR", "XOAUTH2"], storage: { INBOX: {} } });
  await once(server.server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.server.close());
  const signIn = (user: string) =>
    vi.stubEnv("IMAP_URL", `imap://${user}@127.0.0.1:${server.server.address().port}`);
  signIn("testuser:testpass");
  const add = (Subject: string) =>
    server.appendMessage(
      "INBOX",
      [],
      undefined,
      String(rawMail({ Subject, From: `${Subject}@example.org` })),
    );
  return { signIn, add, inbox: server.getMailbox("INBOX") };
}

async function fetchOnce() {
  const watcher = watchMailbox(() => desk.context);
  await watcher.ready;
  await watcher.stop();
}

const titles = async () => (await db.ticket.findMany({ orderBy: { id: "asc" } })).map(({ title }) => title);
const answered = async () => (await desk.queued()).map(({ to }) => to);
const problems = async () => (await findInboxProblems(desk.context)).map((each) => translate(each, {}));

test("what was in the mailbox is stored and not answered, what arrives is answered, and nothing is deleted", async () => {
  const { add, inbox } = await startImap();
  add("old");
  const watcher = watchMailbox(() => desk.context);
  onTestFinished(() => watcher.stop());
  await watcher.ready;
  add("new");
  await eventually(() =>
    expect(inbox.messages.map(({ flags }: any) => flags)).toEqual([["\\Seen"], ["\\Seen"]]),
  );
  expect([await titles(), await answered()]).toEqual([["old", "new"], ["new@example.org"]]);
});

test("two instances, a lost position and a new UIDVALIDITY each store a mail once", async () => {
  const { add, inbox } = await startImap();
  await fetchOnce();
  for (const name of "abc") add(name);
  await Promise.all([fetchOnce(), fetchOnce()]);
  // As after a kill between storing and flagging.
  await db.stapleMailbox.updateMany({ data: { lastUid: 0 } });
  await fetchOnce();
  inbox.uidvalidity++;
  inbox.messages.splice(0, 2);
  [inbox.messages[0].uid, inbox.uidnext] = [1, 2];
  add("d");
  await fetchOnce();
  expect(await titles()).toEqual([..."abcd"]);
  expect(await answered()).toHaveLength(4);
});

test("a password that stops working shows to administrators until it works again", async () => {
  const { signIn } = await startImap();
  signIn("testuser:wrong-secret");
  await fetchOnce();
  expect(await problems()).toEqual([expect.stringContaining("The mailbox cannot be read")]);
  expect((await problems())[0]).not.toContain("wrong-secret");
  expect(await findInboxProblems((await desk.addUser("Cy", "clerk")).context)).toEqual([]);
  signIn("testuser:testpass");
  await fetchOnce();
  expect(await problems()).toEqual([]);
});

test.for([
  ["refresh", "refresh_token"],
  ["", "client_credentials"],
])("OAuth 2 with the refresh token “%s” asks for %s", async ([refreshToken, grant]) => {
  const { signIn, add } = await startImap();
  const provider = createServer(async (request, response) => {
    const sent = new URLSearchParams((await request.toArray()).join(""));
    const isRight = sent.get("grant_type") === grant && sent.get("client_secret") === "secret";
    response.end(JSON.stringify(isRight ? { access_token: "testtoken" } : { error: "invalid_client" }));
  });
  await once(provider.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void provider.close());
  vi.stubEnv("MAIL_OAUTH_TOKEN_URL", `http://127.0.0.1:${(provider.address() as any).port}/token`);
  vi.stubEnv("MAIL_OAUTH_CLIENT_ID", "staple");
  vi.stubEnv("MAIL_OAUTH_REFRESH_TOKEN", refreshToken);
  vi.stubEnv("MAIL_OAUTH_CLIENT_SECRET", "expired");
  signIn("testuser");
  add("one");
  await fetchOnce();
  expect(await problems()).toEqual([expect.stringContaining("invalid_client")]);
  vi.stubEnv("MAIL_OAUTH_CLIENT_SECRET", "secret");
  await fetchOnce();
  expect([await titles(), await problems()]).toEqual([["one"], []]);
});

test("the settings are read, and a wrong one is named without its secret", () => {
  expect(
    readMailboxSettings({ IMAP_URL: "imaps://a%40b.c:p%2Fw@mail.example.com/Help%20desk" }),
  ).toMatchObject({ port: 993, secure: true, folder: "Help desk", auth: { user: "a@b.c", pass: "p/w" } });
  expect(readMailboxSettings({ IMAP_URL: "imap://a:b@mail.example.com" })).toMatchObject({
    port: 143,
    requireTLS: true,
    folder: "INBOX",
  });
  const oauth = { MAIL_OAUTH_CLIENT_ID: "id", MAIL_OAUTH_CLIENT_SECRET: "secret" };
  for (const [settings, message] of [
    [{ IMAP_URL: "imap://a:1/secret@mail.example.com" }, /^IMAP_URL must look like/],
    [{ IMAP_URL: "pop3://a:secret@mail.example.com" }, /^IMAP_URL must look like/],
    [{ IMAP_URL: "imap://a@mail.example.com" }, /needs a user, with a password/],
    [oauth, /^Set all of/],
    [{ ...oauth, MAIL_OAUTH_TOKEN_URL: "http://example.com/token" }, /must start with https/],
  ] as const)
    expect(() => checkMailSettings(settings)).toThrow(message);
});
