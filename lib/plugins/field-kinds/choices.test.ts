import fc from "fast-check";
import { beforeEach, expect, test } from "vitest";
import { latestChange, openKinds, resource, sendToApi } from "../../../test/support/kinds";
import { transfer } from "../../../test/support/transfer";
import { loadFilterPanel } from "../../engine/lists/filter-panel";
import { choices, colour, tags } from ".";
import { joinTags, splitTags } from "./tag-text";

const { db, declare, create, stored } = await openKinds("choices");
beforeEach(() => db.item.deleteMany());
await db.shelf.createMany({
  data: [
    { code: "A", name: "Attic" },
    { code: "V", name: "Vault", isOpen: false },
  ],
});

const shelves = choices(async ({ read }: any) =>
  (await read("Shelf").findMany({ orderBy: { code: "asc" }, take: 100 })).map(
    ({ code, name, isOpen }: any) => ({
      value: code,
      label: name,
      tone: isOpen ? "success" : "danger",
    }),
  ),
);
const fixed = choices([
  { value: "A", label: "Attic", tone: "success" },
  { value: "V", label: "Vault", tone: "danger" },
]);
const declareWith = (kind: unknown, shelfAccess: object = { read: () => ({ isOpen: true }) }) =>
  declare(
    resource("Item", {
      fields: {
        shelf: { kind },
        size: { input: "radio" },
        tags: { kind: tags() },
        colour: { kind: colour() },
      },
      list: { columns: ["name", { field: "shelf", editable: true }, "tags"], filters: ["shelf", "tags"] },
      form: (section: any) => ({
        item: section.own(["name", "shelf", "size", "tags", "colour"]),
        parts: section.rows("parts", ["shelf"]),
      }),
      access: { clerk: { read: true, update: true } },
    }),
    resource("Part", { pages: false, fields: { shelf: { kind } } }),
    resource("Shelf", { access: { clerk: shelfAccess } }),
  );
const app = declareWith(shelves);
const KINDS = [
  ["fixed", declareWith(fixed)],
  ["queried", app],
] as const;
const NOT_OFFERED = "Choose one of the options offered.";

test.for(KINDS)(
  "%s choices have their labels and colours in the form, the list, its filter and the history",
  async ([, each]) => {
    const key = await create({ shelf: "A" });
    const page = await each.open("items", key);
    const offered = [
      { value: "A", label: "Attic", tone: "success" },
      { value: "V", label: "Vault", tone: "danger" },
    ];
    expect(page.field("item.shelf").choices).toEqual(offered);
    expect(page.section("parts").rows!.template.fields[0]!.choices).toEqual(offered);
    await page.submit({ item: { shelf: "V" } });
    const list = await each.list("items", "shelf=V");
    expect(list.rows.map((row) => row[2])).toEqual(["Vault"]);
    expect(list.columns[1]!.tones).toEqual({ Attic: "success", Vault: "danger" });
    expect(list.filters[0]!.chip!.text).toMatch("Vault");
    const panel = await loadFilterPanel(
      each.context,
      each.resource("items"),
      new URLSearchParams("open=shelf"),
    );
    expect(panel).toMatchObject({ choices: offered, counts: { "shelf=A": "0", "shelf=V": "1" } });
    expect((await latestChange(each, key)).fields).toEqual([
      { label: "Shelf", old: "Attic", now: "Vault", tones: ["success", "danger"] },
    ]);
  },
);

test.for(KINDS)(
  "%s choices hold in a form, an import and the API, and an old value blocks nothing",
  async ([, each]) => {
    const key = await create({ shelf: "old" });
    const page = await each.open("items", key);
    expect((await page.submit({ item: { shelf: "X" }, parts: [{ shelf: "X" }] })).errors).toEqual({
      "item.shelf": NOT_OFFERED,
      "parts.new-1.shelf": NOT_OFFERED,
    });
    expect((await page.submit({ item: { name: "Renamed" } })).status).toBe("saved");
    expect((await each.list("items")).rows[0]![2]).toBe("old");
    expect(await sendToApi(each, key, { item: { shelf: "X" } })).toEqual({
      errors: { "item.shelf": NOT_OFFERED },
    });
    expect(await sendToApi(each, key, { item: { name: "Again", shelf: "old" } })).toMatchObject({
      shelf: "old",
    });
    const { bringIn } = transfer(each);
    expect(await bringIn("items", "name,shelf\na,X")).toMatchObject({
      created: 0,
      unknown: { shelf: ["X"] },
    });
    await bringIn("items", "name,shelf\na,vault");
    expect(await db.item.count({ where: { shelf: "V" } })).toBe(1);
  },
);

test("a query offers, accepts and names only what the user may read", async () => {
  const [key, other] = [await create({ shelf: "V" }), await create()];
  const clerk = app.as({ role: "clerk" });
  expect(
    JSON.stringify([(await clerk.open("items", key)).view, await clerk.list("items", "shelf=V")]),
  ).not.toMatch("Vault");
  expect((await (await clerk.open("items", other)).submit({ item: { shelf: "V" } })).errors).toEqual({
    "item.shelf": NOT_OFFERED,
  });
  const withoutShelves = declareWith(shelves, {}).as({ role: "clerk" });
  expect((await withoutShelves.open("items", key)).field("item.shelf")).toMatchObject({
    text: "V",
    choices: [],
  });
});

test("an old value has no colour, whatever it is called", async () => {
  const page = await declare(resource("Item", { fields: { name: { kind: fixed, readOnly: true } } })).open(
    "items",
    await create({ name: "constructor" }),
  );
  expect(page.field("item.name")).not.toHaveProperty("tone");
});

test("choices can come from the user, and one that the column cannot hold is an error on its field", async () => {
  const own = declareWith(choices(({ user }) => [user.name, user.email]));
  const page = await own.open("items");
  expect((await page.submit({ item: { shelf: "tester@example.com" } })).errors["item.shelf"]).toMatch(
    "at most 10",
  );
  expect((await page.submit({ item: { shelf: "Tester" } })).status).toBe("saved");
});

test("any list of tags survives as text", () => {
  const tag = fc.string({ unit: fc.constantFrom(...'a ,[]"\n、\u2028'), maxLength: 4 });
  const property = fc.property(
    fc.array(tag, { maxLength: 4 }),
    (list) => void expect(splitTags(joinTags(list))).toEqual(list),
  );
  fc.assert(property, { seed: 30, numRuns: 2000 });
});

test("tags are typed with commas, stored once each, and can be filtered by", async () => {
  const key = await create({ tags: ["one, two"] });
  expect(await sendToApi(app, key, { item: { tags: ["one, two", "b"] } })).toMatchObject({
    tags: ["one, two", "b"],
  });
  const page = await app.open("items", key);
  expect((await page.submit({ item: { tags: "a, far too long a tag" } })).errors["item.tags"]).toMatch(
    "“far too long a tag”: Use at most 12",
  );
  const saved = await page.submit({ item: { tags: " gift ,,new, gift" } });
  expect((await stored(key)).tags).toEqual(["gift", "new"]);
  expect([
    (await app.list("items", "tags=new,gift")).rows.length,
    (await app.list("items", "tags=gif")).rows.length,
  ]).toEqual([1, 0]);
  await saved.submit({ item: { tags: "" } });
  expect((await stored(key)).tags).toEqual([]);
});

test("a colour is stored in one spelling", async () => {
  const key = await create();
  expect(await sendToApi(app, key, { item: { colour: "F0a" } })).toMatchObject({ colour: "#ff00aa" });
  expect((await sendToApi(app, key, { item: { colour: "red" } })).errors["item.colour"]).toMatch(
    "Enter a colour",
  );
});

test("a mistake in a declaration is refused at the start", () => {
  expect(() => choices(["a", "a"])).toThrow("differ from the rest");
  expect(() => declareWith(tags())).toThrow("String[] column");
});
