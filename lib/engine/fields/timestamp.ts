// Takes a timestamp apart, as people, databases, mail and programming languages write it. Whatever is not
// recognised as its time or its zone stays with the day, and is refused there. So no part is ever dropped.
import { Temporal } from "temporal-polyfill";
import { msg } from "../i18n/translatable";
import { Unreadable } from "./kind";

export interface Timestamp {
  day: string;
  time?: Temporal.PlainTime;
  /** An offset such as "+01:00", or the name of a zone. */
  zone?: string;
}

const LONGEST = 120;
const COMPACT = /^(\d{8})T(\d\d)(\d\d)(\d\d)/;
const TIME =
  /(?:^|(?<=\d)T|(?<=\d{4}):|,? +(?:(?:at|um|o|à|a las?|في|الساعة) +)?)(\d{1,2})(?=:\d| ?[ap]\.?m\b| Uhr\b)(?::(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)?)?(?: ?([ap])\.?m\b\.?| Uhr\b)?/i;

const OFFSET = String.raw`(?:UTC|GMT)?([+-])(\d\d?):?(\d\d)?(?!\d)`;
const NAME = String.raw`[A-Za-z]+(?:\/[\w+-]+)+|[A-Z]{1,5}\b|z\b|utc\b|gmt\b`;
/** An offset settles it, so a name after it is only a comment: "+0100 CET", "+01:00[Europe/Berlin]". */
const ZONE = new RegExp(
  String.raw`^ ?(?:${OFFSET}(?: ?(?:\([^)\d]*\)|\[[^\]]*\]|${NAME}))?|(${NAME})(?:\[UTC\])?)`,
);

/** Only those that mean one offset everywhere. CST, IST and BST do not. */
const ABBREVIATIONS: Record<string, string | undefined> = {
  ...Object.fromEntries(["Z", "UT", "UTC", "GMT", "WET"].map((name) => [name, "UTC"])),
  WEST: "+01:00",
  CET: "+01:00",
  CEST: "+02:00",
  MEZ: "+01:00",
  MESZ: "+02:00",
  EET: "+02:00",
  EEST: "+03:00",
  JST: "+09:00",
  KST: "+09:00",
  AEST: "+10:00",
  AEDT: "+11:00",
  EST: "-05:00",
  EDT: "-04:00",
  MST: "-07:00",
  MDT: "-06:00",
  PST: "-08:00",
  PDT: "-07:00",
};

export function splitTimestamp(given: string): Timestamp {
  if (given.length > LONGEST) return { day: given };
  const text = withPlainTime(given.replace(/\s+/g, " ").replace(COMPACT, "$1T$2:$3:$4"));
  const time = TIME.exec(text);
  if (!time) return { day: text };

  const after = text.slice(time.index + time[0].length);
  // C's and Git's dates have the year between the time and the zone.
  const [year = ""] = /^ \d{4}(?= |$)/.exec(after) ?? [];
  const zone = ZONE.exec(after.slice(year.length));
  const rest = after.slice(year.length + (zone?.[0].length ?? 0));
  return {
    day: `${text.slice(0, time.index)}${year}${rest}`.replace(/^[, ]+/, ""),
    time: readTime(time),
    zone: zone ? readZone(zone) : undefined,
  };
}

/** Rewrites the times of other languages, such as "14h30", "午後2時30分" and "2:30 م", as `TIME` reads them. */
function withPlainTime(text: string): string {
  const clock = (hours: string, minutes = "0", seconds = "0"): string =>
    [hours, minutes.padStart(2, "0"), seconds.padStart(2, "0")].join(":");
  return text
    .replace(/(?<= )(\d\d?) ?h ?(\d\d)?$/, (_, hours, minutes) => clock(hours, minutes))
    .replace(
      / ?(午[前後])? ?(\d\d?)時(?:(\d\d?)分(?:(\d\d?)秒)?)?/,
      (_, half = "", hours, minutes, seconds) => ` ${half}${clock(hours, minutes, seconds)}`,
    )
    .replace(/ ?午([前後]) ?([\d:]+)/, (_, half, time) => ` ${time} ${half === "前" ? "am" : "pm"}`)
    .replace(/(?<=:\d\d) ?([صم])(?= |$)/, (_, half) => (half === "ص" ? " am" : " pm"));
}

/** Prisma holds milliseconds, so finer digits are cut off. */
function readTime([
  ,
  hours,
  minutes = "0",
  seconds = "0",
  fraction = "",
  half,
]: RegExpExecArray): Temporal.PlainTime {
  if (Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 59) {
    throw new Unreadable(msg("Enter a time from 00:00 to 23:59."));
  }
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours);
  return new Temporal.PlainTime(
    hour,
    Number(minutes),
    Number(seconds),
    Number(fraction.padEnd(3, "0").slice(0, 3)),
  );
}

function readZone([whole, sign, hours = "", minutes = "00", name]: RegExpExecArray): string {
  const zone = name
    ? name.includes("/")
      ? name
      : ABBREVIATIONS[name.toUpperCase()]
    : `${sign}${hours.padStart(2, "0")}:${minutes}`;
  if (zone && isTimeZone(zone)) return zone;
  throw new Unreadable(
    msg("“{zone}” does not name one time zone. Give its offset, like +01:00.", { zone: whole.trim() }),
  );
}

export function isTimeZone(name: string): boolean {
  try {
    new Temporal.ZonedDateTime(0n, name);
    return true;
  } catch {
    return false;
  }
}
