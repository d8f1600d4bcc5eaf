import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { createAdmin, msg, plainField, resource, translate } from "..";
import { schema } from "../../../test/fixtures/generated/staple/schema";
import { driver, openFixture } from "../../../test/support/engine";
import { SHIPPED } from "./catalogues";
import { chooseLanguage } from "./languages";
import { inSentence, listOf } from "./translatable";

const { db } = await openFixture();
const FILES = "{count, plural, one {# file} other {# files}}";
const withMessages = (messages: any, ...resources: any[]) => createAdmin({ schema, resources, messages });

const admin = withMessages(
  {
    en: { Trash: "Recycle bin" },
    sk: { [FILES]: "{count, plural, one {# súbor} few {# súbory} many {# súboru} other {# súborov}}" },
    de: { Name: "Bezeichnung", "Not {name}.": "Nicht {name}.", "Open|a status": "Offen" },
    ar: { "Not {name}.": "ليس {name}." },
    "pt-BR": { Save: "Salvar" },
  },
  resource(
    "Shelf" as any,
    {
      label: { en: "Shelf", de: "Regal" },
      form: (section: any) => ({
        shelf: section.own(["name", plainField("code", "text", { rule: z.string().min(3) })], {
          beforeSave: ({ record }: any) => void (record.id = 1),
          rule: ({ record, fail }: any) =>
            record.name === "Bad" && fail(msg("Not {name}.", { name: "Bad" }), "name"),
        }),
      }),
    } as any,
  ),
);

test("a plural has its language's forms", () => {
  const inSlovak = (count: number) => translate(msg(FILES, { count }), { language: "sk" });
  expect([1, 3, 1.5, 5].map(inSlovak)).toEqual(["1 súbor", "3 súbory", "1,5 súboru", "5 súborov"]);
});

test("what a language lacks is shown in English, without its hint", () => {
  const texts = [
    msg(FILES, { count: 2 }),
    { en: "Shelf", de: "Regal" },
    msg("Open|a status"),
    "A plain label",
  ];
  expect(texts.map((text) => translate(text, { language: "fr" }))).toEqual([
    "2 files",
    "Shelf",
    "Open",
    "A plain label",
  ]);
});

test("an application overrides Staple's messages, and adds a language", () => {
  expect(translate("Trash", {})).toBe("Recycle bin");
  expect(translate("Trash", { language: "de" })).toBe(SHIPPED.de!.Trash);
  const user = chooseLanguage(null, "pt");
  expect([user.language, translate("Save", user), translate("Cancel", user)]).toEqual([
    "pt-BR",
    "Salvar",
    "Cancel",
  ]);
});

test("a label inside a sentence loses its capital, unless it is German or an abbreviation", () => {
  const label = { en: "Shelf", de: "Regal", fr: "Étagère", es: "URL" };
  expect(["en", "de", "fr", "es"].map((language) => translate(inSentence(label), { language }))).toEqual([
    "shelf",
    "Regal",
    "étagère",
    "URL",
  ]);
});

test("users' text stays text: it is neither parsed nor looked up", () => {
  const piece = fc.oneof(
    fc.constantFrom("{", "}", "'", "#", "<b>", "{name}", "Save", "|", "__proto__"),
    fc.string(),
  );
  fc.assert(
    fc.property(fc.array(piece, { minLength: 1 }), (pieces) => {
      const name = pieces.join("");
      expect(translate(msg("Not {name}.", { name }), { language: "de" })).toBe(`Nicht ${name}.`);
      expect(translate(`Refused: ${name}`, { language: "de" })).toBe(`Refused: ${name}`);
    }),
    { seed: 1 },
  );
  expect(translate(listOf(["Save", "Name"]), { language: "de" })).toBe("Save und Name");
});

test("in a right-to-left sentence, data keeps its own order", () => {
  expect(translate(msg("Not {name}.", { name: "+1 202" }), { language: "ar" })).toBe(
    "ليس \u200f\u2068+1 202\u2069.",
  );
});

test("a form's labels, errors and answer are in its user's language", async () => {
  const page = await driver(admin, db).as({ language: "de" }).open("shelves");
  expect(page.field("shelf.name").label).toBe("Bezeichnung");
  expect((await page.submit({ shelf: { name: "", code: "x" } })).errors).toEqual({
    "shelf.name": SHIPPED.de!["Fill this in."],
    "shelf.code": expect.stringMatching(/^Zu klein/),
  });
  expect((await page.submit({ shelf: { name: "Bad" } })).errors).toEqual({ "shelf.name": "Nicht Bad." });
  expect((await page.submit({ shelf: { name: "Top" } })).outcome.message).toContain("Regal „Top“");
});

test.for([
  [{ German: {} }, "messages.German: That is not a language tag"],
  [{ de: [] }, "as an object"],
  [{ de: { Save: 1 } }, 'for "Save" must be a string'],
  [{ de: { Save: "{oops" } }, "is not an ICU message"],
  [{ de: { "Hello {name}": "Hallo {nome}" } }, 'uses {nome}, which "Hello {name}" does not have'],
] as const)("the catalogues %j are refused at the start", ([messages, reason]) => {
  expect(() => withMessages(messages)).toThrow(reason);
});
