import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import { expect, test } from "vitest";
import { schema as fixture } from "../../../test/fixtures/generated/staple/schema";
import { schema } from "../../generated/staple/schema";
import { dateTimeKind } from "./date-time";
import { withAsciiDigits } from "./digits";
import { compileField } from "./field";
import { withoutInvisible } from "./pasted-text";
import { readAbsoluteDate, readDate } from "./read-date";
import { readText } from "./read-text";

const locale = { timeZone: "UTC", dateOrder: "DMY" } as const;
// A Thursday.
const now = Temporal.Instant.from("2027-01-07T12:00Z");
const read = (text: string) => readDate(withAsciiDigits(withoutInvisible(text)), locale, now).toString();

test.each([
  ...["8. januára 2027", "8. januara 2027", "piatok 8. 1. 2027", "zajtra", "piatok", "o 1 deň"],
  ...["8 janvier 2027", "le 8 janv. 2027", "vendredi 8 janvier", "demain", "vendredi", "dans 1 jour"],
  ...["8 de enero de 2027", "viernes, 8 de enero de 2027", "8 ene 2027", "mañana", "Manana"],
  ...[
    "2027年1月8日",
    "２０２７年１月８日",
    "2027年1月8日(金)",
    "2027年1月8日（金）",
    "2027/01/08 金曜日",
    "1月8日",
    "令和9年1月8日",
    "明日",
    "1日後",
  ],
  ...[
    "٨ يناير ٢٠٢٧",
    "8 كانون الثاني 2027",
    "الجمعة، 8 يناير 2027",
    "٢٠٢٧-٠١-٠٨",
    "۲۰۲۷/۰۱/۰۸",
    "غدًا",
    "غدا",
  ],
])("%s is 8 January 2027", (text) => {
  expect(read(text)).toBe("2027-01-08");
});

test.each([
  ["Mar 8, 2027", "2027-03-08"],
  ["mar. 9 mars 2027", "2027-03-09"],
  ["mar 9/3/2027", "2027-03-09"],
  ["1er mars 2027", "2027-03-01"],
  ["so 9. 1. 2027", "2027-01-09"],
  ["So 10.1.2027", "2027-01-10"],
  ["3 days ago", "2027-01-04"],
  ["3 ago 2027", "2027-08-03"],
  ["aujourd'hui", "2027-01-07"],
  ["predvčerom", "2027-01-05"],
  ["il y a 2 semaines", "2026-12-24"],
  ["dentro de 3 días", "2027-01-10"],
])("%s is %s", (text, day) => {
  expect(read(text)).toBe(day);
});

test.each([
  ["lundi 8 janvier 2027", "is a Friday"],
  ["2027年1月8日(月)", "is a Friday"],
  ["31 février 2027", "no such day"],
  ["2027年2月30日", "no such day"],
  ["27年1月8日", "four digits"],
  ["8 de enero de 27", "four digits"],
  ["janvier", "Enter a date"],
  ["demain soir", "Enter a date"],
  ["dans 3 mois", "Enter a date"],
])("%s is refused", (text, reason) => {
  expect(() => read(text)).toThrow(reason);
});

test.each(["demain", "1月8日", "piatok", "o 3 dni"])("%s is no date for a file", (text) => {
  expect(() => readAbsoluteDate(text, locale)).toThrow("with its year");
});

const LOCALES = ["en-US", "en-GB", "sk", "de", "fr", "es", "ja", "ar-EG", "ar-SY", "ar-MA", "ar-TN"];

test.each(LOCALES)("any day and any minute is read as %s writes it", (language) => {
  const formats = (["long", "full"] as const).map(
    (dateStyle) => new Intl.DateTimeFormat(language, { dateStyle, timeZone: "UTC" }),
  );
  const withTime = new Intl.DateTimeFormat(language, {
    dateStyle: "long",
    timeStyle: "short",
    timeZone: "UTC",
  });
  const moments = dateTimeKind().schema(locale);
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 70_000_000 }), (minutes) => {
      const moment = new Date(minutes * 60_000);
      for (const format of formats)
        expect(read(format.format(moment))).toBe(moment.toISOString().slice(0, 10));
      expect(moments.parse(withAsciiDigits(withoutInvisible(withTime.format(moment))))).toEqual(moment);
    }),
    { seed: 16, numRuns: 60 },
  );
});

const typed = (given: any, model: string, field: string, text: string) =>
  readText(compileField(given, given.models[model], field), text, locale);

test.each([
  "8 janvier 2027 à 14h30",
  "8/1/2027 14 h 30",
  "2027年1月8日14時30分",
  "2027年1月8日 午後2:30",
  "٨ يناير ٢٠٢٧ ٢:٣٠ م",
])("%s is half past two", (text) =>
  expect(typed(schema, "Ticket", "createdAt", text)).toEqual({ value: new Date("2027-01-08T14:30Z") }),
);

test.each([
  ["١٢٣٤٫٥", "1234.5"],
  ["١٬٢٣٤", "1234"],
  ["١٬٢٣٤٫٥٠", "1234.5"],
  ["١٫٢٣٠", "1.23"],
  ["１，２３４．５０", "1234.5"],
  ["－１２", "-12"],
  ["1\u202f234,50", "1234.5"],
])("the number %s is %s", (text, number) => {
  expect(String(typed(fixture, "Bike", "price", text).value)).toBe(number);
});

test("a text keeps the digits that it was typed with", () => {
  expect(typed(schema, "Ticket", "title", "غرفة ١٢ and １２")).toEqual({ value: "غرفة ١٢ and １２" });
});
