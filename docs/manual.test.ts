// Compiles every TypeScript example in the manual, runs its declarations, and follows its links.
// An example that starts with a file's name is that whole file.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { expect, onTestFinished, test, vi } from "vitest";
import { createAdmin, createForm } from "../lib/engine";
import { schema } from "../lib/generated/staple/schema";
import { openFixture } from "../test/support/engine";
import { OPTIONS, SECTION_OPTIONS } from "../test/support/options";
import { OPTIONS_PAGE, optionsPage, readOptions } from "./options-page";

const root = path.join(import.meta.dirname, "..");
const folder = path.join(root, "docs/generated");
const IMPORT =
  'import { action, bulkAction, computedField, createForm, type FieldKind, msg, plainField, Refusal, resource } from "staple";\n';

const read = (file: string) => readFileSync(path.join(root, file), "utf8");

rmSync(folder, { recursive: true, force: true });
const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(import.meta.dirname, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const examples = pages.flatMap((page) =>
  [...read(page).matchAll(/^```tsx?\n(?:\/\/ (\S+\.tsx?)\n)?(.*?)^```/gms)].map(([, name, code], index) => {
    const file = path.join(folder, name || `${path.basename(page, ".md")}-${index + 1}.ts`);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, name ? code! : IMPORT + code);
    return { file, isDeclaration: !name };
  }),
);

const { db, declare } = await openFixture();

test("the examples compile", () => {
  const config = ts.parseJsonConfigFileContent(
    ts.readConfigFile(path.join(root, "tsconfig.json"), ts.sys.readFile).config,
    ts.sys,
    root,
  );
  // The application's schema first, since the first to register gives `db` its type. Bikes are in the second.
  const schemas = ["lib", "test/fixtures"].map((base) => path.join(root, base, "generated/staple/schema.ts"));
  const program = ts.createProgram([...schemas, ...examples.map(({ file }) => file)], {
    ...config.options,
    incremental: false,
  });
  const problems = examples.flatMap(({ file }) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(file)),
  );
  expect(examples.length).toBeGreaterThan(10);
  expect(
    problems.map(
      ({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
    ),
  ).toEqual([]);
}, 120_000);

test.each(examples.filter(({ isDeclaration }) => isDeclaration).map(({ file }) => path.basename(file)))(
  "%s is accepted at start",
  async (name) => {
    const exported: any[] = Object.values(await import(/* @vite-ignore */ path.join(folder, name)));
    const resources = exported.filter(({ model }) => typeof model === "string");
    const forms = exported.filter(({ sections }) => sections);
    const admin = createAdmin({ schema, resources, roles: { agent: "Agent" } });
    const declared = [...admin.resources.values()].filter(({ declaration }) =>
      resources.includes(declaration),
    );
    expect(declared.length + forms.length).toBe(
      Math.max(1, resources.filter(({ pages }) => pages !== false).length),
    );
  },
);

test("the pet's form saves its three models, which are those that the page shows", async () => {
  const fixture = read("test/fixtures/schema.prisma");
  const shown = /^```prisma\n\/\/.*?\n(.*?)^```/ms.exec(read("docs/guides/adding-a-model.md"))![1]!;
  expect(fixture).toContain(shown.replaceAll('\n\n  @@schema("public")', ""));

  const { pets } = await import(/* @vite-ignore */ path.join(folder, "lib/resources/pets.ts"));
  const page = await declare(pets).open("pets");
  const values = {
    owner: { name: "Ada" },
    pet: { name: "Rex" },
    visits: [{ day: "2027-01-08", reason: "Limp" }],
  };
  expect((await page.submit(values)).errors).toEqual({});
  expect(await db.pet.findMany({ include: { owner: true, visits: true } })).toMatchObject([
    { name: "Rex", owner: { name: "Ada" }, visits: [{ reason: "Limp" }] },
  ]);
});

test("the bike's form creates and updates unrelated records", async () => {
  const app = declare();
  vi.doMock("@/lib/resources", () => ({ admin: app.context.admin }));
  onTestFinished(() => vi.doUnmock("@/lib/resources"));
  const { bikeForm } = await import(/* @vite-ignore */ path.join(folder, "app/admin/bike/form.ts"));

  const created = await (
    await app.openForm(bikeForm)
  ).submit({ bike: { name: "Roadster", price: "499.90" } });
  const { records } = created.outcome;
  expect(records).toMatchObject({ bike: { name: "Roadster" }, manufacturer: null });

  const page = await app.openForm(bikeForm, { records: { bike: String(records.bike.id) } });
  expect((await page.submit({ bike: { price: "1" }, manufacturer: { country: "NL" } })).errors).toEqual({
    "manufacturer.name": "Fill this in.",
  });
  await page.submit({ bike: { name: "Tourer" }, manufacturer: { name: "Spoke" } });
  expect((await db.bike.findMany()).map(({ name, price }) => [name, price.toFixed(2)])).toEqual([
    ["Tourer", "499.90"],
  ]);
  expect(await db.manufacturer.findMany()).toMatchObject([{ name: "Spoke", country: "Unknown" }]);
});

test("without prefixes, inputs have bare names, and a clash is an error when declared", async () => {
  const app = declare();
  const unprefixed = (maker: any[]) =>
    createForm(app.context.admin, "bike", {
      prefix: false,
      form: (section) => ({
        bike: section.record("Bike", ["name", "price"]),
        maker: section.record("Manufacturer", maker, { optional: true }),
      }),
      rule: ({ sections, fail }) => void (sections.bike!.name === "Bad" && fail("Not that.", "bike.name")),
    });
  expect(() => unprefixed(["name"])).toThrow('"name" would name both');

  const page = await app.openForm(unprefixed(["country"]));
  expect((await page.submit({ name: "Bad", price: "x" })).errors).toEqual({
    name: "Not that.",
    price: expect.any(String),
  });
  expect((await page.submit({ name: "Bare", price: "5" })).outcome.records.bike.name).toBe("Bare");
});

const proseOf = (page: string) => read(page).replace(/^```.*?^```/gms, "");

/** As GitHub makes them from headings. */
const anchorsOf = (page: string) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading!
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );

test.each(pages)("the links of %s lead to a file and a heading", (page) => {
  const links = [...proseOf(page).matchAll(/\]\((?![a-z]+:)([^)]+)\)/g)].map(([, link]) => link!);
  const broken = links.filter((link) => {
    const [file, anchor] = link.split("#");
    const target = file ? path.join(path.dirname(page), file) : page;
    return !existsSync(path.join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test("the index lists every page", () => {
  const index = read("docs/README.md");
  const inFolders = pages.map((page) => path.relative("docs", page)).filter((page) => /^\w+\//.test(page));
  expect(inFolders.filter((page) => !index.includes(`(${page})`))).toEqual([]);
  expect(pages.filter((page) => path.dirname(page) === "docs")).toEqual(["docs/README.md"]);
});

test("every picture is shown on a page", () => {
  const manual = pages.map(read).join();
  const pictures = readdirSync(path.join(root, "docs/images"));
  expect(pictures.filter((name) => !manual.includes(`images/${name})`))).toEqual([]);
});

test("every option has a doc comment, and `npm run docs` has put it in the reference", async () => {
  const options = readOptions();
  const documented = (tables: typeof options.sections) =>
    Object.entries(tables).flatMap(([table, found]) =>
      found.filter(({ comment }) => comment).map(({ name }) => `${table}.${name}`),
    );
  const named = (tables: object) =>
    Object.entries(tables).flatMap(([table, shape]) => Object.keys(shape).map((name) => `${table}.${name}`));
  const all = { ...options.declarations, ...options.sections };
  const expected = [
    ...named({ ...OPTIONS, ...SECTION_OPTIONS }),
    ...Object.entries(all).flatMap(([table, found]) => found.map(({ name }) => `${table}.${name}`)),
  ];
  const present = new Set(documented(all));
  expect([...new Set(expected)].filter((name) => !present.has(name))).toEqual([]);
  expect(readFileSync(OPTIONS_PAGE, "utf8")).toBe(await optionsPage(options));
}, 120_000);

test("each test that the page on security names is there", () => {
  const text = (file: string) => readFileSync(path.join(root, file), "utf8");
  const named = [...text("docs/operations/security.md").matchAll(/`(\S+\.ts)`: "([^"]+)"/g)];
  expect(named.length).toBeGreaterThan(20);
  expect(named.filter(([, file, title]) => !text(file!).includes(title!)).map(([line]) => line)).toEqual([]);
});
