import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { clientFiles, messageFiles } from "../lib/cli/package/build-messages";
import { SHIPPED } from "../lib/engine/i18n/catalogues";
import { shortKey } from "../lib/engine/i18n/format";
import { admin } from "../lib/resources";
import { contact } from "../lib/resources/contact";
import { request } from "../lib/resources/request";
import { messages } from "../lib/resources/messages";
import { organise } from "../lib/resources/organise";
import { catalogueFaults } from "./support/catalogue-faults";
import { declaredTexts } from "./support/declared-texts";

const LANGUAGES = Object.keys(SHIPPED);

describe.for([
  ["Staple", SHIPPED],
  ["the help desk", messages],
] as [string, any][])("the catalogues of %s", ([, catalogues]) => {
  test.for(LANGUAGES)("have every message, argument and plural form in [%s]", (language) => {
    expect(catalogueFaults(language, catalogues.en, catalogues[language])).toEqual([]);
  });
});

test.for([
  [undefined, "is not translated"],
  ["", "is not translated"],
  ["{count, plural, one {#} few {#} many {#} other {#}} <b>x</b>", "lacks the argument name"],
  ["{count, plural, one {#} few {#} many {#} other {#}} {name}", "lacks the argument <b>"],
  ["{count, plural, one {#} few {#} other {#}} <b>{name}</b>", "lacks the plural form many"],
  ["{count, number} <b>{name}</b> {meno}", "has the unknown argument meno"],
  ["{count} <b>{name}</b>", "does not format count as a number"],
  ["{count, number} <b>{name, number}</b>", "takes name for a number"],
  ["{count, number} <b>{name}", "is not an ICU message"],
])("the check finds the fault in %s", ([translation, fault]) => {
  const english = { key: "{count, plural, one {# file} other {# files}} of <b>{name}</b>" };
  expect(catalogueFaults("sk", english, { key: translation! })).toEqual([expect.stringContaining(fault!)]);
});

test("the catalogues hold the messages that the source uses, as `npm run messages` writes them", () => {
  for (const [file, content] of messageFiles()) expect(readFileSync(file, "utf8"), file).toBe(content);
});

test("every label, help and choice of the help desk is in a catalogue", () => {
  const known = { ...SHIPPED.en, ...messages.en };
  const texts = declaredTexts(admin, [organise, contact.form, request.form]);
  expect(texts).toContain("Deadline");
  expect(texts.filter((key) => !(key in known))).toEqual([]);
});

test("no two messages have the same short key", () => {
  const keys = Object.keys({ ...SHIPPED.en, ...messages.en });
  expect(new Set(keys.map(shortKey)).size).toBe(keys.length);
});

test("the browser's code includes neither the catalogues nor the ICU parser", () => {
  const files = clientFiles();
  expect(files).toContain("lib/engine/i18n/format.ts");
  expect(files).not.toContain("lib/engine/i18n/catalogues.ts");
});
