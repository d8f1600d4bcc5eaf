import { once } from "node:events";
import { createServer } from "node:http";
import { Webhook } from "standardwebhooks";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { readRecord } from "../lib/engine/api/operations";
import { Forbidden } from "../lib/engine/refusal";
import { restore } from "../lib/engine/trash/restore";
import { resendDelivery, viewDeliveries } from "../lib/engine/webhooks/deliver";
import { deleteRecord } from "../lib/engine/writes/delete-record";
import { helpDeskForTest, skipAhead, workOn } from "./support/jobs";
import { transfer } from "./support/transfer";

afterEach(() => void vi.unstubAllEnvs());

/** The help desk, with a webhook that an administrator has pointed at a server on loopback. */
async function subscribed(topics: object[]) {
  vi.stubEnv("STAPLE_WEBHOOKS_ALLOW_PRIVATE", "true");
  const receiver = { status: 204, requests: [] as { path: string; headers: any; body: string }[] };
  const server = createServer(async (request, response) => {
    receiver.requests.push({
      path: request.url!,
      headers: request.headers,
      body: String(Buffer.concat(await request.toArray())),
    });
    response.writeHead(receiver.status, { location: "/elsewhere" }).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${(server.address() as any).port}/hook`;

  const app = await helpDeskForTest();
  const page = await (await app.open("webhooks")).submit({ webhook: { url }, topics });
  expect(page.errors).toEqual({});
  const secret = page.field("webhook.signingSecret").text;
  const worker = workOn(app.context);
  /** Those that have arrived since the last call, checked by the specification's own library. */
  const events = async () => {
    await worker.idle();
    return receiver.requests
      .splice(0)
      .map(({ body, headers }) => new Webhook(secret).verify(body, headers) as any);
  };
  const shown = async () => (await viewDeliveries(app.context, new URLSearchParams())).items;
  const addTag = async (name = "one") => (await app.open("tags")).submit({ tag: { name } });
  return { ...app, receiver, worker, secret, events, shown, addTag };
}

test("a save gives one signed event in the API's shape, however many parts it has", async () => {
  const app = await subscribed([{ model: "Ticket" }]);
  const ticket = { title: "Lamp", priority: "URGENT", urgency: "Dark" };
  await (await app.open("tickets")).submit({ customer: { name: "Ada" }, ticket, note: { body: "Seen" } });
  const data = await readRecord(app.context, app.resource("tickets"), "1", new URLSearchParams());
  expect(await app.events()).toEqual([
    { type: "tickets.created", timestamp: expect.stringMatching(/Z$/), data },
  ]);

  await (await app.open("tickets", 1)).submit({ note: { body: "A note alone" } }, "save_note");
  const later = await readRecord(app.context, app.resource("tickets"), "1", new URLSearchParams());
  expect(later).toEqual({ ...data, updatedAt: expect.any(String) });
  expect(await app.events()).toMatchObject([{ type: "tickets.updated", data: later }]);
  await (await app.open("tickets", 1)).submit({});
  await (await app.open("tickets", 1)).submit({ ticket: { title: "" } });
  expect(await app.events()).toEqual([]);

  const { change } = await deleteRecord(app.context, app.resource("tickets"), "1");
  expect(await app.events()).toMatchObject([{ type: "tickets.deleted", data: later }]);
  await restore(app.context, { change });
  expect(await app.events()).toMatchObject([{ type: "tickets.created", data: later }]);
});

test("only the chosen events are sent, each with the values of its own save", async () => {
  const app = await subscribed([{ model: "Ticket", created: false }]);
  app.receiver.status = 503;
  await (
    await app.open("tickets")
  ).submit({ customer: { name: "Ada" }, ticket: { title: "A", priority: "URGENT", urgency: "Dark" } });
  for (const title of ["B", "C"]) await (await app.open("tickets", 1)).submit({ ticket: { title } });
  await app.events();
  await skipAhead(app.db, app.worker);
  expect((await app.events()).map(({ type, data }) => `${type} ${data.title}`).sort()).toEqual([
    "tickets.updated B",
    "tickets.updated C",
  ]);
});

test("no secret is in an event, the history or the API", async () => {
  const app = await subscribed([{ model: "StapleUser" }]);
  await app.db.stapleUser.updateMany({ data: { passwordHash: "the hash" } });
  await (await app.open("users", 1)).submit({ user: { email: "new@example.com" } });
  const [{ data }] = await app.events();
  expect([data.email, "passwordHash" in data]).toEqual(["new@example.com", false]);
  const elsewhere = [
    await app.db.stapleEdit.findMany(),
    await readRecord(app.context, app.resource("webhooks"), "1", new URLSearchParams()),
  ];
  expect(JSON.stringify(elsewhere)).not.toContain(app.secret);
});

test("a failure is tried again under the same id, and an administrator can resend", async () => {
  const app = await subscribed([{ model: "Tag" }]);
  app.receiver.status = 500;
  await app.addTag();
  await app.worker.idle();
  expect(await app.shown()).toMatchObject([{ state: "QUEUED", reason: "500 Internal Server Error" }]);
  app.receiver.status = 200;
  await skipAhead(app.db, app.worker);
  const [{ id, state }] = (await app.shown()) as any;
  await expect(resendDelivery(app.as({ role: "clerk" }).context, id)).rejects.toThrow(Forbidden);
  await resendDelivery(app.context, id);
  await app.worker.idle();
  const sent = app.receiver.requests.map(({ headers, body }) => `${headers["webhook-id"]} ${body}`);
  expect([state, sent.length, new Set(sent).size]).toEqual(["SENT", 3, 1]);
});

test("a redirect is not followed", async () => {
  const app = await subscribed([{ model: "Tag" }]);
  app.receiver.status = 307;
  await app.addTag();
  await app.worker.idle();
  expect(app.receiver.requests.map(({ path }) => path)).toEqual(["/hook"]);
  expect(await app.shown()).toMatchObject([{ state: "FAILED", reason: expect.stringContaining("redirect") }]);
});

test("without the setting, the test's own server gets nothing", async () => {
  const app = await subscribed([{ model: "Tag" }]);
  vi.stubEnv("STAPLE_WEBHOOKS_ALLOW_PRIVATE", "");
  await app.addTag();
  expect([await app.events(), await app.shown()]).toMatchObject([
    [],
    [{ state: "FAILED", reason: expect.stringContaining("not a public one") }],
  ]);
});

test("an import's events are one job at a time, which stops calling a server that fails", async () => {
  const app = await subscribed([{ model: "Tag" }]);
  const file = ["name", ...Array.from({ length: 120 }, (_, index) => `tag ${index}`)].join("\n");
  await transfer(app).bringIn("tags", file, {}, "dry run");
  app.receiver.status = 503;
  await transfer(app).bringIn("tags", file);
  expect(await app.events()).toHaveLength(1);
  app.receiver.status = 200;
  await skipAhead(app.db, app.worker);
  expect(new Set((await app.events()).map(({ data }) => data.name)).size).toBe(120);

  const first = await viewDeliveries(app.context, new URLSearchParams());
  const second = await viewDeliveries(app.context, new URLSearchParams({ before: first.earlier! }));
  expect(new Set([...first.items, ...second.items].map(({ id }) => id)).size).toBe(100);
});

test("a webhook that is switched off gets no events, and a new secret replaces the old", async () => {
  const app = await subscribed([{ model: "Tag" }]);
  const page = await (await app.open("webhooks", 1)).submit({ webhook: { active: false, renew: true } });
  await app.addTag();
  expect(await app.shown()).toEqual([]);
  expect(page.field("webhook.signingSecret").text).toMatch(/^whsec_/);
  expect(page.field("webhook.signingSecret").text).not.toBe(app.secret);
});
