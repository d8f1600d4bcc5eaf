import fc from "fast-check";
import { beforeEach, expect, test } from "vitest";
import { driver, openApplication } from "../../../../test/support/engine";
import { resource } from "../../../../test/support/kinds";
import { createAdmin } from "../../../engine";
import { NotFound } from "../../../engine/refusal";
import { schema } from "../../../generated/staple/schema";
import { tenantsPlugin } from "../../tenants";
import { prepareMerge } from "../merge";
import { viewDuplicates } from "./view-duplicates";

const app = await openApplication();
const { db } = app;

beforeEach(() => db.$executeRaw`TRUNCATE "Customer", "Department", "Tag" RESTART IDENTITY CASCADE`);

const view = (name: string, page = 1, who: any = app) =>
  viewDuplicates(who.context, who.resource(name), page);
const sets = async (name = "customers", who: any = app) =>
  (await view(name, 1, who)).sets.map(({ reason, records }) => `${reason}: ${records.map(({ key }) => key)}`);
const declare = (resources: any[], more = {}) =>
  driver(createAdmin({ schema, roles: { keeper: "Keeper" }, resources, ...more } as any), db);

/** Each inner list must be found as one set, unless it has one value. */
async function expectSets(field: string, groups: string[][], placeholders: string[]) {
  const values = [...groups.flat(), ...placeholders, ...placeholders];
  const other = field === "name" ? {} : { name: "" };
  await db.customer.createMany({ data: values.map((value) => ({ ...other, [field]: value })) as any });
  const duplicates = { [{ name: "name", company: "email", phone: "phone" }[field]!]: field };
  const found = await view("customers", 1, declare([resource("Customer", { merge: { duplicates } })]));
  expect(found.sets.map(({ records }) => records.map(({ key }) => values[Number(key) - 1]))).toEqual(
    groups.filter((group) => group.length > 1),
  );
}

test("names match in any case, order and punctuation", () =>
  expectSets(
    "name",
    [
      ["Antonín Dvořák", "DVORAK, Antonin", " antonin  dvorak. "],
      ["Mary-Ann O’Brien", "OBrien, Mary Ann", "Mary (Ann)\u00a0O'Brien"],
      ["山田 太郎", "山田太郎", "山田\u3000太郎"],
      ["Ward 1, precinct 2", "ward 1 precinct 2"],
      ["C.O.D.", "cod"],
      ...["D.O.C.", "Ward 2, precinct 1", "C", "C++", "C#", "Amy", "May", "Antonin"].map((name) => [name]),
    ],
    ["", " ", "-", "???", "N/A", "Unknown", "(no name)", "xxx"],
  ));

test("email addresses match in any case, and without a tag", () =>
  expectSets(
    "company",
    [
      ["Ada@Example.com", "ada+shop@example.com", " ada@example.com"],
      ["ada@example.org"],
      ["a.da@example.com"],
    ],
    ["", "none", "@", "no-reply@example.com", "none@none.com"],
  ));

test("phone numbers match with and without their country's code", () =>
  expectSets(
    "phone",
    [
      ["+1 (617) 555-0100", "617-555-0100", "1.617.555.0100", "001 617 555 0100", "Tel: ٦١٧ ٥٥٥ ٠١٠٠"],
      ["+421 905 123 456", "0905/123456", "00421905123456"],
      ["+44 (0)20 7946 0958", "020 7946 0958", "+44 20 7946 0958"],
      ["617-555-0100 x12", "(617) 555-0100 ext. 12"],
      ["917-555-0100"],
      ["617-555-0100 x13"],
    ],
    ["", "n/a", "311", "000-000-0000", "617-555-5555", "123-456-7890", "+1 999 999 9999"],
  ));

test("whatever the texts, a name matches itself with its words reversed, and no statement fails", async () => {
  const word = fc.stringMatching(/^[b-wÀ-Öа-я]{5,8}$/);
  const names = fc.sample(fc.array(word, { minLength: 1, maxLength: 5 }), { seed: 31, numRuns: 15 });
  const junk = fc.sample(fc.string({ unit: "grapheme", maxLength: 10 }), { seed: 31, numRuns: 200 });
  await db.customer.createMany({
    data: [
      ...names.flatMap((words) => [{ name: words.join(" ") }, { name: words.toReversed().join(", ") }]),
      ...junk.map((text, index) => ({ name: `${index}q${text}`, phone: text, email: `${index}+${text}` })),
    ],
  });
  expect(await sets()).toEqual(names.map((_, index) => `Same name: ${2 * index + 1},${2 * index + 2}`));
});

test("each set says why it matches, the surest come first, and a huge one last", async () => {
  await db.customer.createMany({
    data: [
      { name: "Bo Li" },
      { name: "Li Bo" },
      { name: "Cy", email: "cy@example.com" },
      { name: "Cyrus", email: "cy+a@example.com" },
      { name: "Di", phone: "617 555 0100" },
      { name: "DI", phone: "+16175550100" },
      ...Array.from({ length: 25 }, (_, index) => ({ name: `Clerk ${index}`, phone: "617 635 4500" })),
    ],
  });
  expect((await sets()).slice(0, 3)).toEqual([
    "Same phone and name: 5,6",
    "Same email: 3,4",
    "Same name: 1,2",
  ]);
  const { sets: found } = await view("customers");
  expect(found[0]!.records[1]).toEqual({
    key: "6",
    title: "DI",
    details: [{ text: "+16175550100", isMatch: true }],
  });
  expect([found[3]!.size, found[3]!.records.length]).toEqual([25, 20]);
});

test("the pages hold every set once, and one past the end is the last", async () => {
  await db.customer.createMany({
    data: Array.from({ length: 90 }, (_, index) => ({ name: `P${index % 45}` })),
  });
  const pages = await Promise.all([1, 2, 99].map((page) => view("customers", page)));
  expect(pages.map(({ page, pages, total }) => [page, pages, total].join())).toEqual([
    "1,3,45",
    "2,3,45",
    "3,3,45",
  ]);
  expect(new Set(pages.flatMap(({ sets }) => sets.map(({ records }) => records[0]!.title))).size).toBe(45);
});

test("a role finds nothing through a hidden field or a record that it may not read", async () => {
  await db.customer.createMany({
    data: [
      { name: "Ann", company: "Ours", phone: "617 555 0100" },
      { name: "Ann", company: "Theirs" },
      { name: "Bo", company: "Ours", phone: "617 555 0100" },
      { name: "Bo", company: "Ours" },
    ],
  });
  const as = (grant: object) =>
    declare([resource("Customer", { merge: true, access: { keeper: grant } })]).as({ role: "keeper" as any });
  const all = { read: () => ({ company: "Ours" }), update: true, delete: true };
  expect(await sets("customers", as(all))).toEqual(["Same phone: 1,3", "Same name: 3,4"]);
  const hiding = as({ ...all, hidden: ["phone"] });
  expect(await sets("customers", hiding)).toEqual(["Same name: 3,4"]);
  expect(JSON.stringify(await view("customers", 1, hiding))).not.toMatch(/phone|617/);
  await expect(sets("customers", as({ ...all, delete: false }))).rejects.toThrow(NotFound);
  await expect(sets("customers", as({ ...all, hidden: ["name", "email", "phone"] }))).rejects.toThrow(
    NotFound,
  );
});

test("`within`, a tenant and a soft delete each keep records apart", async () => {
  await db.customer.createMany({ data: [{ name: "Ann" }, { name: "Bo" }] });
  await db.department.createMany({ data: [{ name: "North" }, { name: "South" }] });
  const ticket = { title: "Pothole", customerId: 1, departmentId: 1 };
  await db.ticket.createMany({
    data: [
      ticket,
      { ...ticket, customerId: 2 },
      { ...ticket, departmentId: 2 },
      { ...ticket, solvedAt: new Date() },
    ],
  });
  expect(await sets("tickets")).toEqual(["Same title and customer: 1,3,4"]);
  const tickets = resource("Ticket", { title: "title", merge: true, softDelete: "solvedAt" });
  const plugins = [
    tenantsPlugin({
      model: "Department",
      through: { Ticket: "department" },
      shared: ["Customer", "Category"],
      memberships: () => [],
    }),
  ];
  const divided = declare([tickets], { plugins });
  expect(await sets("tickets", divided.as({ scope: "1" }))).toEqual(["Same title: 1,2"]);
  const inAll = divided.as({ scope: null });
  expect(await sets("tickets", inAll)).toEqual(["Same title: 1,2"]);
  await expect(prepareMerge(inAll.context, inAll.resource("tickets"), "1", "3")).rejects.toThrow(
    "different organizations",
  );
});

test.for<[unknown, string]>([
  [{ name: "nmae" }, 'name cannot take "nmae"'],
  [{ phone: "createdAt" }, 'phone cannot take "createdAt"'],
  [{ name: "name", within: ["tickets"] }, 'within cannot take "tickets"'],
  [{}, "at least one"],
])("duplicates: %j is refused at the start", ([duplicates, error]) => {
  expect(() => declare([resource("Customer", { merge: { duplicates } })])).toThrow(error);
});
