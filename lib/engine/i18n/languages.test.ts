import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { formatDate } from "../fields/date-formats";
import { showNumber } from "../fields/number-formats";
import { SHIPPED } from "./catalogues";
import { chooseLanguage, firstDayOfWeek, languageOf, nameOfLanguage } from "./languages";

const locale = (more: object) => ({ timeZone: "UTC", dateOrder: "DMY" as const, ...more });

afterEach(() => void vi.unstubAllEnvs());

test.for([
  ["sk", "de-AT,de;q=0.9", "fr", { language: "sk" }],
  ["de", "fr-CA,de-CH;q=0.5", "", { language: "de", region: "CH" }],
  [null, "pt-BR,ja;q=0.4,fr-CA;q=0.8", "de", { language: "fr", region: "CA" }],
  [null, "de;q=0,*", "es_MX", { language: "es", region: "MX" }],
  [null, "pt", "pt", { language: "en" }],
  ["a language that was removed", null, "", { language: "en" }],
] as const)(
  "with the choice %s, the browser's %s and the setting %s",
  ([own, browser, setting, expected]) => {
    vi.stubEnv("STAPLE_LOCALE", setting);
    expect(chooseLanguage(own, browser)).toEqual(expected);
  },
);

test("any header gives a language in which a date can be shown", () => {
  const piece = fc.oneof(
    fc.constantFrom("de", "ar", "-", "-EG", "-419", "-000", ",", ";q=", "0.5", "*", "_"),
    fc.string(),
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const choice = chooseLanguage(null, pieces.join(""));
      expect(Object.keys(SHIPPED)).toContain(choice.language);
      expect(formatDate(new Date("2027-01-08"), "day", locale(choice))).toMatch(/2027|٢٠٢٧|۲۰۲۷/);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.for([
  [{}, "8 Jan 2027", "1234.50", 1],
  [{ dateOrder: "MDY" }, "Jan 8, 2027", "1234.50", 7],
  [{ language: "sk" }, "8. 1. 2027", "1 234,50", 1],
  [{ language: "de" }, "8. Jan. 2027", "1.234,50", 1],
  [{ language: "fr", region: "CA" }, "8 janv. 2027", "1 234,50", 7],
  [{ language: "ja" }, "2027年1月8日", "1,234.50", 7],
  [{ language: "ar", region: "EG" }, "٨ يناير ٢٠٢٧", "١٬٢٣٤٫٥٠", 6],
  // The region's own calendar is not the one that the records are in.
  [{ language: "ar", region: "SA" }, "٨ يناير ٢٠٢٧", "١٬٢٣٤٫٥٠", 7],
] as const)("%j has its own dates, numbers and week", ([choice, day, number, firstDay]) => {
  const user = locale(choice);
  const shown = [formatDate(new Date("2027-01-08"), "day", user), showNumber("1234.50", user)];
  expect([...shown.map((text) => text.replace(/\s/g, " ")), firstDayOfWeek(user)]).toEqual([
    day,
    number,
    firstDay,
  ]);
});

test("a number keeps digits that a JavaScript number would lose", () => {
  expect(showNumber("12345678901234567890.01", locale({ language: "de" }))).toBe(
    "12.345.678.901.234.567.890,01",
  );
});

test("a language has its own name and direction", () => {
  expect(["sk", "fr", "ar"].map(nameOfLanguage)).toEqual(["Slovenčina", "Français", "العربية"]);
  expect(["ja", "ar"].map((language) => languageOf({ language }).direction)).toEqual(["ltr", "rtl"]);
});
