import { Decimal } from "@prisma/client/runtime/client";
import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import { describe, expect, test } from "vitest";
import { dateTimeKind } from "./date-time";
import { decimalKind } from "./decimal";
import { floatKind } from "./float";
import { readAbsoluteDate, readDate } from "./read-date";
import { readNumber } from "./read-number";

const berlin = { timeZone: "Europe/Berlin", dateOrder: "DMY" } as const;
const newYork = { timeZone: "America/New_York", dateOrder: "MDY" } as const;

describe("dates", () => {
  // Already Thursday the 7th in Berlin, and still Wednesday in New York.
  const now = Temporal.Instant.from("2027-01-06T23:30Z");
  const read = (text: string, locale: any = berlin) => readDate(text, locale, now).toString();

  test.each([
    "2027-01-08",
    "2027/1/8",
    "8th of January 2027",
    "8 Jan 2027",
    "January 8, 2027",
    "8. Januar 2027",
    "08.01.2027",
    "8. 1. 2027",
    "8 January",
    "Friday, 8 January 2027",
    "tomorrow",
    "morgen",
    "Friday",
  ])("%s is 8 January 2027", (text) => {
    expect(read(text)).toBe("2027-01-08");
  });

  test("the user's order settles slashes but not dots, and their zone settles today", () => {
    expect([read("03/04/2027"), read("03/04/2027", newYork)]).toEqual(["2027-04-03", "2027-03-04"]);
    expect([read("03.04.2027", newYork), read("13/04/2027", newYork)]).toEqual(["2027-04-03", "2027-04-13"]);
    expect(read("tomorrow", newYork)).toBe("2027-01-07");
  });

  test.each(["31 February", "31 February 2027", "29.02.2027", "2027-13-01", "31. April 2027", "0000-01-01"])(
    "%s is no day",
    (text) => expect(() => read(text)).toThrow("no such day"),
  );

  test.each(["January", "8", "soon", "8 January or so", "1/2/27", "8 to 9 January 2027"])(
    "%s is not guessed at",
    (text) => {
      expect(() => read(text)).toThrow(/Enter a date|four digits/);
    },
  );
});

test.each(["5 March 45", "March 5, 45", "5-Mar-45", "5 March '45", "5. März 45", "the fifth of March 45"])(
  "the century of %s is not guessed",
  (text) => expect(() => readDate(text, berlin)).toThrow(/four digits|Enter a date/),
);

test.each(["8 January 2027 14:30", "tomorrow at 5pm", "in 2 hours", "Monday, 8 January 2027"])(
  "no part of the date %s is dropped",
  (text) => expect(() => readDate(text, berlin)).toThrow(/Enter a date|is a Friday/),
);

test.each(["25 Mar", "tomorrow", "Friday", "in 1000 days"])("%s is no date for a file", (text) => {
  expect(() => readAbsoluteDate(text, berlin)).toThrow("with its year");
});

describe("date-times", () => {
  const kind = dateTimeKind();
  const read = (text: string) => kind.schema(berlin).safeParse(text);

  test.each([
    ["2027-01-08 14:30", "2027-01-08T13:30Z"],
    ["2027-07-08T14:30", "2027-07-08T12:30Z"],
    ["8 January 2027 at 2:30 pm", "2027-01-08T13:30Z"],
    ["8 January 2027, 12am", "2027-01-07T23:00Z"],
    ["2027-01-08T14:30:05.25Z", "2027-01-08T14:30:05.250Z"],
    ["2027-10-31 02:30 +01:00", "2027-10-31T01:30Z"],
    ["08.01.2027", "2027-01-07T23:00Z"],
  ])("%s in Berlin is %s", (text, instant) => {
    expect(read(text).data).toEqual(new Date(instant));
  });

  test.each([
    "Tue, 25 Mar 2025 23:18:00 -0500",
    "26 Mar 2025 04:18:00 +0000 (UTC)",
    "Wed, 26 Mar 2025 04:18:00 GMT",
    "Tue, 25 Mar 2025 23:18 EST",
    "2025-03-26 04:18:00+00",
    "2025-03-26 09:48:00+05:30",
    "2025-03-26 04:18:00.0000000 +00:00",
    "2025-03-26 04:18:00 UTC",
    "2025-03-26 05:18:00 +0100 CET",
    "2025-03-26 05:18:00,000",
    "2025-03-26T05:18+01:00[Europe/Berlin]",
    "2025-03-26 00:18:00 America/New_York",
    "20250326T041800Z",
    "Tue Mar 25 2025 23:18:00 GMT-0500 (Central Daylight Time)",
    "Wed Mar 26 04:18:00 UTC 2025",
    "Tue Mar 25 23:18:00 2025 -0500",
    "Wed Mar 26 05:18:00 2025",
    "26/Mar/2025:04:18:00 +0000",
    "Mar 26 2025  5:18AM",
    "March 26, 2025 at 5:18:00\u202Fa.m. GMT+1",
    "26. März 2025 um 5:18 Uhr",
    "05:18 26.03.2025",
  ])("%s is read whole", (text) => {
    expect(read(text).data).toEqual(new Date("2025-03-26T04:18Z"));
  });

  test.each([
    "2025-03-26 04:18 CST",
    "2025-03-26 04:18 Mars/Olympus",
    "2025-03-26 04:18 +25:00",
    "2025-03-26 04:18 or later",
    "2025-03-26 04:18-05:18 05:18",
    "2025-03-26 04.18",
    "26 March 2025 04.18",
    "26 March 2025 in the evening",
    "26 March 2025 noon",
    "04:18",
    "1742962680",
  ])("%s is refused", (text) => expect(read(text).success).toBe(false));

  test("what JavaScript prints of any second reads back as that second", () => {
    const seconds = fc.integer({ min: 0, max: 4e9 }).map((second) => new Date(second * 1000));
    const zones = fc.constantFrom("Asia/Kathmandu", "Pacific/Marquesas", "Africa/Cairo", "UTC");
    fc.assert(
      fc.property(seconds, zones, (date, timeZone) => {
        const inWords = date.toLocaleString("en-GB", { dateStyle: "full", timeStyle: "long", timeZone });
        const zoned = Temporal.Instant.from(date.toISOString()).toZonedDateTimeISO(timeZone).toString();
        for (const text of [date.toUTCString(), date.toString(), inWords, zoned])
          expect(read(text).data, text).toEqual(date);
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  test("a time that the clocks skip or repeat is not guessed at", () => {
    expect(read("2027-03-28 02:30").error?.issues[0]?.message).toContain("skip");
    expect(read("2027-10-31 02:30").error?.issues[0]?.message).toContain("+02:00 for the first or +01:00");
    expect(read("2027-01-08 25:00").success).toBe(false);
  });

  test("any instant reads back as itself, also around a change of the clocks", () => {
    const between = (min: string, max: string) =>
      fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true });
    const instants = fc.oneof(
      between("1950-01-01", "2100-01-01"),
      between("2027-10-30T23:00Z", "2027-10-31T03:00Z"),
    );
    const zones = fc.constantFrom(
      "Europe/Berlin",
      "America/Santiago",
      "Australia/Lord_Howe",
      "Asia/Kathmandu",
    );
    fc.assert(
      fc.property(instants, zones, (value, timeZone) => {
        const locale = { ...berlin, timeZone };
        expect(kind.schema(locale).parse(kind.format(value, locale))).toEqual(value);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe("numbers", () => {
  const read = (text: string, whole = false) => readNumber(text, { whole }).toFixed();

  test.each(["1,234.50", "1.234,50", "1234.5", "1234,5", "1 234,50", "1'234.50", "+1234.500"])(
    "%s is 1234.5",
    (text) => {
      expect(read(text)).toBe("1234.5");
    },
  );

  test("one mark before three digits is ambiguous, unless the number must be whole", () => {
    expect(() => read("1,234")).toThrow("Write 1234 for the whole number, or 1.2340");
    expect(() => read("-1.234")).toThrow("two ways");
    expect([read("1,234", true), read("0.125"), read("1.234.567"), read("-,5")]).toEqual([
      "1234",
      "0.125",
      "1234567",
      "-0.5",
    ]);
  });

  test.each(["1,23,4", "1.2.3", "1e5", "12 34", "-", "abc", "1,234,5", "0x10"])("%s is refused", (text) => {
    expect(() => read(text)).toThrow("Enter a number");
  });

  test("any Decimal or Float reads back as itself", () => {
    const decimal = decimalKind({ native: { name: "Decimal", sizes: [30, 3] } } as any);
    const float = floatKind();
    const doubles = fc.double({ noNaN: true, noDefaultInfinity: true }).filter((value) => value !== 0);
    fc.assert(
      fc.property(
        fc.oneof(fc.bigInt(-(10n ** 29n), 10n ** 29n), fc.bigInt(0n, 99999n)),
        doubles,
        (thousandths, double) => {
          const value = new Decimal(`${thousandths}e-3`);
          expect(decimal.schema(berlin).parse(decimal.format(value, berlin)).toFixed()).toBe(value.toFixed());
          expect(float.schema(berlin).parse(float.format(double, berlin))).toBe(double);
        },
      ),
      { seed: 1, numRuns: 500 },
    );
  });
});
