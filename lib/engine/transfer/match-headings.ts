// Which field each of a file's columns is for, where the user has not said.
import { readText } from "../fields/read-text";
import type { Locale } from "../user";
import { withoutAccents } from "../wording";
import type { TransferColumn } from "./columns";

export interface HeadingMatch {
  column: TransferColumn;
  /** Lower is surer. */
  rank: number;
}

function plain(text: string): string {
  return withoutAccents(text).replace(/[^\p{L}\p{M}\d#]/gu, "");
}

/** The ways to name a field, the surest first. */
const SPELLINGS: ((column: TransferColumn) => string[])[] = [
  ({ name }) => [name],
  ({ of, label, input, section, field }) =>
    of === "label" ? [label] : [label, input, `${section.label} ${field.label}`],
  ({ of, field, model }) =>
    of === "record" ? field.columns.flatMap((name) => [name, model.columns[name]?.databaseName ?? name]) : [],
  ({ of, section, field }) =>
    of !== "record" && section.fields[0] === field && of !== "label" ? [section.name, section.label] : [],
  ({ of, field }) => (of === "record" || of === "label" ? [] : [field.name, field.label]),
  synonymsOf,
];
/** From here on a heading may mean something else: "address" need not be an email's. So the values must fit too. */
const FIRST_DOUBTFUL = 4;

/** What address books and other programs call a field of one of these names. */
const SYNONYMS = [
  ["name", "full name"],
  ["title", "subject"],
  ["company", "company name", "organization", "organisation", "organization name", "organization 1 name"],
  ["birth date", "birthday", "date of birth", "dob"],
].map((names) => names.map(plain));
const FOR_EMAIL = ["email", "email address", "mail", "email 1 value", "primary email", "work email"];
const FOR_PHONE = [
  "phone",
  "phone number",
  "telephone",
  "tel",
  "phone 1 value",
  "mobile",
  "mobile phone",
  "business phone",
  "work phone",
  "home phone",
];
const FOR_KEY = ["no", "nr", "number", "#"];

/** In the order in which they are joined into a name. */
const NAME_PARTS = [
  ["first name", "given name", "forename"],
  ["middle name", "additional name"],
  ["last name", "family name", "surname"],
].map((names) => names.map(plain));

function synonymsOf({ of, field, isGeneratedKey }: TransferColumn): string[] {
  if (of === "label") return [];
  if (isGeneratedKey) return FOR_KEY;
  if (field.input === "email") return FOR_EMAIL;
  if (field.kind.searchBy === "digits") return FOR_PHONE;
  const names = SYNONYMS.find((group) => group.includes(plain(field.name))) ?? [];
  return field.name === "name" ? [...names, ...NAME_PARTS.flat()] : names;
}

/** Its place in a whole name, or -1. */
export function namePartOf(heading: string): number {
  return NAME_PARTS.findIndex((names) => names.includes(plain(heading)));
}

/** Finds the field that a heading means, whatever its letter case, spaces and accents. */
export function headingMatcher(columns: TransferColumn[]): (heading: string) => HeadingMatch | undefined {
  const known = new Map<string, HeadingMatch[]>();
  SPELLINGS.forEach((spell, rank) => {
    for (const column of columns) {
      for (const spelling of new Set(spell(column).map(plain)))
        known.set(spelling, [...(known.get(spelling) ?? []), { column, rank }]);
    }
  });
  known.delete("");
  return (heading) => {
    const exact = columns.find(({ name }) => name === heading);
    if (exact) return { column: exact, rank: -1 };
    const all = known.get(plain(heading)) ?? [];
    const surest = all.filter(({ rank }) => rank === all[0]?.rank);
    const own = surest.filter(({ column }) => column.of === "record");
    return [surest, own].find(({ length }) => length === 1)?.[0];
  };
}

/** Whether a match is sure enough, given some of the column's values. */
export function suits(
  { column: { field }, rank }: HeadingMatch,
  heading: string,
  values: string[],
  locale: Locale,
): boolean {
  if (rank < FIRST_DOUBTFUL || plain(heading) === field.input) return true;
  // An empty column would empty the field, and a date's spelling is settled later.
  if (values.length === 0) return rank === FIRST_DOUBTFUL && field.isProse === true;
  if (field.target || field.kind.choices || field.input.startsWith("date")) return true;
  return values.filter((text) => !readText(field, text, locale).error).length * 2 >= values.length;
}

export function isSynonym({ rank }: HeadingMatch): boolean {
  return rank > FIRST_DOUBTFUL;
}
