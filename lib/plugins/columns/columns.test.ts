import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { z } from "zod";
import { driver } from "../../../test/support/engine";
import { openOtherApplication } from "../../../test/support/other-application";
import { transfer } from "../../../test/support/transfer";
import { createAdmin, json, resource as typed, richText } from "../../engine";
import { loadFilterPanel } from "../../engine/lists/filter-panel";

const { db, schema } = await openOtherApplication(
  "columns",
  `model Shop {
    id Int @id
    name String
    phone String?
    apiToken String?
    items Item[]
  }
  model Item {
    id Int @id
    name String
    cost Int
    note String?
    internal String?
    remark String?
    password String?
    sizes Int[]
    details Json?
    shopId Int
    shop Shop @relation(fields: [shopId], references: [id])
    reviews Review[]
    labels Label[]
  }
  model Review {
    id Int @id
    isPublic Boolean
    itemId Int
    item Item @relation(fields: [itemId], references: [id])
  }
  model Label {
    id Int @id
    name String
    items Item[]
  }`,
);
await db.shop.createMany({
  data: [
    { id: 1, name: "North", phone: "2", apiToken: "t" },
    { id: 2, name: "South", phone: "1" },
  ],
});
await db.item.create({
  data: {
    ...{
      id: 1,
      name: "Bowl",
      cost: 5,
      shopId: 1,
      note: "<p>Hand <b>made</b></p>",
      details: { size: { width: 12 }, pin: "7" },
    },
    reviews: {
      create: [
        { id: 1, isPublic: true },
        { id: 2, isPublic: false },
      ],
    },
    labels: { create: { id: 1, name: "Gift" } },
  },
});
await db.item.create({ data: { id: 2, name: "Cup", cost: 3, shopId: 2 } });

const resource = typed as (model: string, options?: object) => any;
const details = json(
  z.object({ size: z.object({ width: z.number() }), fragile: z.boolean().default(true), pin: z.string() }),
  {
    pin: { visible: false },
  },
);
const declare = (list: object = {}) =>
  driver(
    createAdmin({
      schema,
      roles: { member: "Member" },
      resources: [
        resource("Item", {
          fields: {
            details: { kind: details },
            internal: { visible: () => false },
            note: { kind: richText() },
          },
          form: (section: any) => ({
            item: section.own(["name", "password", "labels", "remark"], {
              fields: { remark: { visible: () => false } },
            }),
          }),
          list: { columns: ["name", { field: "shop.name", name: "from" }], ...list },
          access: { member: { read: true, hidden: ["cost"] } },
        }),
        resource("Shop", {
          fields: { phone: { label: "Phone number" } },
          related: ["items"],
          access: { member: { read: () => ({ id: 1 }) } },
        }),
        resource("Review", { access: { member: { read: () => ({ isPublic: true }) } } }),
        resource("Label", { form: (section: any) => ({ label: section.own(["name"]) }) }),
      ],
    }),
    db,
  );
const app = declare();
const member = app.as({ role: "member" });

const offered = async ({ context, resource }: typeof app, name = "items", find = "") =>
  (await loadFilterPanel(context, resource(name), new URLSearchParams({ open: "columns", find }))).choices;
const namesOffered = async (...given: Parameters<typeof offered>) =>
  (await offered(...given)).map(({ value }) => value).join(" ");
const cells = async (who: typeof app, query: string) =>
  (await who.list("items", query)).rows.map((row) => row.slice(1));

test("a list offers its fields, Json keys, relations, counts and its parents' fields, and nothing secret", async () => {
  expect(await namesOffered(app)).toBe(
    "id cost note sizes details.size.width details.fragile labels reviews shop.phone",
  );
  expect(await namesOffered(member)).toBe(
    "id note sizes details.size.width details.fragile reviews shop.phone",
  );
  expect(await namesOffered(app, "labels")).toBe("id");
  expect(await offered(app, "items", "PHÖNE")).toEqual([{ value: "shop.phone", label: "Shop phone number" }]);
});

test("an added column shows what the user may read", async () => {
  const query = "columns=name,shop.phone,reviews,note,details.size.width,details.fragile";
  expect(await cells(app, query)).toEqual([
    ["Bowl", "Hand made", "12", "Yes", "2", "2"],
    ["Cup", "", "", "", "0", "1"],
  ]);
  expect((await cells(member, query)).map((row) => row.slice(-2))).toEqual([
    ["1", "2"],
    ["0", ""],
  ]);
});

test.for([
  "cost",
  "password",
  "internal",
  "shop.apiToken",
  "details.pin",
  "details",
  "labels",
  "shop.items",
  "__proto__",
])("%s is left out like a column that does not exist", async (name) => {
  const { columns, notices } = await member.list("items", `columns=name,${name}`);
  expect([columns.length, notices]).toEqual([
    1,
    (await member.list("items", "columns=name,nothing")).notices,
  ]);
  expect(notices).toHaveLength(1);
});

test("an added column sorts while it is shown, if the user may read all its values", async () => {
  const { rows, pages } = await app.list("items", "columns=name,shop.phone&sort=shop.phone&size=1");
  expect([rows[0]![1], await cells(app, pages.next!)]).toEqual(["Cup", [["Bowl", "2"]]]);
  for (const [who, query] of [
    [app, "sort=shop.phone"],
    [app, "columns=sizes&sort=sizes"],
    [member, "columns=shop.phone&sort=shop.phone"],
  ] as const)
    expect((await who.list("items", query)).notices).toHaveLength(1);
});

test("the plain list sends none of them, and only the export for people has them", async () => {
  expect(JSON.stringify(await app.list("items"))).not.toMatch(/phone|cost|reviews/i);
  const { takeOut } = transfer(app);
  const query = "columns=name,shop.phone,details.size.width";
  expect(await takeOut("items", "csv", query)).toEqual(await takeOut("items", "csv"));
  expect(parse(await takeOut("items", "csv", `${query}&_readable=true`), { bom: true })[1]).toEqual([
    "Bowl",
    "12",
    "2",
  ]);
});

test("a developer can narrow them", async () => {
  expect(await namesOffered(declare({ moreColumns: ["shop.phone", "details"] }))).toBe(
    "shop.phone details.size.width details.fragile",
  );
  const { display, notices } = await declare({ moreColumns: false }).list("items", "columns=cost");
  expect([display.hasMore, notices.length]).toEqual([false, 1]);
  expect(() => declare({ moreColumns: ["shop.apiToken"] })).toThrow('"shop.apiToken" is secret or hidden');
  expect(() => declare({ moreColumns: ["colour"] })).toThrow("list.moreColumns");
});
