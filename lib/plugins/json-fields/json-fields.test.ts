import fc from "fast-check";
import { beforeEach, expect, test } from "vitest";
import { z } from "zod";
import { tidyJson } from "../../../components/form/inputs/tidy-json";
import { latestChange, openKinds, resource, sendToApi } from "../../../test/support/kinds";
import { transfer } from "../../../test/support/transfer";
import { fieldsOf } from "../../engine/forms/view-fields";
import { openApiDocument } from "../api/openapi";
import { choices } from "../field-kinds";
import { prepareMerge } from "../merge/merge";
import { json } from ".";

const { db, declare, create, stored } = await openKinds("json");
beforeEach(() => db.item.deleteMany());

const step = z.object({
  step: z.string().min(2),
  days: z.int().max(30).optional(),
  tools: z.array(z.object({ name: z.string() })).optional(),
});
const schema = z
  .object({
    name: z.string().meta({ title: "Trade name" }),
    material: z.enum(["clay", "paper"]).default("clay"),
    weight: z.number().positive().nullable(),
    fragile: z.boolean(),
    size: z.object({ width: z.int(), height: z.int() }).optional(),
    since: z.iso.date().optional(),
    checkedAt: z.coerce.date().optional(),
    words: z.array(z.string()).optional(),
    rest: z.record(z.string(), z.number()).optional(),
    care: z.array(step).max(4).optional(),
  })
  .refine(({ size }) => !size || size.width <= size.height, {
    path: ["size", "width"],
    message: "Too wide.",
  });
const items = (options: object = {}, kind = json(schema, { "care.days": { suffix: "days" } })) =>
  resource("Item", {
    fields: { details: { kind } },
    form: (section: any) => ({ item: section.own(["name"]), details: section.json("details") }),
    merge: true,
    ...options,
  });
const app = declare(items());

const MUG = {
  name: "Mug",
  material: "clay",
  weight: 300,
  fragile: true,
  legacy: { id: 7 },
  size: { width: 8, height: 9, unit: "cm" },
  care: [
    { step: "Rinse", icon: "drop" },
    { step: "Dry", days: 2, icon: "sun" },
  ],
};
const [RINSE, DRY] = MUG.care;
const detailsOf = async (key: string) => (await stored(key)).details;

async function openMug(details: unknown = MUG) {
  const key = await create({ details });
  const page = await app.open("items", key);
  const rows = page.section("details.care")?.entries.map((entry) => entry.key!) as [string, string];
  return { key, page, rows };
}

test("each key gets the input of its type", async () => {
  const { page } = await openMug();
  const inputs = page
    .section("details")
    .entries[0]!.fields.map(({ label, input, text, required }) => [label, input, text, required ?? false]);
  expect(inputs).toEqual([
    ["Trade name", "text", "Mug", true],
    ["Material", "select", "clay", true],
    ["Weight", "number", "300", false],
    ["Fragile", "checkbox", "true", false],
    ["Size width", "number", "8", false],
    ["Size height", "number", "9", false],
    ["Since", "date", "", false],
    ["Checked at", "date-time", "", false],
    ["Words", "tags", "", false],
    ["Rest", "staple:json", "", false],
  ]);
  expect(page.section("details.care").rows).toMatchObject({ max: 4, sortable: true });
  expect(page.section("details.care").entries[1]!.fields[1]).toMatchObject({ text: "2", suffix: "days" });
});

test("a new record's column stays null until something is typed, and then gets JSON's own types", async () => {
  const blank = await (await app.open("items")).submit({ item: { name: "Blank" } });
  expect(await detailsOf(blank.view.key!)).toBeNull();
  const details = {
    name: "Pad",
    since: "8 January 2027",
    checkedAt: "2027-01-08 14:30",
    words: "a, b",
    care: [{ step: "Fold", days: "3" }],
  };
  for (const page of [blank, await app.open("items")]) {
    const { view, errors } = await page.submit({ details });
    expect(errors).toEqual({});
    expect(await detailsOf(view.key!)).toEqual({
      ...{ name: "Pad", material: "clay", weight: null, fragile: false, since: "2027-01-08" },
      ...{ checkedAt: "2027-01-08T14:30:00.000Z", words: ["a", "b"], care: [{ step: "Fold", days: 3 }] },
    });
  }
});

test("unknown keys are kept at every depth, also in rows that are edited and moved", async () => {
  const {
    key,
    page,
    rows: [rinse, dry],
  } = await openMug();
  const care = { _row: [dry, rinse], [rinse]: { days: "1", tools: [{ name: "Sponge" }] } };
  const saved = await page.submit({ details: { weight: "", size: { width: "7" }, care } }, "save_details");
  expect(await detailsOf(key)).toEqual({
    ...MUG,
    weight: null,
    size: { ...MUG.size, width: 7 },
    care: [DRY, { ...RINSE, days: 1, tools: [{ name: "Sponge" }] }],
  });
  // The page needs the row's new path, for what was typed while the save was on its way.
  expect(saved.view.saved!.rows[`details.care.${rinse}`]).toBe(
    saved.section("details.care").entries[1]!.path,
  );
});

test("all errors come at once, each at its path, and nothing is stored", async () => {
  const {
    key,
    page,
    rows: [rinse, dry],
  } = await openMug();
  const care = {
    _row: [rinse, dry, "new-1"],
    [rinse]: { _remove: "true" },
    [dry]: { days: "31" },
    "new-1": { step: "x" },
  };
  const { errors } = await page.submit({
    details: { name: "", weight: "-1", size: { height: "" }, rest: '{"a": "b"}', care },
  });
  expect(errors).toEqual({
    "details.name": "Fill this in.",
    "details.weight": "Enter more than 0.",
    "details.size.height": "Fill this in.",
    "details.rest": expect.stringMatching(/^a: .*number/),
    [`details.care.${dry}.days`]: "Enter 30 or less.",
    "details.care.new-1.step": "Use at least 2 characters.",
  });
  expect((await page.submit({ details: { size: { height: "1" } } })).errors).toEqual({
    "details.size.width": "Too wide.",
  });
  expect(await detailsOf(key)).toEqual(MUG);
});

test("an optional object goes with its last key", async () => {
  const { key, page } = await openMug({ ...MUG, size: { width: 1, height: 1 } });
  await page.submit({ details: { size: { width: "", height: "" } } });
  expect(await detailsOf(key)).not.toHaveProperty("size");
});

test("old values that break the schema are shown, kept, and block nothing", async () => {
  const old = { ...MUG, weight: "heavy", material: "glass", care: [RINSE, { step: "x", days: "often" }] };
  const {
    key,
    page,
    rows: [rinse, odd],
  } = await openMug(old);
  expect(page.field("details.weight")).toMatchObject({ input: "staple:json", text: '"heavy"' });
  expect(page.field(`details.care.${odd}.days`).text).toBe('"often"');
  const saved = await page.submit({ details: { name: "Cup", care: { [rinse]: { _remove: "true" } } } });
  expect(await detailsOf(key)).toEqual({ ...old, name: "Cup", care: old.care.slice(1) });
  await saved.submit({ details: { weight: "5" } });
  expect((await detailsOf(key)).weight).toBe(5);
  expect((await openMug(["no object"])).page.field("details.details").input).toBe("staple:json");
});

test("two people's changes to different keys and rows both stay, and the same key is a conflict", async () => {
  const {
    key,
    page,
    rows: [rinse, dry],
  } = await openMug();
  await page.submit({ details: { weight: "1", care: { [dry]: { step: "Air" } } } });
  await page.submit({
    details: {
      name: "Cup",
      care: { _row: ["new-1", rinse, dry], "new-1": { step: "Soak" }, [dry]: { days: "5" } },
    },
  });
  const care = [{ step: "Soak" }, RINSE, { ...DRY, step: "Air", days: 5 }];
  expect(await detailsOf(key)).toEqual({ ...MUG, weight: 1, name: "Cup", care });
  const late = await page.submit({
    details: { weight: "2", care: { [rinse]: { days: "9" }, [dry]: { days: "6" } } },
  });
  const conflicts = fieldsOf(late.view.sections).flatMap(({ conflict }) =>
    conflict ? [[conflict.mine, conflict.theirs]] : [],
  );
  expect(conflicts).toEqual([
    ["2", "1"],
    ["6", "5"],
  ]);
  expect((await page.submit({ details: { care: { [dry]: { _remove: "true" } } } })).status).toBe("invalid");
  expect((await detailsOf(key)).care).toEqual(care);
});

test("what is typed in a row that a colleague has removed comes back as a new row", async () => {
  const {
    key,
    page,
    rows: [rinse],
  } = await openMug();
  await page.submit({ details: { care: { [rinse]: { _remove: "true" } } } });
  const refused = await page.submit({ details: { care: { [rinse]: { days: "4" } } } });
  expect(Object.values(refused.errors)).toEqual([expect.stringMatching("has removed this row")]);
  await refused.submit();
  expect((await detailsOf(key)).care).toEqual([{ step: "Rinse", days: 4 }, DRY]);
});

test("the history shows each key that changed", async () => {
  const {
    key,
    page,
    rows: [rinse],
  } = await openMug();
  await page.submit({ details: { material: "paper", care: { [rinse]: { days: "1" } } } });
  expect((await latestChange(app, key)).fields).toEqual([
    { label: "Material", old: "Clay", now: "Paper" },
    {
      label: "Care",
      old: "Step: Rinse\nStep: Dry · Days: 2",
      now: "Step: Rinse · Days: 1\nStep: Dry · Days: 2",
    },
  ]);
});

test("the history of a new record shows its values, and not their defaults", async () => {
  const { view } = await (await app.open("items")).submit({ details: { name: "Pad", material: "paper" } });
  expect((await latestChange(app, view.key!)).fields).toContainEqual({
    label: "Material",
    old: "",
    now: "Paper",
  });
});

test("any change is taken back exactly by its revert, and a page that is sent back untouched writes nothing", async () => {
  const row = fc.record(
    {
      step: fc.constantFrom("aa", "bb"),
      days: fc.nat(2),
      icon: fc.constant("x"),
      tools: fc.array(fc.record({ name: fc.constantFrom("c", "d") }), { minLength: 1, maxLength: 2 }),
    },
    { requiredKeys: ["step"], noNullPrototype: true },
  );
  const value = fc.record(
    {
      weight: fc.constantFrom(null, 1.234),
      fragile: fc.boolean(),
      since: fc.constant("2027-01-08"),
      care: fc.array(row, { minLength: 1, maxLength: 4 }),
    },
    { requiredKeys: ["weight", "fragile"], noNullPrototype: true },
  );
  const property = fc.asyncProperty(value, value, async (first, second) => {
    const [old, now] = [first, second].map((each) => ({ name: "Mug", material: "clay", ...each }));
    const { key, page } = await openMug(old);
    expect((await page.submit()).outcome.message).toBe("No changes to save.");
    expect(
      (await sendToApi(app, key, { item: { name: "Changed" }, details: { details: now } })).details,
    ).toEqual(now);
    const { errors } = await (
      await app.open("items", key, { revert: (await latestChange(app, key)).id })
    ).submit();
    expect([errors, await detailsOf(key)]).toEqual([{}, old]);
  });
  await fc.assert(property, { seed: 30, numRuns: 30 });
});

test("a revert keeps what was changed since in other keys", async () => {
  const { key, page } = await openMug();
  await page.submit({ details: { weight: "1" } });
  const { id } = await latestChange(app, key);
  await page.submit({ details: { name: "Cup" } });
  await (await app.open("items", key, { revert: id })).submit();
  expect(await detailsOf(key)).toEqual({ ...MUG, name: "Cup" });
});

test("a duplicate has the keys and the rows", async () => {
  const { view } = await (await app.open("items", null, { copy: (await openMug()).key })).submit();
  expect(await detailsOf(view.key!)).toMatchObject({
    weight: 300,
    size: { width: 8 },
    care: [{ step: "Rinse" }, { step: "Dry", days: 2 }],
  });
});

test("a merge asks about each key, also one that is called like a column", async () => {
  const [own, other] = [
    await create({ details: MUG }),
    await create({ name: "Other", details: { ...MUG, name: "Cup" } }),
  ];
  const { form, checksum } = await prepareMerge(app.context, app.resource("items"), own, other);
  const page = await app.openForm(form(checksum));
  expect(fieldsOf(page.view.sections).map(({ label }) => label)).toEqual(["Name", "Trade name"]);
  await page.submit({ values: { name: "own", details: { name: "other" } } });
  expect(await stored(own)).toMatchObject({ name: "Item", details: { ...MUG, name: "Cup" } });
});

test("the API changes the keys that it names, under the schema", async () => {
  const { key } = await openMug();
  const details = {
    weight: 1.234,
    size: { width: 2 },
    words: ["a, b"],
    rest: { a: 1 },
    care: [{ step: "Wipe", own: 1 }],
  };
  expect((await sendToApi(app, key, { details })).details).toEqual({
    ...MUG,
    ...details,
    size: { ...MUG.size, width: 2 },
  });
  expect(
    (
      await sendToApi(app, key, {
        details: { material: "gold", size: { height: null }, care: [{ step: "Wipe", days: 99 }] },
      })
    ).errors,
  ).toEqual({
    "details.material": "Choose one of the options offered.",
    "details.size.height": "Fill this in.",
    "details.care": expect.stringMatching(/^0\.days: /),
  });
  expect(
    (await sendToApi(app, key, { details: { details: { ...MUG, weight: -1 } } })).errors["details.details"],
  ).toMatch(/^weight: /);
  expect((await sendToApi(app, null, { details: { weight: 1 } })).errors).toEqual({
    "details.name": "Fill this in.",
  });
  expect(JSON.stringify(openApiDocument(app.context))).toMatch(
    '"material":{"type":"string","enum":["clay","paper"]}',
  );
});

test("an export has a column for each key, and an import holds to the schema", async () => {
  const { key } = await openMug();
  const { takeOut, bringIn } = transfer(app);
  for (const format of ["csv", "xlsx"])
    expect(await bringIn("items", await takeOut("items", format))).toMatchObject({
      unchanged: 1,
      refused: [],
    });
  const file = String(await takeOut("items", "csv"));
  expect(file).toMatch("details.size.width");
  await bringIn("items", file.replace(",clay,300,", ",paper,300,"));
  expect(await detailsOf(key)).toEqual({ ...MUG, material: "paper" });
  const { refused } = await bringIn("items", `id,details.weight\n${key},-1`);
  expect(refused[0]!.reasons).toEqual([expect.stringMatching("“details.weight”")]);
  await db.item.deleteMany();
  await bringIn("items", file);
  expect((await db.item.findFirst()).details).toEqual(MUG);
});

test("a file's cells that repeat what is stored change nothing, and do not undo an edit of the whole", async () => {
  await create();
  const key = await create({
    details: { name: "Pad", weight: null, fragile: false, checkedAt: "2027-01-08T14:30:00+01:00" },
  });
  const { takeOut, bringIn } = transfer(app);
  const file = String(await takeOut("items", "csv"));
  expect(await bringIn("items", file)).toMatchObject({ unchanged: 2, refused: [] });
  await bringIn("items", file.replace('""fragile"": false', '""fragile"": true'));
  expect((await detailsOf(key)).fragile).toBe(true);
  await db.item.deleteMany();
  expect(await bringIn("items", file)).toMatchObject({ created: 2, refused: [] });
});

test("a key in a row can have choices from a query", async () => {
  const kind = json(schema, { "care.step": { kind: choices(({ user }) => [user.name]) } });
  const page = await declare(items({}, kind)).open("items");
  const { errors } = await page.submit({
    details: { name: "Pad", care: [{ step: "Tester" }, { step: "Other" }] },
  });
  expect(Object.keys(errors)).toEqual(["details.care.new-2.step"]);
});

test("a role's rules for the column hold for its keys and rows", async () => {
  const {
    key,
    rows: [rinse],
  } = await openMug();
  const clerk = (rules: object) =>
    declare(items({ access: { clerk: { read: true, update: true, ...rules } } })).as({ role: "clerk" });
  const edit = {
    item: { name: "Renamed" },
    details: { weight: "1", care: { [rinse]: { days: "1" }, "new-1": { step: "Soak" } } },
  };
  for (const rules of [{ hidden: ["details"] }, { readOnly: ["details"] }, { editable: ["name"] }]) {
    const { view } = await (await clerk(rules).open("items", key)).submit(edit);
    expect(await detailsOf(key)).toEqual(MUG);
    expect(JSON.stringify(view).includes("Rinse")).toBe(!("hidden" in rules));
  }
  await (await clerk({ editable: ["details"] }).open("items", key)).submit(edit);
  expect((await detailsOf(key)).care).toHaveLength(3);
});

test("a schema may be an array, and may contain itself", async () => {
  const node: any = z.object({
    name: z.string(),
    get below() {
      return z.array(node).optional();
    },
  });
  const page = await declare(items({}, json(z.array(node)))).open("items");
  const { view } = await page.submit({
    details: { details: [{ name: "Top", below: '[{"name": "Leaf"}]' }] },
  });
  expect(await detailsOf(view.key!)).toEqual([{ name: "Top", below: [{ name: "Leaf" }] }]);
});

test.for([
  ['\n{\n  "a": 1,\n}', 4, 1],
  ['{"a": tru}', 1, 10],
  ["[1,\n 2 3]", 2, 4],
  ['{"a": "b', 1, 9],
  ["{'a': 1}", 1, 2],
] as const)(
  "without a schema, the mistake in %j is at line %i, column %i",
  async ([details, line, column]) => {
    const page = await declare(resource("Item")).open("items");
    expect((await page.submit({ item: { details } })).errors["item.details"]).toBe(
      `This is not JSON. Look at line ${line}, column ${column}.`,
    );
  },
);

test("tidying indents any JSON as the server does, and changes no digit", () => {
  const property = fc.property(
    fc.jsonValue(),
    (value) => void expect(tidyJson(JSON.stringify(value, null, "\t "))).toBe(JSON.stringify(value, null, 2)),
  );
  fc.assert(property, { seed: 30, numRuns: 300 });
  expect([tidyJson("[12345678901234567890.10,{ }]"), tidyJson("[1,]")]).toEqual([
    "[\n  12345678901234567890.10,\n  {}\n]",
    null,
  ]);
});

test("a mistake in a declaration is refused at the start", () => {
  expect(() => declare(items({ fields: {} }))).toThrow("a schema in the resource's fields");
  // @ts-expect-error There is no such key.
  expect(() => declare(items({}, json(schema, { "care.dais": {} })))).toThrow("care.dais");
});
