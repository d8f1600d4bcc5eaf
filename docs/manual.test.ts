// Compiles every TypeScript example in the manual, and runs its declarations.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { expect, test, vi } from "vitest";
import { createAdmin, createForm } from "../lib/engine";
import { schema } from "../lib/generated/staple/schema";
import { openFixture } from "../test/support/engine";

const root = path.join(import.meta.dirname, "..");
const folder = path.join(root, "docs/generated");
const IMPORT =
  'import { bulkAction, computedField, createForm, type FieldKind, plainField, Refusal, resource } from "@/lib/engine";\n';

rmSync(folder, { recursive: true, force: true });
const pages = [
  "README.md",
  ...readdirSync(import.meta.dirname)
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const examples = pages.flatMap((page) =>
  [...readFileSync(path.join(root, page), "utf8").matchAll(/^```tsx? ?(\S*)\n(.*?)^```/gms)].map(
    ([, name, code], index) => {
      const file = path.join(folder, name || `${path.basename(page, ".md")}-${index + 1}.ts`);
      mkdirSync(path.dirname(file), { recursive: true });
      writeFileSync(file, name ? code! : IMPORT + code);
      return { file, isDeclaration: !name };
    },
  ),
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
    expect(createAdmin({ schema, resources, roles: { agent: "Agent" } }).resources.size + forms.length).toBe(
      1,
    );
  },
);

test("the bike's form creates and updates unrelated records", async () => {
  const app = declare();
  vi.doMock("@/lib/resources", () => ({ admin: app.context.admin }));
  const { bikeForm } = await import(/* @vite-ignore */ path.join(folder, "app/admin/bike/form.ts"));
  const { saveRoadster } = await import(/* @vite-ignore */ path.join(folder, "app/admin/bike/try-it.ts"));

  const { records } = await saveRoadster(app.context);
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
