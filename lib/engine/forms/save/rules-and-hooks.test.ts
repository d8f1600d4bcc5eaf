import { expect, test } from "vitest";
import { openFixture } from "../../../../test/support/engine";
import { Refusal, resource } from "../..";

const { db, declare } = await openFixture();

const form = (section: any, specimen = {}, plaque = {}) => ({
  specimen: section.own(["name", "count", "big"], specimen),
  plaque: section.one("plaque", ["name", "code"], plaque),
});

test("a declaration overrides what the schema says", async () => {
  const fields = {
    name: { label: "Species", help: "In Latin.", input: "textarea", default: ({ user }: any) => user.name },
  };
  const page = await declare(resource("Specimen", { fields })).open("specimens");
  expect(page.field("specimen.name")).toMatchObject({
    label: "Species",
    help: "In Latin.",
    input: "textarea",
    text: "Tester",
  });
  expect((await page.submit()).outcome.records.specimen.name).toBe("Tester");
});

test("field, section and form errors come in one answer", async () => {
  const app = declare(
    resource("Specimen", {
      form: (section) =>
        form(section, { rule: ({ record, fail }: any) => record.count > 5 && fail("Too many.", "count") }),
      rule: ({ sections, fail }: any) =>
        sections.plaque?.name === sections.specimen.name && fail("The same.", "plaque.name"),
    }),
  );
  const page = await (
    await app.open("specimens")
  ).submit({ specimen: { name: "A", count: 6, big: "x" }, plaque: { name: "A" } });
  expect(Object.keys(page.errors).sort()).toEqual(["plaque.name", "specimen.big", "specimen.count"]);
});

test("a rule that reads a field in error is passed over", async () => {
  const rule = ({ record, fail }: any) => record.name.length < 3 && fail("Too short.");
  const page = await declare(resource("Specimen", { form: (section) => form(section, { rule }) })).open(
    "specimens",
  );
  expect((await page.submit()).errors).toEqual({ "specimen.name": "Fill this in." });
  expect((await page.submit({ specimen: { name: "A" } })).errors).toEqual({
    "section-specimen": "Too short.",
  });
});

test("hooks see every section's record, inside the transaction", async () => {
  const seen: unknown[] = [];
  const app = declare(
    resource("Specimen", {
      form: (section) =>
        form(
          section,
          {},
          { beforeSave: ({ record, sections }: any) => void (record.code = sections.specimen.name) },
        ),
      async afterSave({ sections, db: inside }: any) {
        const where = { id: sections.plaque.id };
        seen.push(
          sections.plaque.specimenId === sections.specimen.id,
          await inside.plaque.count({ where }),
          await db.plaque.count({ where }),
        );
      },
    }),
  );
  const { outcome } = await (
    await app.open("specimens")
  ).submit({ specimen: { name: "Wasp" }, plaque: { name: "Tin" } });
  expect(outcome.records.plaque.code).toBe("Wasp");
  expect(seen).toEqual([true, 1, 0]);
});

test("a hook's refusal undoes the save and shows on its field", async () => {
  const afterSave = () => {
    throw new Refusal("Not today.", "plaque.name");
  };
  const before = await db.specimen.count();
  const page = await declare(resource("Specimen", { form, afterSave })).open("specimens");
  const after = await page.submit({ specimen: { name: "Fly" }, plaque: { name: "Tin" } });
  expect([after.errors, after.view.key]).toEqual([{ "plaque.name": "Not today." }, null]);
  expect(await db.specimen.count()).toBe(before);
});

test("a partly filled optional section is an error, unless it is declared to be skipped", async () => {
  const typed = { specimen: { name: "Gnat" }, plaque: { code: "G1" } };
  const strict = await declare(resource("Specimen", { form })).open("specimens");
  expect((await strict.submit(typed)).errors).toEqual({ "plaque.name": "Fill this in." });

  const lenient = declare(
    resource("Specimen", { form: (section) => form(section, {}, { skipInvalid: true }) }),
  );
  const page = await (await lenient.open("specimens")).submit(typed);
  expect(page.outcome).toMatchObject({
    records: { specimen: { name: "Gnat" }, plaque: null },
    warnings: ["Plaque was not saved. Name: Fill this in."],
  });
  expect(page.field("plaque.code").text).toBe("G1");
});
