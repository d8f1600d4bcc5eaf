import { afterEach, expect, test, vi } from "vitest";
import { driver, openApplication } from "../../test/support/engine";
import { transfer } from "../../test/support/transfer";
import { schema } from "../generated/staple/schema";
import { openApiDocument } from "../plugins/api/openapi";
import { createAdmin, resource } from ".";
import { setLimits } from "./declarations/set-limits";
import { viewHistory } from "./history/view-history";
import { drawingOf } from "./icons";
import { limits } from "./limits";
import { Forbidden } from "./refusal";
import { deleteRecord } from "./writes/delete-record";

const { db } = await openApplication();
const open = (options: object) => driver(createAdmin({ schema, resources: [], ...options }), db);
const defaults = { ...limits };

afterEach(() => {
  setLimits(defaults);
  vi.unstubAllEnvs();
});

test("users and the log are there without being declared", async () => {
  const app = open({});
  expect([...app.context.admin.resources.keys()]).toEqual(["users", "webhooks", "operations", "log"]);
  const values = { profile: { name: "Ada" }, user: { email: "ada@example.com", role: "admin" } };
  expect((await (await app.open("users")).submit(values)).errors).toEqual({});
  expect((await app.list("log")).rows).toHaveLength(2);
});

test("every URL is below the base path, and below Next's", () => {
  vi.stubEnv("STAPLE_NEXT_BASE_PATH", "/shop");
  const tags = resource("Tag", { listLinks: [{ label: "All", href: "/tags" }] });
  const app = open({
    basePath: "/staff/office",
    resources: [tags],
    sidebar: [{ label: "Sales", href: "/staff/office/sales" }],
  });
  expect([
    app.resource("tags").path,
    app.resource("tags").listLinks[0]?.href,
    app.context.admin.sidebar[0]?.href,
  ]).toEqual(["/shop/staff/office/tags", "/shop/tags", "/shop/staff/office/sales"]);
  expect(JSON.stringify(openApiDocument(app.context))).toContain('"/shop/staff/office/api/v1/tags"');
});

test.for<[object, string]>([
  [{ basePath: "admin/" }, 'such as "/admin"'],
  [{ basePath: "/a", resources: [resource("Tag", { name: "api" })] }, "/a/api is a page of Staple's own"],
  [{ limits: { textLenght: 5 } }, 'no limit "textLenght"'],
  [{ limits: { textLength: 0 } }, "1 or more"],
  [{ sidebar: [{ label: "A", href: "/a", roles: ["boss"] }] }, 'no role "boss"'],
  [{ sidebar: [{ label: "A", href: "/a", icon: "no-such" }] }, 'no icon "no-such"'],
  [
    { resources: [resource("Person", { fields: { status: { labels: { GONE: "Gone" } as never } } })] },
    'labels cannot take "GONE"',
  ],
  [{ resources: [resource("Tag", { fields: { name: { labels: { a: "A" } } } })] }, "a field with choices"],
])("%j is refused", ([options, reason]) => {
  expect(() => open(options)).toThrow(reason);
});

test("a limit that the application gives holds", async () => {
  const page = await open({ limits: { textLength: 3 }, resources: [resource("Tag")] }).open("tags");
  expect((await page.submit({ tag: { name: "four" } })).errors["tag.name"]).toContain("at most 3");
});

test("an icon is found by either of Lucide's spellings", () => {
  expect(drawingOf("shopping-cart")).toBe(drawingOf("ShoppingCart"));
  expect(drawingOf("grid-2x2")).not.toBe(drawingOf("shopping-cart"));
});

test("an enum's labels show in forms, lists, filters, titles and the history, and an import reads them", async () => {
  const people = resource("Person", {
    title: ["name", "status"],
    fields: { status: { labels: { BUSY: "In a meeting" }, tones: { BUSY: "warning" } } },
    list: { columns: ["name", "status"], filters: ["status"] },
  });
  const app = open({ resources: [people] });
  expect(await transfer(app).bringIn("people", "name,status\nAda,In a meeting")).toMatchObject({
    created: 1,
  });
  const { id, status } = (await db.person.findFirst())!;
  const list = await app.list("people", "status=BUSY");
  expect([status, list.rows[0]![2], list.columns[1]!.tones!["In a meeting"]]).toEqual([
    "BUSY",
    "In a meeting",
    "warning",
  ]);
  for (const shown of [
    list.filters,
    (await app.open("people", id)).view,
    await viewHistory(app.context, app.resource("people"), String(id)),
  ])
    expect(JSON.stringify(shown)).toMatch(/^(?!.*Busy).*In a meeting/);
});

test("with create and delete false, even an administrator can only change records", async () => {
  const { id } = await db.tag.create({ data: { name: "old" } });
  const app = open({ resources: [resource("Tag", { create: false, delete: false })] });
  expect((await app.list("tags")).mayCreate).toBe(false);
  await expect(app.open("tags")).rejects.toThrow(Forbidden);
  await expect(deleteRecord(app.context, app.resource("tags"), String(id))).rejects.toThrow(Forbidden);
  await (await app.open("tags", id)).submit({ tag: { name: "new" } });
  expect((await db.tag.findMany()).map(({ name }) => name)).toEqual(["new"]);
});
