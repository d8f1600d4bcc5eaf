// A column of dates or numbers is read as a whole, since one "13/04/2025" or "2,5" tells how to read the rest.
// The user's own choice always wins, and a value that is invalid in every format is ignored.
import { type Choice, Unreadable } from "../../engine/fields/kind";
import { isRealDay, readAbsoluteDate, readDate } from "../../engine/fields/read-date";
import { splitTimestamp } from "../../engine/fields/timestamp";
import { type Message, msg, type Translatable } from "../../engine/i18n/translatable";
import { Refusal } from "../../engine/refusal";
import type { Locale } from "../../engine/user";
import type { Plan, Question } from "./plan";
import { dayAndTime, exactText, isNumeric, type NumberCell } from "./sheets/number-format";

export interface Found {
  text: string;
  line: number;
}

/** `text` words the question, given the heading of the column. */
export type Ask = (
  setting: Question["setting"],
  options: Choice<Translatable>[],
  text: (heading: string) => Message,
) => void;

const DATE_ORDERS = [
  { value: "DMY", label: msg("Day first") },
  { value: "MDY", label: msg("Month first") },
];
const DECIMAL_MARKS = [
  { value: ".", label: msg("A point marks the decimals") },
  { value: ",", label: msg("A comma marks the decimals") },
];

export function checkSpellings({ dateOrder, decimal }: Plan): void {
  for (const [given, options] of [
    [dateOrder, DATE_ORDERS],
    [decimal, DECIMAL_MARKS],
  ] as const) {
    if (given !== undefined && !options.some(({ value }) => value === given))
      throw new Refusal(`"${given}" must be ${options.map(({ value }) => `"${value}"`).join(" or ")}.`);
  }
}

const YEAR_LAST = /(?<![\d/.-])(\d{1,2})([-/.]) ?(\d{1,2})\2 ?(\d{4})(?!\d)/;
const ISO_DAY = /^\d{4}-\d\d-\d\d(?!\d)/;
/** How Outlook and MySQL write that there is no date. */
const NO_DATE = /^(0\/0\/00|0000-00-00( 00:00:00)?)$/;

interface DateColumn {
  input: string;
  locale: Locale;
  /** The user has just typed this value for all rows, so it may be relative, such as "tomorrow". */
  isTypedNow: boolean;
}

/** A cell has a time of day, and its field holds only a day. */
export class TimeWouldBeLost extends Unreadable {}

export function dateReader(
  found: Found[],
  plan: Plan,
  ask: Ask,
  { input, locale, isTypedNow }: DateColumn,
): (text: string) => string {
  const order = plan.dateOrder ?? orderOf(found, ask);
  const toIso = (whole: string, first: string, mark: string, second: string, year: string): string => {
    const own = mark === "." ? (plan.dateOrder ?? "DMY") : order;
    if (!own) return whole;
    const day = own === "DMY" ? first : second;
    const month = own === "DMY" ? second : first;
    if (!isRealDay([Number(year), Number(month), Number(day)]))
      throw new Unreadable(
        msg(
          own === "DMY"
            ? "There is no such day, with the day first."
            : "There is no such day, with the month first.",
        ),
      );
    return `${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`;
  };
  return (given) => {
    if (given === "" || NO_DATE.test(given)) return "";
    if (/^\d{5}([.,]\d+)?$/.test(given))
      throw new Unreadable(
        msg(
          "This looks like a spreadsheet's number for a day. Format the column as dates, and save the file again.",
        ),
      );
    const text = given.replace(YEAR_LAST, toIso);
    // The form reads these whole. Taking them apart here too would slow a large file.
    if (input === "date-time" ? isTypedNow || ISO_DAY.test(text) : text.length === 10 && ISO_DAY.test(text))
      return text;
    const { day, time, zone } = splitTimestamp(text);
    const date = (isTypedNow ? readDate : readAbsoluteDate)(day, locale);
    if (input === "date-time") return text;
    // A day is not a moment, but programs print one with its midnight.
    if (!time || time.equals("00:00")) return date.toString();
    if (!plan.dropTime) throw new TimeWouldBeLost(msg("This field holds a day, and the time would be lost."));
    // A time with a zone is a moment, whose day is the one that the user would see.
    const local =
      zone && date.toZonedDateTime({ timeZone: zone, plainTime: time }).withTimeZone(locale.timeZone);
    return (local ? local.toPlainDate() : date).toString();
  };
}

/** Dots always mean day first, so they tell nothing. */
function orderOf(found: Found[], ask: Ask): string | undefined {
  const dates = found.flatMap((each) => {
    const match = YEAR_LAST.exec(each.text);
    if (!match || match[2] === "." || Number(match[1]) === Number(match[3])) return [];
    const first = Number(match[1]);
    const second = Number(match[3]);
    const year = Number(match[4]);
    return { ...each, DMY: isRealDay([year, second, first]), MDY: isRealDay([year, first, second]) };
  });
  const shown = new Set(dates.flatMap(({ DMY, MDY }) => (DMY === MDY ? [] : DMY ? "DMY" : "MDY")));
  if (shown.size === 1) return [...shown][0];
  const open = dates.find(({ DMY, MDY }) => DMY && MDY);
  if (open)
    ask("dateOrder", DATE_ORDERS, (heading) =>
      msg(
        "Row {line}, column “{heading}”: {text} could have the day or the month first, and the rest of the column does not settle it.",
        { line: open.line, heading, text: open.text },
      ),
    );
  return undefined;
}

/** 1910 to 2099. Outside those, a bare number is more likely a year, an age or 19800325. */
const LIKELY_SERIALS = [3654, 73_050] as const;

/** A workbook's number in a column of dates, whether or not it is formatted as one. */
export function serialAsDate(cell: NumberCell, input: string): string {
  const [day, time] = dayAndTime(cell) ?? [];
  if (!day) return cell.number;
  // The sheet shows only the day, so that is what its author meant.
  if (cell.format.kind === "day" && input === "date") return day;
  if (!isNumeric(cell)) return exactText(cell);
  const serial = Number(cell.number);
  return serial >= LIKELY_SERIALS[0] && serial <= LIKELY_SERIALS[1] ? `${day} ${time}` : cell.number;
}

const THREE_AFTER_MARK = /^[-−+]?\s*[1-9]\d{0,2}([.,])\d{3}$/;

/** The decimal mark that a number shows: its last mark, or the other one if that groups thousands. */
function markIn(text: string): string | undefined {
  const digits = text.replace(/^[-−+]\s*/, "");
  if (THREE_AFTER_MARK.test(text)) return undefined;
  if (/^(\d*|[1-9]\d{0,2}([,\s'’]\d{3})+)\.\d+$|^[1-9]\d{0,2}(,\d{3}){2,}$/.test(digits)) return ".";
  if (/^(\d*|[1-9]\d{0,2}([.\s'’]\d{3})+),\d+$|^[1-9]\d{0,2}(\.\d{3}){2,}$/.test(digits)) return ",";
  return undefined;
}

export function numberReader(found: Found[], plan: Plan, ask: Ask): (text: string) => string {
  const marks = new Set(found.flatMap(({ text }) => markIn(text) ?? []));
  const decimal = plan.decimal ?? (marks.size === 1 ? [...marks][0] : undefined);
  if (!decimal) {
    const open = found.find(({ text }) => THREE_AFTER_MARK.test(text));
    if (open)
      ask("decimal", DECIMAL_MARKS, (heading) =>
        msg(
          "Row {line}, column “{heading}”: {text} could be in the thousands or have three decimals, and the rest of the column does not settle it.",
          { line: open.line, heading, text: open.text },
        ),
      );
    return (text) => text;
  }
  return (text) => {
    if ((markIn(text) ?? decimal) !== decimal)
      throw new Unreadable(msg("This is no number with “{mark}” as its decimal mark.", { mark: decimal }));
    const mark = THREE_AFTER_MARK.exec(text)?.[1];
    return mark === undefined ? text : mark === decimal ? `${text}0` : text.replace(mark, "");
  };
}

const NUMBER_IN_AMOUNT = /\d(?:[\d.,\s'’]*\d)?/;

/** For numbers that may have a symbol beside them, as in "1.234 €". */
export function amountReader(found: Found[], plan: Plan, ask: Ask): (text: string) => string {
  const numbers = found.map(({ text, line }) => ({ text: NUMBER_IN_AMOUNT.exec(text)?.[0] ?? "", line }));
  const read = numberReader(numbers, plan, ask);
  return (text) => text.replace(NUMBER_IN_AMOUNT, read);
}
