import { expect, test } from "vitest";
import { loadSample } from "../../../prisma/sample/load";
import { openApplication } from "../../../test/support/engine";
import { listRecords, readRecord, writeRecord } from "./operations";

const app = await openApplication();
const { db } = app;
await loadSample(db);

const api = ({ context, resource } = app.as({})) => ({
  list: (name: string, query = ""): Promise<any> =>
    listRecords(context, resource(name), new URLSearchParams(query.replace(/^.*\?/, ""))),
  read: (name: string, key: unknown, query = ""): Promise<any> =>
    readRecord(context, resource(name), String(key), new URLSearchParams(query)),
  write: (
    name: string,
    key: unknown,
    json: unknown,
    query = "",
    idempotencyKey: string | null = null,
  ): Promise<any> =>
    writeRecord(context, resource(name), {
      key: key === null ? null : String(key),
      json,
      query: new URLSearchParams(query),
      idempotencyKey,
    }),
});
const { list, read, write } = api();

test("following `next` gives each matching record once", async () => {
  const ids = [];
  for (let address = "?status=SOLVED&sort=id&fields=id"; address;) {
    const page = await list("tickets", address);
    ids.push(...page.data);
    address = page.next;
  }
  expect(ids).toEqual(
    await db.ticket.findMany({ where: { status: "SOLVED" }, select: { id: true }, orderBy: { id: "asc" } }),
  );
  expect((await list("tickets", "status=SOLVED&total=exact")).total).toBe(ids.length);
});

test("fields are chosen, excluded and followed at each level", async () => {
  const ticket = await db.ticket.findUniqueOrThrow({ where: { id: 1 }, include: { customer: true } });
  expect(await read("tickets", 1, "fields=title,customer.name")).toEqual({
    title: ticket.title,
    customer: { name: ticket.customer.name },
  });
  const wide = await read(
    "tickets",
    1,
    "include=customer.tickets&exclude=content,customer.email,customer.tickets.title",
  );
  expect([wide.content, wide.customer.email, wide.customer.tickets[0].title]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect(wide.customer.tickets.map(({ id }: any) => id)).toContain(1);
});

test("what is unknown, hidden or too deep is refused", async () => {
  await expect(read("tickets", 1, "fields=titel")).rejects.toThrow('no field "titel"');
  await expect(read("tickets", 1, "fields=assignee.passwordHash")).rejects.toThrow("no field");
  await expect(read("tickets", 1, "include=assignee.tokens")).rejects.toThrow("no field");
  await expect(read("tickets", 1, "include=customer.tickets.customer.tickets.customer")).rejects.toThrow(
    "deeper",
  );
});

test("access rules hold at every level", async () => {
  await db.agent.create({ data: { userId: 1, departmentId: 1 } });
  const own = await db.ticket.findFirstOrThrow({ where: { departmentId: 1 } });
  const other = await db.ticket.create({
    data: { title: "Other", customerId: own.customerId, departmentId: 2 },
  });
  const agent = api(app.as({ role: "agent" }));
  const { customer } = await agent.read("tickets", own.id, "include=customer.tickets");
  expect(new Set(customer.tickets.map(({ departmentId }: any) => departmentId))).toEqual(new Set([1]));
  await expect(agent.read("tickets", other.id)).rejects.toThrow();
  await expect(agent.write("tickets", other.id, { ticket: { status: "SOLVED" } })).rejects.toThrow();
  await expect(
    agent.write("tickets", own.id, { ticket: { title: "Not theirs to change" } }),
  ).rejects.toMatchObject({
    errors: { "ticket.title": expect.stringContaining("not by you") },
  });
});

test("a create takes the form's sections, and happens once for one key", async () => {
  const body = {
    customer: { name: "Ada" },
    ticket: { title: "By API", tags: [1, 2] },
    note: { body: "Hello" },
  };
  const send = () =>
    write("tickets", null, body, "fields=title,customer.name,notes.body,tags.id", "request-1");
  const { data } = await send();
  expect(data).toEqual({
    title: "By API",
    customer: { name: "Ada" },
    notes: [{ body: "Hello" }],
    tags: [{ id: 1 }, { id: 2 }],
  });
  await send();
  expect(await db.ticket.count({ where: { title: "By API" } })).toBe(1);
});

test("an update changes only what it names", async () => {
  const before = await read("tickets", 2, "include=tags");
  expect(
    (await write("tickets", 2, { ticket: { title: "Renamed", deadline: null } }, "include=tags")).data,
  ).toEqual({ ...before, title: "Renamed", deadline: null, updatedAt: expect.any(String) });
});

test("errors are keyed by field path, and nothing is saved", async () => {
  const customers = await db.customer.count();
  const errorsOf = (body: unknown) => write("tickets", null, body).catch(({ errors }) => Object.keys(errors));
  expect(await errorsOf({ customer: { name: "Bo" }, ticket: { deadline: "soon" } })).toEqual([
    "ticket.title",
    "ticket.deadline",
  ]);
  expect(await errorsOf({ ticket: { titel: "x", title: {} } })).toEqual(["ticket.titel", "ticket.title"]);
  expect(await errorsOf([])).toEqual([""]);
  expect(await db.customer.count()).toBe(customers);
});

test("rows are added, changed by id and removed", async () => {
  const send = (key: unknown, districts: object[]) =>
    write("district-types", key, { type: { name: "Zone" }, districts }, "fields=districts.id,districts.name");
  await expect(send(null, [{ name: "A" }, { name: "x".repeat(500) }])).rejects.toMatchObject({
    errors: { "districts.1.name": expect.any(String) },
  });
  const { key, data } = await send(null, [{ name: "A" }, { name: "B" }]);
  const [one, other] = data.districts;
  const changed = await send(key, [
    { id: one.id, name: "A2" },
    { id: other.id, _remove: true },
    { name: "C" },
  ]);
  expect(changed.data.districts).toEqual([
    { id: one.id, name: "A2" },
    { id: expect.any(Number), name: "C" },
  ]);
});

test("fields are refused beside a grouping, which would ignore them", async () => {
  await expect(list("tickets", "_group=status&fields=title")).rejects.toThrow('"fields" cannot be used');
});
